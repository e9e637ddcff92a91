using Mono.Cecil;
using Mono.Cecil.Cil;

namespace FlowMeter.Device.Tests;

/// <summary>A .pe file addresses its byte code and its strings with 16 bits. The compiler does not know that, so this guards it.</summary>
[TestClass]
public class AssemblySizeTests
{
    private const string Remedy = "Move sources between the halves in firmware/CoreSources.props.";

    [TestMethod]
    [DataRow("FlowMeter.Core.Base.dll")]
    [DataRow("FlowMeter.Core.dll")]
    public void EachHalfOfTheCoreFitsAnAssembly(string name)
    {
        string built = Path.GetRelativePath(Repository.PathOf("tests/FlowMeter.Device.Tests"), AppContext.BaseDirectory);
        using var module = ModuleDefinition.ReadModule(Repository.PathOf($"tests/FlowMeter.Core.NanoBuild/{built}/{name}"));
        TypeDefinition[] types = [.. module.GetTypes()];
        Instruction[] code = [.. types.SelectMany(type => type.Methods).Where(method => method.HasBody).SelectMany(method => method.Body.Instructions)];
        IEnumerable<string> strings = code.Select(instruction => instruction.Operand).OfType<string>()
            .Concat(types.SelectMany(type => type.Methods.Concat<MemberReference>(type.Fields).Append(type)).Select(member => member.Name));

        Assert.IsInRange(10_000, 64_000, code.Sum(SizeInPe), Remedy);
        Assert.IsInRange(1000, 64_000, strings.Distinct().Sum(text => text.Length + 1), Remedy);
    }

    // Tokens shrink from four bytes to two.
    private static int SizeInPe(Instruction instruction) => instruction.GetSize() - (instruction.Operand is MemberReference or string ? 2 : 0);
}
