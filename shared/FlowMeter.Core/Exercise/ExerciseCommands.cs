using FlowMeter.Core.Commands;
using FlowMeter.Core.Numerics;
using FlowMeter.Core.Points;
using FlowMeter.Core.Readings;
using FlowMeter.Core.Settings;
using FlowMeter.Core.Storage;

namespace FlowMeter.Core.Exercise;

/// <summary>The target Re and the guided run at the console.</summary>
internal sealed class ExerciseCommands(Meter meter, GuidedRun run) : ICommandGroup
{
    private Reading Reading => meter.Measurer.Reading;

    public CommandDefinition? Row(int index) => index switch
    {
        0 => Fresh("TARGet:HEAD?", "The tank's height for the target, with the pipe's losses, in m", call => Height(call, Advisor().RealNanometres)),
        1 => Fresh("TARGet:HEAD:IDEal?", "The same without losses", call => Height(call, Advisor().LossFreeNanometres)),
        2 => Fresh("TARGet:RAISe?", "How far to raise the tank, in m: negative to lower it, 0 within 1 %", call => Height(call, Advisor().RaiseNanometres)),
        3 => Fresh("TARGet:ADVice?", "The same in words", Advise),
        4 => Fresh("EXERcise:STARt", "Begins the guided run at step a", Start),
        5 => new("EXERcise:STEP?", "", "The run's step, a to h, or none or complete", Step),
        6 => Fresh("EXERcise:TASK?", "What the step asks for", call => call.ReplyQuoted(ExerciseWords.Task(run, meter.Settings))),
        7 => new("EXERcise:RECord", "[height]", "Sets RIG:HEAD if it is given, keeps the step's point and goes on", Record),
        8 => Fresh("EXERcise:NEXT", "Goes on without a point", call => Move(call, true)),
        9 => Fresh("EXERcise:BACK", "Goes back; the points stay", call => Move(call, false)),
        10 => new("EXERcise:STOP", "", "Ends the run; the points stay", call => Tell(call, run.TryGoTo(Stage.Off))),
        11 => Fresh("EXERcise:LOSS?", "The loss along the pipe from RIG:HEAD and the flow, in Pa/m", Loss),
        12 => Fresh("EXERcise:SPOTs?", "The spots counted, the latest one's time in s, and the turbulent fraction", Spots),
        _ => null,
    };

    private static void Height(CommandCall call, long nanometres) => call.ReplyNumber(Fixed.MulDiv(nanometres, 1, 1000), 6);

    private CommandDefinition Fresh(string header, string help, CommandHandler handler) => new(header, "", help, meter.Freshness.Then(handler));

    private TankAdvisor Advisor()
    {
        run.Advise();
        return run.Advisor;
    }

    private void Advise(CommandCall call)
    {
        if (run.TargetReynolds != Fixed.Unknown && !run.SetsTarget)
        {
            call.Say(ExerciseWords.BothHeights(run));
        }

        call.ReplyQuoted(ExerciseWords.AdviceOf(run, Reading));
    }

    private void Step(CommandCall call) => call.Reply(run.Stage == Stage.Off ? "none" : run.Stage == Stage.Complete ? "complete" : run.Step.ToString());

    private void Loss(CommandCall call) => call.ReplyNumber(Fixed.MulDiv(run.Advisor.LossMicropascalsPerMetre(), 1, 10_000), 2);

    private void Spots(CommandCall call) => call.Reply(
        ValueText.Number(Reading.Spots, 0) + "," + ValueText.Number(Reading.SpotMilliseconds, 3) + "," + ValueText.Number(Reading.TurbulentFractionMilli, 3));

    private void Start(CommandCall call)
    {
        if (meter.Points.Count > 0)
        {
            call.Say("The meter still holds earlier points, which would go into the report too. POINt:CLEar removes them.");
        }

        Tell(call, run.TryGoTo(Stage.Sketch));
    }

    private void Move(CommandCall call, bool forward)
    {
        if (run.Stage == Stage.Off)
        {
            call.Fail(ErrorCode.SettingsConflict, ExerciseWords.Task(run, meter.Settings));
        }
        else
        {
            Tell(call, run.TryMove(forward));
        }
    }

    private void Tell(CommandCall call, bool saved)
    {
        if (!saved)
        {
            call.Fail(ErrorCode.StorageFault, MeterStorage.FailureWords);
        }
        else if (call.IsInteractive)
        {
            call.Say(ExerciseWords.Task(run, meter.Settings));
        }
    }

    private void Record(CommandCall call)
    {
        long head = meter.Settings.Get(Setting.Head);
        if (!run.TakesPoint)
        {
            call.Fail(ErrorCode.SettingsConflict, "The run is at no step that takes a point. EXERcise:TASK? says what to do.");
        }
        else if (call.Count == 0 && head == Fixed.Unknown)
        {
            call.Fail(ErrorCode.MissingParameter, "Give the tank's height, such as EXERcise:RECord 80mm.");
        }
        else if (call.Count == 0 || call.TryNumber(0, ValueKind.Length, 0, SettingTable.Of(Setting.Head).Maximum, out head))
        {
            if (meter.Settings.TrySet(Setting.Head, head))
            {
                meter.Freshness.Then(Keep)(call);
            }
            else
            {
                Tell(call, false);
            }
        }
    }

    private void Keep(CommandCall call)
    {
        PointOutcome outcome = meter.Points.Record();
        if (outcome == PointOutcome.AlreadyRecorded)
        {
            call.Wait(Keep);
            return;
        }

        if (outcome != PointOutcome.Done)
        {
            call.Fail(outcome == PointOutcome.NotSaved ? ErrorCode.StorageFault : ErrorCode.SettingsConflict, meter.Points.Explain(outcome));
            return;
        }

        call.Say("Point " + meter.Points.Count.ToString() + " is kept, at Re " + ValueText.Rounded(Reading.ReynoldsMicro, 6, 0) + ".");
        if (run.NeedsTrim && run.Advise() != Advice.OnTarget)
        {
            call.Say("That is not within 1 % of the target. To take it again: POINt:UNDo, then EXERcise:BACK.");
        }

        long loss = run.Advisor.LossMicropascalsPerMetre();
        if (run.Stage == Stage.Trim && loss != Fixed.Unknown)
        {
            call.Say("The loss along the pipe is " + ValueText.Rounded(loss, 6, 0) + " Pa/m.");
        }

        Tell(call, run.TryMove(true));
    }
}
