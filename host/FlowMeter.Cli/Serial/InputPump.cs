using System.Runtime.ExceptionServices;
using System.Threading.Channels;

namespace FlowMeter.Cli.Serial;

/// <summary>
/// Reads on a thread of its own, because a read cannot be interrupted, and keeps only a little ahead. It hands the bytes over in
/// pieces that end at a CR or an LF, or where the input paused. A last line without an end is given one.
/// </summary>
internal sealed class InputPump
{
    private const int MostPieces = 256;

    private readonly Channel<byte[]> _pieces = Channel.CreateBounded<byte[]>(MostPieces);
    private ExceptionDispatchInfo? _failure;

    /// <param name="read">Fills a buffer and says how far; null is the end.</param>
    public InputPump(Func<byte[], int?> read) => new Thread(() => Pump(read)) { IsBackground = true, Name = "Input" }.Start();

    /// <summary>Whether all has been taken. If reading failed, this throws the reason.</summary>
    public bool HasEnded
    {
        get
        {
            bool ended = _pieces.Reader.Completion.IsCompleted;
            (ended ? _failure : null)?.Throw();
            return ended;
        }
    }

    public static InputPump OfStandardInput()
    {
        Stream input = Console.OpenStandardInput();
        return new InputPump(buffer => input.Read(buffer) is > 0 and int count ? count : null);
    }

    public static bool EndsLine(byte[] piece) => piece[^1] is (byte)'\r' or (byte)'\n';

    /// <summary>The next piece, or null if there is none now.</summary>
    public byte[]? Take() => _pieces.Reader.TryRead(out byte[]? piece) ? piece : null;

    /// <summary>Waits for the next piece; null is the end.</summary>
    public byte[]? Await(CancellationToken stop)
    {
        if (_pieces.Reader.WaitToReadAsync(stop).AsTask().GetAwaiter().GetResult())
        {
            return Take();
        }

        _failure?.Throw();
        return null;
    }

    private void Pump(Func<byte[], int?> read)
    {
        byte[] buffer = new byte[4096];
        byte[]? piece = null;
        try
        {
            while (read(buffer) is int count)
            {
                // Windows editors put a byte order mark in front of a script.
                Span<byte> rest = buffer.AsSpan(0, count);
                rest = piece is null && rest.StartsWith("\uFEFF"u8) ? rest[3..] : rest;
                for (; !rest.IsEmpty; rest = rest[piece.Length..])
                {
                    int end = rest.IndexOfAny("\r\n"u8);
                    Hand(piece = (end < 0 ? rest : rest[..(end + 1)]).ToArray());
                }
            }

            if (piece is not null && !EndsLine(piece))
            {
                Hand([(byte)'\n']);
            }
        }
        catch (Exception failure) when (failure is CommandFailedException or IOException or UnauthorizedAccessException)
        {
            _failure = ExceptionDispatchInfo.Capture(failure);
        }

        _pieces.Writer.Complete();
    }

    private void Hand(byte[] piece) => _pieces.Writer.WriteAsync(piece).AsTask().Wait();
}
