using FlowMeter.Core.Numerics;
using FlowMeter.Core.Points;
using FlowMeter.Core.Settings;

namespace FlowMeter.Core.Commands.Groups;

/// <summary>Recording points and reading them back.</summary>
internal sealed class PointCommands : ICommandGroup
{
    private readonly PointBook _points;
    private readonly Freshness _freshness;

    internal PointCommands(PointBook points, Freshness freshness)
    {
        _points = points;
        _freshness = freshness;
    }

    /// <summary>Whether a point waits for its reading.</summary>
    internal bool IsRecording { get; private set; }

    public CommandDefinition? Row(int index) => index switch
    {
        0 => new("POINt:RECord", "", "Keeps the present reading, if it is steady", Record),
        1 => new("POINt:COUNt?", "", "The number of points", call => call.ReplyNumber(_points.Count, 0)),
        2 => new("POINt:DATA?", "n", "Point n, from 1, as a reading with the rig's sizes", Data),
        3 => new("POINt:UNDo", "", "Removes the last point", call => Finish(call, _points.Undo())),
        4 => new("POINt:CLEar", "", "Removes all points", call => Finish(call, _points.Clear())),
        _ => null,
    };

    private void Record(CommandCall call)
    {
        PointOutcome outcome = _freshness.IsFresh ? _points.Record() : PointOutcome.AlreadyRecorded;
        IsRecording = outcome == PointOutcome.AlreadyRecorded;
        if (IsRecording)
        {
            call.Wait(Record);
        }
        else
        {
            Finish(call, outcome);
        }
    }

    private void Finish(CommandCall call, PointOutcome outcome)
    {
        if (outcome == PointOutcome.Done)
        {
            call.Say("The meter holds " + _points.Count.ToString() + " of " + PointBook.Capacity.ToString() + " points.");
        }
        else
        {
            call.Fail(outcome == PointOutcome.NotSaved ? ErrorCode.StorageFault : ErrorCode.SettingsConflict, _points.Explain(outcome));
        }
    }

    private void Data(CommandCall call)
    {
        if (_points.Count == 0)
        {
            call.Fail(ErrorCode.OutOfRange, "There are no points.");
        }
        else if (call.TryNumber(0, ValueKind.Number, 1, _points.Count, out long number))
        {
            if (_points.Read((int)number) is not { } point)
            {
                call.Fail(ErrorCode.CalibrationLost, "This point is damaged in the flash.");
                return;
            }

            var text = new AsciiText(640);
            point.AppendJson(text);
            call.Reply(text.ToString());
        }
    }
}
