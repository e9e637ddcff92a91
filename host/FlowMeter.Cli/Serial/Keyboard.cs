using System.Collections.Concurrent;
using System.Text;

namespace FlowMeter.Cli.Serial;

/// <summary>
/// The terminal's keys as a serial terminal would send them: at once, and with no echo. The runtime puts the terminal back as it
/// was when the program ends, however it ends.
/// </summary>
internal sealed class Keyboard
{
    public const byte Enter = (byte)'\r';
    public const byte Backspace = 8;
    public const byte EraseLine = 21;

    private const char EndOfInput = '\u0004';

    private readonly ConcurrentQueue<byte> _keys = new();
    private volatile bool _ended;

    public Keyboard() => new Thread(Listen) { IsBackground = true, Name = "Keyboard" }.Start();

    /// <summary>Whether Ctrl+D has been pressed, or the terminal has gone, and every key before that has been taken.</summary>
    public bool HasEnded => _ended && _keys.IsEmpty;

    public bool TryTake(out byte key) => _keys.TryDequeue(out key);

    private void Listen()
    {
        try
        {
            for (ConsoleKeyInfo key; (key = Console.ReadKey(intercept: true)).KeyChar != EndOfInput;)
            {
                // Arrows and function keys have no character.
                byte[] bytes = key.Key == ConsoleKey.Enter ? [Enter]
                    : key.Key == ConsoleKey.Backspace ? [Backspace]
                    : key.KeyChar == '\0' || key.Key == ConsoleKey.Escape ? [] : Encoding.UTF8.GetBytes([key.KeyChar]);
                Array.ForEach(bytes, _keys.Enqueue);
            }
        }
        catch (Exception failure) when (failure is IOException or InvalidOperationException)
        {
            // The terminal has been closed.
        }

        _ended = true;
    }
}
