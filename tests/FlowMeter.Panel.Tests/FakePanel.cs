using FlowMeter.Core.Ports;

namespace FlowMeter.Panel.Tests;

internal sealed class FakePanel : IPanelPort
{
    public byte[] Frame { get; } = new byte[1024];

    public int Frames { get; private set; }

    public Buttons Down { get; set; }

    public bool DisplayAnswers => true;

    public Buttons ReadButtons() => Down;

    public void Show(byte[] frame)
    {
        frame.CopyTo(Frame, 0);
        Frames++;
    }
}
