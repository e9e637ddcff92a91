using System.Text;

namespace FlowMeter.Lab.Files;

/// <summary>A file of rows, opened by what it holds and not by its name: delimited text or a workbook.</summary>
internal sealed class InputFile(Stream stream, ReadOptions options, Warnings warnings) : IDisposable
{
    private Workbook? _workbook;

    /// <summary>Opens a file that a logger or a spreadsheet may still have open.</summary>
    public static FileStream OpenRead(string path)
    {
        try
        {
            return new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete);
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException or ArgumentException)
        {
            string cause = Directory.Exists(path) ? "this is a folder. Name a file in it."
                : File.Exists(path) ? $"the file cannot be read. {failure.Message}"
                : "there is no such file. Check its name and folder.";
            throw new InputException($"{Printable.Of(path)}: {cause}", failure);
        }
    }

    /// <summary>The file's rows; of a workbook, those of the chosen worksheet or else of the first that has a usable table.</summary>
    public Grid Open(Func<Grid, int> usability)
    {
        byte[] start = new byte[stream.CanSeek ? 4096 : 0];
        int length = 0;
        if (stream.CanSeek)
        {
            length = stream.ReadAtLeast(start, start.Length, throwOnEndOfStream: false);
            stream.Position = 0;
        }

        if (!Workbook.Starts(start))
        {
            Encoding encoding = TextDecoding.Of(start.AsSpan(0, length));
            return DelimitedText.Open(stream, encoding, options, warnings);
        }

        _workbook = new Workbook(stream, warnings);
        return Worksheet(_workbook, Choose(_workbook, usability));
    }

    public void Dispose() => _workbook?.Dispose();

    private Grid Worksheet(Workbook book, int index) => new(book.Rows(index), null, options.Lines, warnings);

    private int Choose(Workbook book, Func<Grid, int> usability)
    {
        int[] all = [.. Enumerable.Range(0, book.Names.Count)];
        string Listed(IEnumerable<int> sheets) => string.Join(", ", sheets.Take(12).Select(index => Printable.Quote(book.Names[index])));

        if (options.Worksheet is { } wanted)
        {
            return all.Where(index => book.Names[index].Trim().Equals(wanted.Trim(), StringComparison.OrdinalIgnoreCase))
                .Concat(all.Where(index => $"{index + 1}" == wanted)).Cast<int?>().FirstOrDefault()
                ?? throw warnings.Failure($"there is no worksheet {Printable.Quote(wanted)}. Give --sheet one of {Listed(all)}.");
        }

        if (all.Length <= 1)
        {
            return all.Length == 1 ? 0 : throw warnings.Failure("the workbook has no worksheet.");
        }

        int[] scores = [.. all.Select(index =>
        {
            using Grid grid = Worksheet(book, index);
            return usability(grid);
        })];
        int best = all.MaxBy(index => scores[index]);
        int[] others = [.. all.Where(index => index != best && scores[index] > 0)];
        if (others.Length > 0)
        {
            warnings.Add($"reading the worksheet {Listed([best])}. There is data in {Listed(others)} too: choose with --sheet.");
        }

        return best;
    }
}
