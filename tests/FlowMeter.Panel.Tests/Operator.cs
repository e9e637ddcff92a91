using FlowMeter.Core.Ports;

namespace FlowMeter.Panel.Tests;

/// <summary>Somebody in front of a meter, who reads its display and presses its buttons.</summary>
internal abstract class Operator
{
    private static readonly Buttons[] LeftToRight = [Buttons.Page, Buttons.Tare, Buttons.Zero];

    public abstract byte[] Frame { get; }

    public string[] Rows => FrameReader.Rows(Frame);

    /// <summary>All that the display says, in one line.</summary>
    public string Text => string.Join(' ', Rows.Where(row => row.Length > 0));

    public abstract void Wait(double seconds);

    public abstract void Press(Buttons button, double seconds = 0.15);

    /// <summary>Presses the button that the display gives this name.</summary>
    public void Press(string name, double seconds = 0.15)
    {
        int index = Array.IndexOf([.. Rows[7].Split('|', StringSplitOptions.TrimEntries)], name);
        Assert.IsGreaterThanOrEqualTo(0, index, $"No button is called {name} in: {Text}");
        Press(LeftToRight[index], seconds);
    }

    public void TurnTo(string words)
    {
        for (int turns = 0; turns < 8 && !Text.Contains(words, StringComparison.Ordinal); turns++)
        {
            Press(Buttons.Page);
        }

        Sees(words);
    }

    /// <summary>Chooses an item of the menu that is open.</summary>
    public void Choose(string item)
    {
        for (int turns = 0; turns < 4 && !Text.Contains("▶ " + item, StringComparison.Ordinal); turns++)
        {
            Press("Down");
        }

        Sees("▶ " + item);
        Press("OK");
    }

    /// <summary>Changes the number that is being entered, digit by digit, to one with as many digits.</summary>
    public void Enter(string number)
    {
        for (int at = 0; at < number.Length; at++)
        {
            for (int presses = 0; presses < 9 && Rows[2][at] != number[at]; presses++)
            {
                Press(Rows[2][at] < number[at] ? "+" : "-");
            }

            if (number[at] != '.' && at < number.Length - 1)
            {
                Press("Next");
            }
        }

        Sees(number);
        Press("OK");
    }

    public void WaitFor(string words, double seconds = 120)
    {
        for (; seconds > 0 && !Text.Contains(words, StringComparison.Ordinal); seconds -= 0.5)
        {
            Wait(0.5);
        }

        Sees(words);
    }

    /// <summary>Checks that the display says something, and that none of its text is damaged or cut short.</summary>
    public void Sees(string words, string picture = null)
    {
        SeesBesideChart(words, picture);
        Assert.DoesNotContain(FrameReader.Blot.ToString(), Text);
    }

    public void SeesBesideChart(string words, string picture = null)
    {
        if (picture is not null)
        {
            Pictures.Save(picture, Frame);
        }

        Assert.Contains(words, Text);
        Assert.DoesNotContain("…", Text);
    }
}
