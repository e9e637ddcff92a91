using FlowMeter.Cli.Serial;
using FlowMeter.Virtual;

namespace FlowMeter.Cli.Simulate;

/// <summary>Passes a person's keys to the meter. A quiet console neither echoes nor obeys backspace, so then both are done here.</summary>
internal sealed class Typist(Keyboard keyboard, VirtualMeter meter, Stream screen)
{
    private readonly List<byte> _line = [];

    /// <summary>Passes on the keys so far, up to the end of a line. False once the input has ended and the meter has nothing left to do.</summary>
    public bool TypeOn()
    {
        // Only an idle meter can tell whether the next line will be echoed.
        if (!meter.IsIdle)
        {
            return true;
        }

        bool typed = false;
        for (byte key = 0; key != Keyboard.Enter && keyboard.TryTake(out key); typed = true)
        {
            if (meter.Meter.Console.IsInteractive)
            {
                meter.Serial.Type([key]);
            }
            else
            {
                Edit(key);
            }
        }

        return typed || !keyboard.HasEnded;
    }

    private void Edit(byte key)
    {
        if (key == Keyboard.Enter)
        {
            screen.Write("\r\n"u8);
            meter.Serial.Type([.. _line, key]);
            _line.Clear();
        }
        else if (key is Keyboard.Backspace or Keyboard.EraseLine)
        {
            for (int keep = key == Keyboard.EraseLine ? 0 : Math.Max(0, _line.Count - 1); _line.Count > keep; _line.RemoveAt(_line.Count - 1))
            {
                screen.Write("\b \b"u8);
            }
        }
        else
        {
            _line.Add(key);
            screen.WriteByte(key is >= (byte)' ' and <= (byte)'~' ? key : (byte)'?');
        }
    }
}
