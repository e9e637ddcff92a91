namespace FlowMeter.Lab.Files;

/// <summary>Passes text on, first a start that was already looked at and then the rest, and refuses an endless line or file.</summary>
internal sealed class LimitedReader(string start, TextReader rest, Warnings warnings) : TextReader
{
    private readonly StringReader _first = new(start);
    private long _total;
    private int _line = 1;
    private int _length;
    private char _previous;

    public override int Read(char[] buffer, int index, int count)
    {
        int read = _first.Peek() >= 0 ? _first.Read(buffer, index, count) : rest.Read(buffer, index, count);
        foreach (char letter in buffer.AsSpan(index, read))
        {
            if (letter is '\r' or '\n')
            {
                _line += _previous == '\r' && letter == '\n' ? 0 : 1;
                _length = 0;
            }
            else if (++_length > FileLimits.LineCharacters)
            {
                throw warnings.Failure(
                    _line, $"the line is longer than the limit of {FileLimits.LineCharacters:N0} characters. Save the data as CSV, "
                        + "one row a line.");
            }

            _previous = letter;
        }

        // A pipe has no size that could be checked beforehand.
        _total += read;
        return _total <= FileLimits.TextBytes ? read : throw DelimitedText.TooLarge(warnings);
    }

    protected override void Dispose(bool disposing)
    {
        _first.Dispose();
        base.Dispose(disposing);
    }
}
