using System.Text.Json;
using System.Text.RegularExpressions;
using FlowMeter.Core.Commands;
using FlowMeter.Core.Ports;
using FlowMeter.Virtual;

namespace FlowMeter.Panel.Tests;

/// <summary>Somebody at the virtual rig, who has a ruler and knows only what the meter says.</summary>
internal sealed class Student(VirtualMeterOptions options = null) : Operator
{
    public VirtualMeter Virtual { get; } = new(options);

    public override byte[] Frame => Virtual.Panel.Frame.ToArray();

    public double TankMillimetres
    {
        get => Virtual.Rig.Pipe.TankHeight * 1000;
        set => Virtual.Rig.Pipe.TankHeight = value / 1000;
    }

    public override void Wait(double seconds) => Virtual.Advance(seconds);

    public override void Press(Buttons button, double seconds = 0.15) => Virtual.Press(button, seconds);

    /// <summary>Types a line at the console, and gives the answer.</summary>
    public string Ask(string line)
    {
        LineRun run = Run(line);
        Assert.AreEqual(ErrorCode.None, run.Error, $"{line}: {run.ErrorWords}");
        return run.Reply;
    }

    public double AskNumber(string query) => double.Parse(Ask(query));

    public LineRun Run(string line)
    {
        LineRun run = Virtual.Meter.Console.Run(line);
        Assert.IsTrue(Virtual.AdvanceUntil(() => run.IsDone, 60));
        return run;
    }

    public string[] Download() => [.. Enumerable.Range(1, (int)AskNumber("POIN:COUN?")).Select(number => Ask($"POIN:DATA? {number}"))];

    public JsonElement[] Points() => [.. Download().Select(json => JsonSerializer.Deserialize<JsonElement>(json))];

    /// <summary>Opens the valve at a height, and waits for the flow to settle.</summary>
    public Student Pour(double millimetres)
    {
        TankMillimetres = millimetres;
        Virtual.Rig.Pipe.ValveOpen = true;
        Wait(20);
        return this;
    }

    /// <summary>Reads the number that follows some words.</summary>
    public double Number(string words) => double.Parse(Regex.Match(Text, Regex.Escape(words) + " ([0-9.]+)").Groups[1].Value);

    /// <summary>Moves the tank as the display says, until it says these words, and gives the number of moves.</summary>
    public int FollowAdvice(string until = "ON TARGET")
    {
        int moves = 0;
        for (int looks = 0; looks < 100 && !Text.Contains(until, StringComparison.Ordinal); looks++)
        {
            if (Regex.Match(Text, "(RAISE|LOWER) ([0-9.]+) mm") is { Success: true } advice)
            {
                TankMillimetres += double.Parse(advice.Groups[2].Value) * (advice.Groups[1].Value == "RAISE" ? 1 : -1);
                moves++;
            }

            Wait(10);
        }

        Sees(until);
        return moves;
    }

    /// <summary>Records a point, with the tank's height read to half a millimetre unless it is given.</summary>
    public void Record(double? millimetres = null)
    {
        Press("Record");
        Sees("Tank height, mm");
        Enter((millimetres ?? (Math.Round(TankMillimetres * 2) / 2)).ToString("000.0"));
        WaitFor("kept Re");
    }
}
