using System.Globalization;
using System.IO.Compression;
using System.Text;
using ExcelDataReader;

namespace FlowMeter.Lab.Files;

/// <summary>An Excel workbook, whose worksheets are read as streams of the values that were last calculated.</summary>
internal sealed class Workbook : IDisposable
{
    private const int LastRow = 1 << 20;

    private readonly IExcelDataReader _reader;
    private readonly Warnings _warnings;
    private int _current = int.MaxValue;

    public Workbook(Stream stream, Warnings warnings)
    {
        _warnings = warnings;
        Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
        if (stream.Length > FileLimits.WorkbookBytes || Guarded(() => UnpackedBytes(stream)) > FileLimits.WorkbookBytes)
        {
            throw warnings.Failure(
                $"unpacked, the workbook is larger than the limit of {FileLimits.WorkbookBytes / FileLimits.Megabyte} MB. "
                    + "Save the worksheet as CSV.");
        }

        stream.Position = 0;
        _reader = Guarded(() => ExcelReaderFactory.CreateReader(stream, new ExcelReaderConfiguration { LeaveOpen = true }));
        Names = Guarded(() =>
        {
            List<string> names = [];
            for (bool more = _reader.ResultsCount > 0; more; more = _reader.NextResult())
            {
                names.Add(_reader.Name ?? "");
            }

            return names;
        });
    }

    public IReadOnlyList<string> Names { get; }

    /// <summary>Whether a file starts as XLSX (a zip archive) or XLS (a compound file) does.</summary>
    public static bool Starts(ReadOnlySpan<byte> start) => start is [0x50, 0x4B, 3 or 5, 4 or 6, ..] or [0xD0, 0xCF, 0x11, 0xE0, ..];

    /// <summary>The rows of one worksheet. Only one can be read at a time.</summary>
    public IEnumerable<Row> Rows(int worksheet)
    {
        Guarded(() => MoveTo(worksheet));
        if ((long)_reader.FieldCount * _reader.RowCount > FileLimits.WorksheetCells)
        {
            throw _warnings.Failure($"the worksheet {Printable.Quote(Names[worksheet])} spans more than the limit of "
                + $"{FileLimits.WorksheetCells:N0} cells. Copy the table to a new one.");
        }

        for (int line = 1; line <= LastRow && Guarded(_reader.Read); line++)
        {
            if (_reader.FieldCount > 0 && Guarded(Cells) is { } cells)
            {
                yield return new Row(line, cells);
            }

            if (line % 4096 == 0)
            {
                _warnings.Log.Progress((double)line / Math.Max(_reader.RowCount, line));
            }
        }
    }

    public void Dispose() => _reader.Dispose();

    // An archive cannot unpack to more than its directory declares: the stream of each entry ends there.
    private static double UnpackedBytes(Stream stream)
    {
        stream.Position = 0;
        if (stream.ReadByte() != 'P')
        {
            return stream.Length;
        }

        using var archive = new ZipArchive(stream, ZipArchiveMode.Read, leaveOpen: true);
        return archive.Entries.Sum(entry => (double)(ulong)entry.Length);
    }

    private static string Text(object? value) => value switch
    {
        // A time without a date is stored as a moment of the calendar's first day.
        DateTime { Year: < 1901 } time => time.ToString("HH:mm:ss.fff", CultureInfo.InvariantCulture),
        DateTime time => time.ToString("yyyy-MM-dd HH:mm:ss.fff", CultureInfo.InvariantCulture),
        TimeSpan span => string.Create(CultureInfo.InvariantCulture, $"{(long)span.TotalHours}:{span:mm\\:ss\\.fff}"),
        _ => Convert.ToString(value, CultureInfo.InvariantCulture) ?? "",
    };

    private bool MoveTo(int worksheet)
    {
        if (worksheet <= _current)
        {
            _reader.Reset();
            _current = 0;
        }

        while (_current < worksheet && _reader.NextResult())
        {
            _current++;
        }

        return _current == worksheet;
    }

    private string[]? Cells()
    {
        string[]? cells = null;
        for (int index = 0; index < _reader.FieldCount; index++)
        {
            if (_reader.GetValue(index) is { } value)
            {
                cells ??= [.. Enumerable.Repeat("", _reader.FieldCount)];
                cells[index] = Text(value) is { Length: <= FileLimits.LineCharacters } text
                    ? text
                    : throw _warnings.Failure($"a cell is longer than the limit of {FileLimits.LineCharacters:N0} characters. Shorten it.");
            }
        }

        return cells;
    }

    // The library lets all kinds of exception out of a damaged file.
    private T Guarded<T>(Func<T> read)
    {
        try
        {
            return read();
        }
        catch (Exception failure) when (failure is not InputException)
        {
            throw _warnings.Failure("the workbook is damaged, has a password or is not Excel's. Save it again as XLSX or CSV.", failure);
        }
    }
}
