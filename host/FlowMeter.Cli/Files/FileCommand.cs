using System.CommandLine;
using System.Globalization;
using System.Text.RegularExpressions;
using FlowMeter.Hydraulics.Units;
using FlowMeter.Lab;
using FlowMeter.Lab.Files;

namespace FlowMeter.Cli.Files;

/// <summary>What <c>analyze</c> and <c>replay</c> share: a file, and the options that describe it and its rig.</summary>
internal abstract partial class FileCommand : Command
{
    private readonly Argument<string> _file = new("FILE") { Description = "CSV, TSV or XLSX." };
    private readonly QuantityOption _bore = new("--bore", Dimension.Length, "The pipe's inner diameter, such as 5mm.");
    private readonly QuantityOption _length = new("--length", Dimension.Length, "The distance between the taps.");
    private readonly QuantityOption _temperature = new("--temperature", Dimension.Temperature, "The water's temperature, such as 20C.");
    private readonly QuantityOption _entry = new("--entry-length", Dimension.Length, "The distance from the inlet to the first tap.");
    private readonly QuantityOption _roughness = new("--roughness", Dimension.Length, "The wall's roughness k. [default: smooth]");
    private readonly QuantityOption _density = new("--density", Dimension.Density, "The density of a liquid other than water.");
    private readonly QuantityOption _viscosity = new("--viscosity", Dimension.Viscosity, "Its dynamic viscosity.");
    private readonly QuantityOption _zero = new("--dp-zero", Dimension.Pressure, "What the pressure shows with no flow; it is subtracted.");
    private readonly QuantityOption _manometer =
        new("--manometer", Dimension.Density, "Heads are a U-tube's deflections, in a liquid of this density (mercury: 13546).");

    private readonly Option<string?> _setup =
        new("--setup") { HelpName = "FILE", Description = "A meter's setup file: its rig, tolerances and calibration." };
    private readonly Option<string[]> _column = new("--column")
    {
        HelpName = "HEADER=MEANING",
        Description = "What a column holds, such as \"Tid=time_s\", 3=dp_mbar or Q=ignore. It may be repeated.",
    };

    private readonly Option<string?> _sheet = new("--sheet") { HelpName = "NAME", Description = "The worksheet of a workbook." };
    private readonly Option<string?> _decimal =
        new("--decimal") { HelpName = "point|comma", Description = "The decimal mark, where the numbers leave it open." };
    private readonly Option<string?> _lines =
        new("--lines") { HelpName = "FIRST-LAST", Description = "Read only these lines, header included: 12-40 or 12-." };
    private readonly Option<bool> _json = new("--json") { Description = "Print JSON Lines in place of a table." };

    protected FileCommand(string name, string description, params Option[] own)
        : base(name, description)
    {
        Arguments.Add(_file);
        Option[] rig = [_bore, _length, _temperature, _entry, _roughness, _density, _viscosity, _zero, _manometer, _setup];
        foreach (Option option in (Option[])[.. rig, _column, _sheet, _decimal, _lines, _json, .. own])
        {
            Options.Add(option);
        }

        SetAction(parsed =>
        {
            using var terminal = new Terminal(parsed.GetValue(_json));
            try
            {
                Run(parsed, parsed.GetRequiredValue(_file), Rig(parsed), Layout(parsed), terminal);
            }
            catch (InputException failure)
            {
                throw new CommandFailedException(failure.Message, failure);
            }
        });
    }

    protected abstract void Run(ParseResult parsed, string path, RigOptions rig, ReadOptions layout, Terminal terminal);

    [GeneratedRegex("^(?<first>[0-9]{1,9})?-(?<last>[0-9]{1,9})?$")]
    private static partial Regex LineRange();

    private static (int First, int Last) Lines(string text)
    {
        Match range = LineRange().Match(text);
        int End(string name, int otherwise) =>
            range.Groups[name].Success ? int.Parse(range.Groups[name].Value, CultureInfo.InvariantCulture) : otherwise;
        return range.Success && End("first", 1) < End("last", int.MaxValue)
            ? (End("first", 1), End("last", int.MaxValue))
            : throw new CommandFailedException($"--lines: '{text}' is not a range of lines. Write it like 12-40, or 12- for all from line 12.");
    }

    private RigOptions Rig(ParseResult parsed) => new()
    {
        Bore = parsed.GetValue(_bore),
        Length = parsed.GetValue(_length),
        Temperature = parsed.GetValue(_temperature),
        EntryLength = parsed.GetValue(_entry),
        Roughness = parsed.GetValue(_roughness),
        Density = parsed.GetValue(_density),
        Viscosity = parsed.GetValue(_viscosity),
        PressureZero = parsed.GetValue(_zero),
        ManometerDensity = parsed.GetValue(_manometer),
        SetupPath = parsed.GetValue(_setup),
    };

    private ReadOptions Layout(ParseResult parsed) => new()
    {
        Columns = parsed.GetValue(_column) ?? [],
        Worksheet = parsed.GetValue(_sheet),
        Lines = Lines(parsed.GetValue(_lines) ?? "-"),
        DecimalMark = parsed.GetValue(_decimal)?.ToLowerInvariant() switch
        {
            null => null,
            "point" or "." => '.',
            "comma" or "," => ',',
            string other => throw new CommandFailedException($"--decimal: '{other}' is neither point nor comma."),
        },
    };
}
