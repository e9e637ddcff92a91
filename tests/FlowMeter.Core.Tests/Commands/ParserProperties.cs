using System.Globalization;
using System.Text.RegularExpressions;
using CsCheck;
using FlowMeter.Core.Commands;
using FlowMeter.Core.Settings;
using FlowMeter.Core.Tests.Unit.Commands;

namespace FlowMeter.Core.Tests.Commands;

/// <summary>The core is built with overflow checks here, so a wrapped number fails these as an exception would.</summary>
[TestClass]
public partial class ParserProperties
{
    private static readonly CommandDefinition[] Rows = RowsOf(new ConsoleBench().Meter.Console.Commands);

    private static readonly Gen<string> Value = Gen.OneOf(
        Gen.OneOf("MIN", "MAX", "DEF", "ON", "OFF", "NONE", "ALL", "ADS1115", "\"\"", "'", "\"a;b\"", "#HFFFFFFFFFFFFFFFFF", "9.91E37", "0", "-0", "1", "e"),
        Gen.Select(Gen.Long, Gen.Int[-40, 40], Gen.OneOf("", "mm", "g", "kg", "psi", "F", "K", "%", "d", "mH2O"), (n, e, unit) => $"{n}e{e}{unit}"),
        Gen.Select(Gen.Int[-2000, 9000], Gen.OneOf("", "mm", "g", "Pa", "C"), (n, unit) => $"{n}{unit}"));

    private static readonly Gen<string> Command = Gen.Select(
        Gen.OneOf(Rows), Gen.Bool, Gen.Frequency((4, Value.Array[0, 1]), (1, Value.Array[2, 8])),
        (row, query, values) => Spell(row.Header, query) + " " + string.Join(',', values));

    private static readonly Gen<byte[]> Mutated = Gen.Select(
        Command.Array[1, 3], Gen.Select(Gen.Int[0, 300], Gen.Int[0, 2], Gen.OneOf(Gen.Byte, Gen.Byte[32, 63])).Array[0, 3], Mutate);

    [TestMethod]
    public void NoBytesStopTheConsoleOrTheMeasuring() => Seeded(Gen.Byte.Array[0, 600].Array[1, 4], 200, AssertSurvives);

    [TestMethod]
    public void NoMutatedLinesStopTheConsoleOrTheMeasuring() => Seeded(Mutated.Array[1, 30], 500, AssertSurvives);

    [TestMethod]
    public void NoAnswersStopTheGuide()
    {
        Gen<string> answer = Gen.Frequency((3, Value), (3, Gen.OneOf("", "", "skip", "back", "help", "yes", "a,b")), (1, Command));
        Seeded(answer.Array[1, 40], 200, answers => AssertSurvives([.. answers.Prepend("CAL").Select(line => line.Select(c => (byte)c).ToArray())]));
    }

    [TestMethod]
    public void NoCalibrationThatIsAcceptedOverflowsAReading()
    {
        Gen<long> size = Gen.Select(Gen.Long[1, 9], Gen.Int[0, 13], (digit, power) => digit * (long)Math.Pow(10, power));
        Gen<long> step = Gen.OneOf(Gen.Long[1, 3], Gen.Long[1, 4_000_000]);
        Seeded(Gen.Select(Gen.Bool, size, Gen.Select(step, size).Array[2, 4], Gen.OneOf(-1, 1)), 300, sample =>
        {
            (bool scale, long u95, (long Counts, long Value)[] steps, int sign) = sample;
            string unit = scale ? "e-9" : "e-6";
            long counts = 0, value = 0;
            string nodes = string.Join(',', steps.Select(next => $"{counts += next.Counts},{value += sign * next.Value}{unit}"));
            ConsoleBench bench = new ConsoleBench().Pour();
            bench.Ask($"CAL:{(scale ? "SCAL" : "PRES")}:DATA 1,{u95}{unit},{nodes};RES?;:CAL:ACC");
            bench.Advance(60);
            Assert.StartsWith("{\"seq\":", bench.Ask("MEAS:JSON?"));
        });
    }

    [TestMethod]
    public void ANumberMeansWhatDecimalArithmeticSays()
    {
        Gen<(string Name, decimal Nanometres)> units = Gen.OneOf(("", 1e9m), ("mm", 1e6m), (" CM", 1e7m), ("um", 1e3m), (" in", 25.4e6m));
        Seeded(Gen.Select(Gen.Int[0, 9_999_999], Gen.Int[0, 9], Gen.Int[-6, 2], units), 3000, sample =>
        {
            (int digits, int scale, int exponent, (string unit, decimal nanometres)) = sample;
            var mantissa = new decimal(digits, 0, 0, false, (byte)scale);
            decimal expected = Math.Round(mantissa * (decimal)Math.Pow(10, exponent) * nanometres, MidpointRounding.AwayFromZero);
            Meter meter = new ConsoleBench().Meter;
            LineRun run = meter.Console.Run($"RIG:HEAD {mantissa.ToString(CultureInfo.InvariantCulture)}E{exponent}{unit}");
            Assert.AreEqual(expected > 100e9m ? ErrorCode.OutOfRange : ErrorCode.None, run.Error);
            Assert.IsTrue(expected > 100e9m || meter.Settings.Get(Setting.Head) == expected);
        });
    }

    [TestMethod]
    public void EveryRowIsFoundByItsLongAndItsShortFormAndNoOtherIs()
    {
        CommandTable table = new ConsoleBench().Meter.Console.Commands;
        foreach (CommandDefinition row in Rows)
        {
            foreach (string header in new[] { Spell(row.Header, true), Spell(row.Header, false) })
            {
                Assert.AreEqual(row.Header, table.Find(header.ToUpperInvariant())?.Header);
                Assert.AreEqual(row.Header, table.Find(string.Concat(header.Where(c => !char.IsLower(c))))?.Header);
            }
        }
    }

    internal static CommandDefinition[] RowsOf(CommandTable table) => [.. Enumerable.Range(0, table.Count).Select(table.Row)];

    private static void Seeded<T>(Gen<T> generator, int count, Action<T> assert)
    {
        var random = new PCG(1, 2026);
        for (int i = 0; i < count; i++)
        {
            assert(generator.Generate(random, null, out _));
        }
    }

    private static string Spell(string header, bool withOptional) => Optional().Replace(header, withOptional ? "$1" : "");

    private static byte[] Mutate(string[] commands, (int Place, int Kind, byte Value)[] edits)
    {
        List<byte> line = [.. string.Join(";:", commands).Select(c => (byte)c)];
        foreach ((int place, int kind, byte value) in edits)
        {
            int at = place % line.Count;
            line.RemoveRange(at, kind == 0 ? 0 : 1);
            line.InsertRange(at, kind == 1 ? [] : new[] { value });
        }

        return [.. line];
    }

    private static void AssertSurvives(byte[][] lines)
    {
        ConsoleBench bench = new ConsoleBench().Pour();
        foreach (byte[] line in lines)
        {
            string output = bench.Type([.. line, 10]);
            Assert.IsTrue(output.All(c => c is (>= ' ' and <= '~') or '\r' or '\n' or '\b'), output);
        }

        bench.Type("\n*RST\n");
        long before = bench.Meter.Measurer.Reading.Sequence;
        bench.Advance(10);
        Assert.AreEqual(before + 2, bench.Meter.Measurer.Reading.Sequence);
        Assert.AreEqual("1", bench.Ask("*OPC?"));
    }

    [GeneratedRegex(@"\[(.*?)\]")]
    private static partial Regex Optional();
}
