namespace FlowMeter.Lab.Files;

/// <summary>Passes text on, first a start that was already looked at and then the rest, and refuses an endless line or file.</summary>
internal sealed class LimitedReader(string start, TextReader rest, Warnings warnings) : TextReader
{
    private readonly StringReader first = new(start);
    private long total;
    private int line = 1;
    private int length;
    private char previous;

    public override int Read(char[] buffer, int index, int count)
    {
        int read = first.Peek() >= 0 ? first.Read(buffer, index, count) : rest.Read(buffer, index, count);
        foreach (char letter in buffer.AsSpan(index, read))
        {
            if (letter is '\r' or '\n')
            {
                line += previous == '\r' && letter == '\n' ? 0 : 1;
                length = 0;
            }
            else if (++length > FileLimits.LineCharacters)
            {
                throw warnings.Failure(
                    line, $"the line is longer than the limit of {FileLimits.LineCharacters:N0} characters. Save the data as CSV, one row a line.");
            }

            previous = letter;
        }

        // A pipe has no size that could be checked beforehand.
        total += read;
        return total <= FileLimits.TextBytes ? read : throw DelimitedText.TooLarge(warnings);
    }

    protected override void Dispose(bool disposing)
    {
        first.Dispose();
        base.Dispose(disposing);
    }
}
