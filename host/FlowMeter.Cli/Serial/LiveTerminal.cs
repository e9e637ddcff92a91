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
        List<byte> line = [];

        // One empty line. A CR alone would count as the second half of the last line's end.
        device.Write("\n\r"u8);
        try
        {
            while (!keyboard.HasEnded && !fromMeter.HasEnded && !interrupted.WaitHandle.WaitOne(LookMilliseconds))
            {
                while (keyboard.TryTake(out byte key))
                {
                    device.Write(MakesQuiet(line, key) ? [key, Keyboard.Enter] : [key]);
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

    // After a line that begins with '*' a person would be typing blind, so an empty line follows it.
    private static bool MakesQuiet(List<byte> line, byte key)
    {
        bool quiet = key == Keyboard.Enter && line is [(byte)'*', ..];
        if (key is Keyboard.Enter or Keyboard.EraseLine)
        {
            line.Clear();
        }
        else if (key != Keyboard.Backspace)
        {
            line.Add(key);
        }
        else if (line.Count > 0)
        {
            line.RemoveAt(line.Count - 1);
        }

        return quiet;
    }
}
