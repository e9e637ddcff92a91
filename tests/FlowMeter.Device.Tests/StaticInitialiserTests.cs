using FlowMeter.Core;
using Mono.Cecil;
using Mono.Cecil.Cil;

namespace FlowMeter.Device.Tests;

/// <summary>
/// nanoCLR runs static initialisers at start-up in the order of the types, not on first use. One that reads another type's static field
/// may therefore see 0 or null on the board, and the right value on the PC.
/// </summary>
[TestClass]
public class StaticInitialiserTests
{
    [TestMethod]
    public void NoneInTheCoreReadsAnotherTypesField() => Assert.AreEqual("", string.Join("\n", ForeignReads(typeof(Meter))));

    [TestMethod]
    public void TheSearchFindsAReadBehindACall() =>
        Assert.Contains($"{nameof(Reader)} reads {nameof(Owner)}.{nameof(Owner.Table)}", ForeignReads(typeof(Reader)));

    private static List<string> ForeignReads(Type anyOfTheAssembly)
    {
        using var module = ModuleDefinition.ReadModule(anyOfTheAssembly.Assembly.Location);
        return
        [
            .. from type in module.GetTypes()
               from initialiser in type.Methods.Where(IsInitialiser)
               from instruction in Reachable(initialiser, []).SelectMany(method => method.Body.Instructions)
               where instruction.OpCode.Code is Code.Ldsfld or Code.Ldsflda
               let read = instruction.Operand as FieldDefinition
               where read != null && read.DeclaringType != type && read.DeclaringType.Methods.Any(IsInitialiser)
               select $"{type.Name} reads {read.DeclaringType.Name}.{read.Name}",
        ];
    }

    private static bool IsInitialiser(MethodDefinition method) => method.IsConstructor && method.IsStatic;

    private static HashSet<MethodDefinition> Reachable(MethodDefinition method, HashSet<MethodDefinition> found)
    {
        if (method.HasBody && found.Add(method))
        {
            foreach (Instruction call in method.Body.Instructions.Where(instruction => instruction.OpCode.FlowControl == FlowControl.Call))
            {
                if (call.Operand is MethodDefinition called)
                {
                    Reachable(called, found);
                }
            }
        }

        return found;
    }

    private static class Reader
    {
        public static readonly int First = Owner.FirstOfTable();
    }

    private static class Owner
    {
        public static readonly int[] Table = [1];

        public static int FirstOfTable() => Table[0];
    }
}
