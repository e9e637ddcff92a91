using System;

namespace FlowMeter.Core.Chips;

/// <summary>A 128×64 SSD1306 module that takes whole frames, in the chip's own layout: byte x + 128 × (y / 8), bit y mod 8.</summary>
internal sealed class Ssd1306(II2cTarget target)
{
    /// <summary>Its address as most modules are strapped.</summary>
    public const int Address = 0x3C;

    /// <summary>Its address on the others.</summary>
    public const int OtherAddress = 0x3D;

    private const int FrameBytes = 1024;

    // Two pages take 6 ms at 400 kHz. No thread runs during a transfer, so a whole frame at once would make samples 23 ms late.
    private const int SliceBytes = 256;
    private const byte CommandsFollow = 0x00;
    private const byte PixelsFollow = 0x40;

    // A module that loses power between two frames still acknowledges, but stays dark until it is set up again.
    private const long SetupIntervalMicroseconds = 5_000_000;

    private readonly I2cChip _chip = new(target);
    private readonly byte[] _slice = new byte[1 + SliceBytes];
    private readonly byte[] _wholeScreen = [CommandsFollow, 0x21, 0, 127, 0x22, 0, 7];
    private readonly byte[] _setup =
    [
        CommandsFollow,
        0xD5, 0x80, // clock
        0xA8, 63, // 64 rows
        0xD3, 0, 0x40, // no offset, start at row 0
        0x8D, 0x14, // charge pump on
        0x20, 0, // horizontal addressing
        0xA1, 0xC8, // origin at the top left
        0xDA, 0x12, // row wiring of the 128×64 panel
        0x81, 0xCF, 0xD9, 0xF1, 0xDB, 0x40, // contrast, precharge, deselect level
        0x2E, 0xA4, 0xA6, // no scrolling, show the memory, not inverted
        0xAF, // on
    ];

    private long _nextSetupMicroseconds = long.MinValue;

    /// <summary>Sends a frame. False when the module did not take all of it.</summary>
    public bool TryShow(long nowMicroseconds, byte[] frame)
    {
        bool setUp = nowMicroseconds >= _nextSetupMicroseconds;
        bool sent = (!setUp || _chip.TryTransfer(nowMicroseconds, _setup, null)) && _chip.TryTransfer(nowMicroseconds, _wholeScreen, null);
        _slice[0] = PixelsFollow;
        for (int offset = 0; sent && offset < FrameBytes; offset += SliceBytes)
        {
            Array.Copy(frame, offset, _slice, 1, SliceBytes);
            sent = _chip.TryTransfer(nowMicroseconds, _slice, null);
        }

        if (setUp || !sent)
        {
            _nextSetupMicroseconds = sent ? nowMicroseconds + SetupIntervalMicroseconds : long.MinValue;
        }

        return sent;
    }
}
