namespace FlowMeter.Core.Ports;

/// <summary>The 128×64 display and the three buttons.</summary>
public interface IPanelPort
{
    /// <summary>Whether the display took the latest frame.</summary>
    bool DisplayAnswers { get; }

    /// <summary>The buttons that are down at this moment, bounces and all.</summary>
    Buttons ReadButtons();

    /// <summary>
    /// Shows 1024 bytes in the SSD1306's order: pixel (x, y) is bit y mod 8 of byte x + 128·(y / 8).
    /// The frame is redrawn after the call, so a port that sends it later must copy it.
    /// </summary>
    void Show(byte[] frame);
}
