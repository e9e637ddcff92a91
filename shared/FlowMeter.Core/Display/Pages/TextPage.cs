using FlowMeter.Core.Display.Drawing;
using FlowMeter.Core.Readings;

namespace FlowMeter.Core.Display.Pages;

/// <summary>A text of any length under a title. The middle button shows the next screenful.</summary>
internal abstract class TextPage(Panel panel, string title, string leftKey) : Page(panel)
{
    private const int Rows = 6;

    private int _screens = 1;
    private int _shown;

    /// <summary>Whether the last screenful is shown.</summary>
    protected bool IsAtEnd => _shown == _screens - 1;

    internal override long Layout(Reading reading) => _shown;

    internal override void Open(Screen screen)
    {
        string text = Compose();
        _screens = (Paragraph.CountLines(text) + Rows - 1) / Rows;
        _shown = _shown < _screens ? _shown : 0;
        screen.Title(_screens > 1 ? title + " " + (_shown + 1).ToString() + "/" + _screens.ToString() : title);
        Paragraph.Print(screen, 1, Rows, text, _shown * Rows);
        NameKeys(screen);
    }

    internal override void NameKeys(Screen screen) => screen.Keys(leftKey, _screens > 1 ? "More" : "", "");

    internal override void PressMiddle() => _shown = IsAtEnd ? 0 : _shown + 1;

    /// <summary>The whole text, which is not empty.</summary>
    protected abstract string Compose();
}
