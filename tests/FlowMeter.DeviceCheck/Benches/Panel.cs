using FlowMeter.Core.Ports;

namespace FlowMeter.DeviceCheck.Benches;

/// <summary>Buttons for a scenario to press, and a display that prints a checksum of each frame.</summary>
internal sealed class Panel(LineWriter? output) : IPanelPort
{
    private Buttons _down;

    public long Frames { get; private set; }

    public bool DisplayAnswers => true;

    public void Hold(Buttons buttons) => _down = buttons;

    public Buttons ReadButtons() => _down;

    public void Show(byte[] frame)
    {
        Frames++;
        output?.Invoke("frame " + Ascii.ChecksumOf(frame));
    }
}
