namespace FlowMeter.Cli.Serial;

/// <summary>A person at the meter's interactive console. The meter itself echoes and edits the line.</summary>
internal static class LiveTerminal
{
    private const int LookMilliseconds = 10;

    public static void Run(SerialDevice device, CancellationToken interrupted)
    {
        using Stream screen = Console.OpenStandardOutput();
        var fromMeter = new InputPump(buffer => device.Read(buffer));
        var keyboard = new Keyboard();
        int lineLength = 0;

        // One empty line. A CR alone would count as the second half of the last line's end.
        device.Write("\n\r"u8);
        try
        {
            while (!keyboard.HasEnded && !fromMeter.HasEnded && !interrupted.WaitHandle.WaitOne(LookMilliseconds))
            {
                while (keyboard.TryTake(out byte key))
                {
                    device.Write(Guard(key, ref lineLength));
                }

                while (fromMeter.Take() is { } piece)
                {
                    screen.Write(piece);
                }
            }

            // The next user may be a script, which expects a quiet console and no half-typed line.
            device.Write([Keyboard.EraseLine, .. "*WAI\n"u8]);
        }
        finally
        {
            Console.Error.WriteLine();
        }
    }

    // A line that begins with '*' would make the console quiet and leave the person typing blind, so it gets a space in front.
    private static byte[] Guard(byte key, ref int lineLength)
    {
        byte[] bytes = key == '*' && lineLength == 0 ? [(byte)' ', key] : [key];
        lineLength = key is Keyboard.Enter or Keyboard.EraseLine ? 0 : Math.Max(0, lineLength + (key == Keyboard.Backspace ? -1 : bytes.Length));
        return bytes;
    }
}
