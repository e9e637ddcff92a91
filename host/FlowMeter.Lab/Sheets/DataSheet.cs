using FlowMeter.Core.Readings;
using FlowMeter.Lab.Columns;
using FlowMeter.Lab.Files;

namespace FlowMeter.Lab.Sheets;

/// <summary>A data sheet, which has one measurement a row.</summary>
public static class DataSheet
{
    // An assumed temperature has a message of its own, and spots are what step g is after.
    private const Causes NeedNoWarning = Causes.TemperatureAssumed | Causes.Intermittent;

    private const string Flows = "A flow is mass_g or volume_ml with time_s, or mass_flow_g_s, volume_flow_l_min or velocity_m_s.";

    /// <summary>Puts a sheet through the meter's core, one row at a time. A bad row is reported to the log and skipped.</summary>
    /// <exception cref="InputException">The sheet cannot be read; or, after its last row, it lacks a size that the results need.</exception>
    public static IEnumerable<SheetRow> Analyze(string path, RigOptions rig, ReadOptions options, IReadingLog log)
    {
        using FileStream stream = InputFile.OpenRead(path);
        foreach (SheetRow row in Analyze(stream, new Warnings(Printable.Of(path), log), rig, options))
        {
            yield return row;
        }
    }

    internal static IEnumerable<SheetRow> Analyze(Stream stream, Warnings warnings, RigOptions rig, ReadOptions options)
    {
        rig.Check();
        var defaults = SheetDefaults.From(rig.SetupPath);
        using var file = new TableFile(stream, options, warnings, header => Usability(header, rig));
        var flags = new FlagTally();
        InputException? lack = null;
        bool any = false;
        foreach (Table table in file.Tables())
        {
            IRowReader reader = ReaderFor(table, rig, defaults);
            table.Announce();
            lack ??= reader.Lack is { } message ? warnings.Failure(table.Header.Line, message) : null;
            foreach (Row row in file.Rows(table))
            {
                if (Read(reader, row, warnings) is { } result)
                {
                    any = true;
                    flags.Add(result.Reading.Flags & ~(NeedNoWarning | (lack is null ? 0 : Causes.NoBore | Causes.NoLength)), row.Line);
                    yield return result;
                }
            }
        }

        warnings.Finish();
        foreach (string explanation in flags.ExplainByLine())
        {
            warnings.Add(explanation);
        }

        if (!any || lack is not null)
        {
            throw any ? lack! : warnings.Failure("no row holds a measurement that can be read.");
        }
    }

    private static int Usability(Header header, RigOptions rig)
    {
        bool hasAmount = header.Has(Field.Mass, Field.Volume) || (rig.Mass ?? rig.Volume) is not null;
        return header.Has(Field.StatedFlows) || (hasAmount && header.Has(Field.Time)) ? (header.Has(Field.Drop) ? 3 : 2)
            : header.Has(Field.Re) && header.Has(Field.F) ? 1
            : 0;
    }

    private static IRowReader ReaderFor(Table table, RigOptions rig, SheetDefaults defaults)
    {
        bool wantsResults = table.Header.Columns.Any(column => column.Meaning is { Rank: Meaning.Chosen } meaning && meaning.Field == Field.Re);
        if (!wantsResults && FlowReader.Take(table, rig) is [_, ..] flows)
        {
            if (flows[0].LooksLikeRecording(table))
            {
                table.Warnings.Add(
                    table.Header.Line, "the times rise in small steps, as in a recording. For one of those, use 'flowmeter replay'.");
            }

            return new MeasurementReader(table, flows, rig, defaults);
        }

        if ((wantsResults || table.Header.Has(Field.F)) && table.Use(table.Find(Field.Re)) is { } reynolds)
        {
            if (!wantsResults && Usability(table.Header, rig) > 1)
            {
                table.Warnings.Add(
                    table.Header.Line, $"no flow can be read, so the sheet's own Re and f are taken. {table.Suggest(Field.VolumeFlow)}".Trim());
            }

            return new ResultReader(table, reynolds, rig, defaults);
        }

        bool hasAmount = table.Header.Has(Field.Mass, Field.Volume);
        bool hasOnlyTime = !hasAmount && table.Header.Has(Field.Time);
        throw table.Lacks(
            $"no flow can be read. {Flows}{(hasOnlyTime ? " If every run collected the same amount, give --volume or --mass." : "")}",
            hasAmount ? Field.Time : hasOnlyTime ? Field.Mass : Field.VolumeFlow);
    }

    private static SheetRow? Read(IRowReader reader, Row row, Warnings warnings)
    {
        try
        {
            return reader.Read(row);
        }
        catch (BadCellException bad)
        {
            warnings.Add(row.Line, $"skipped: {bad.Message}.");
            return null;
        }
    }
}
