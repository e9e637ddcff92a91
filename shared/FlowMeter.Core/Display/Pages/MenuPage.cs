using System;
using FlowMeter.Core.Display.Drawing;
using FlowMeter.Core.Readings;

namespace FlowMeter.Core.Display.Pages;

/// <summary>A choice among up to four things, under a title and perhaps a question of two lines. The first should be harmless.</summary>
internal sealed class MenuPage(Panel panel, string title, string question) : Page(panel)
{
    private const int MostItems = 4;
    private const int ItemX = 8;

    private readonly string[] _names = new string[MostItems];
    private readonly Action?[] _actions = new Action?[MostItems];
    private int _count;
    private int _chosen;

    private int FirstRow => question == "" ? 2 : 4;

    /// <summary>Adds an item. The menu closes before it acts.</summary>
    internal MenuPage Add(string name, Action? action)
    {
        _names[_count] = name;
        _actions[_count++] = action;
        return this;
    }

    internal override void Open(Screen screen)
    {
        screen.Title(title);
        Paragraph.Print(screen, 1, 2, question);
        for (int i = 0; i < _count; i++)
        {
            screen.Print(FirstRow + i, ItemX, Screen.Width - ItemX, Face.Small, _names[i]);
        }
    }

    internal override void Update(Screen screen, Reading reading)
    {
        for (int i = 0; i < _count; i++)
        {
            if (screen.Changed(i, i == _chosen ? 1 : 0))
            {
                screen.Print(FirstRow + i, 0, ItemX, Face.Small, i == _chosen ? Symbols.Pointer : "");
            }
        }
    }

    internal override void NameKeys(Screen screen) => screen.Keys("Back", "Down", "OK");

    internal override void PressLeft() => Panel.CloseDialog();

    internal override void PressMiddle() => _chosen = (_chosen + 1) % _count;

    internal override void PressRight()
    {
        Panel.CloseDialog();
        _actions[_chosen]?.Invoke();
    }
}
