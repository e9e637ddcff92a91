using System.CommandLine;
using System.Text;
using FlowMeter.Hydraulics.Units;
using FlowMeter.Lab;
using FlowMeter.Lab.Files;
using FlowMeter.Lab.Reports;
using FlowMeter.Lab.Sheets;
using FlowMeter.Lab.Tables;

namespace FlowMeter.Cli.Files;

/// <summary><c>flowmeter analyze</c>: a data sheet through the meter's core, and the lab report.</summary>
internal sealed class AnalyzeCommand()
    : FileCommand("analyze", Summary, Volume, Mass, Report, Export, Trace, PipeLength)
{
    private const string Summary = "Put a data sheet through the meter's core: one result a row, and the lab report.";

    private static readonly QuantityOption Volume =
        new("--volume", Dimension.Volume, "The volume collected in every run, if the sheet has only the times.");
    private static readonly QuantityOption Mass =
        new("--mass", Dimension.Mass, "The mass weighed in every run, if the sheet has only the times.");
    private static readonly Option<string?> Report =
        new("--report") { HelpName = "FILE.html", Description = "Write the lab report, as one page." };
    private static readonly Option<string?> Export =
        new("--export") { HelpName = "DIR", Description = "Write the report's tables as CSV and XLSX, and its charts as SVG." };

    private static readonly Option<string?> Trace =
        new("--trace") { HelpName = "FILE", Description = "A recording whose Δp the report shows, with its turbulent spots." };

    private static readonly QuantityOption PipeLength = new("--pipe-length", Dimension.Length, "The whole pipe's length, for the report.");

    protected override void Run(ParseResult parsed, string path, RigOptions rig, ReadOptions layout, Terminal terminal)
    {
        (string? page, string? folder, string? trace) = (parsed.GetValue(Report), parsed.GetValue(Export), parsed.GetValue(Trace));
        rig = rig with { PipeLength = parsed.GetValue(PipeLength), Volume = parsed.GetValue(Volume), Mass = parsed.GetValue(Mass) };
        if (rig is { Volume: not null, Mass: not null })
        {
            throw new CommandFailedException("--volume and --mass both give the amount of each run. Give one of them.");
        }

        Action<SheetRow> print = terminal.WantsJson ? row => terminal.Output.WriteLine(row.ToJson()) : new ReadingTable(terminal.Output).Write;
        if (page is null && folder is null)
        {
            foreach (SheetRow row in trace is null
                ? DataSheet.Analyze(path, rig, layout, terminal)
                : throw new CommandFailedException("--trace is shown in the report: give --report FILE.html too."))
            {
                print(row);
            }

            return;
        }

        // A slip such as "--report points.csv" must not cost the measurements.
        if (page is not null && Path.GetExtension(page).ToUpperInvariant() is not (".HTML" or ".HTM"))
        {
            throw new CommandFailedException($"--report: '{page}' must end in .html. For CSV, XLSX and SVG files give --export DIR.");
        }

        var report = LabReport.FromSheet(path, rig, layout, terminal, print, trace);
        string?[] inputs = [path, trace, rig.SetupPath];
        if (page is not null)
        {
            Save("--report", [(page, Encoding.UTF8.GetBytes(report.ToHtml()))], inputs);
            terminal.Say($"The report is in {page}.");
        }

        if (folder is not null)
        {
            Save("--export", [.. report.Files().Select(file => (Path.Combine(folder, file.Name), file.Content))], inputs);
            terminal.Say($"The tables and charts are in {folder}.");
        }
    }

    private static void Save(string option, (string Path, byte[] Content)[] files, string?[] inputs)
    {
        try
        {
            string[] read = [.. inputs.OfType<string>().Select(Path.GetFullPath)];
            if (files.Select(file => file.Path)
                .FirstOrDefault(file => read.Contains(Path.GetFullPath(file), StringComparer.OrdinalIgnoreCase)) is { } clash)
            {
                throw new CommandFailedException($"{option}: that would overwrite {clash}, which is being read. Choose another place.");
            }

            foreach ((string path, byte[] content) in files)
            {
                Directory.CreateDirectory(Path.GetDirectoryName(Path.GetFullPath(path))!);
                File.WriteAllBytes(path, content);
            }
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException or ArgumentException)
        {
            throw new CommandFailedException($"{option}: {failure.Message} Choose a place that can be written.", failure);
        }
    }
}
