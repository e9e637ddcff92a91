using FlowMeter.Core.Commands;
using FlowMeter.Core.Numerics;
using FlowMeter.Core.Readings;
using FlowMeter.Core.Settings;

namespace FlowMeter.Core.Exercise;

/// <summary>The advice and the steps' tasks, in sentences for the console.</summary>
internal static class ExerciseWords
{
    private const string Record = "EXERcise:RECord with the height that you measure, such as EXER:REC 80mm.";
    private const string Trim = "Follow TARGet:ADVice? until it is on target. Then " + Record;

    /// <summary>What to do now about the target.</summary>
    internal static string AdviceOf(GuidedRun run, Reading reading)
    {
        Advice advice = run.Advise();
        long move = run.Advisor.RaiseNanometres;
        string by = move == Fixed.Unknown ? "" : " by " + Heights.Words(move);
        string reynolds = "Re is " + ValueText.Rounded(reading.ReynoldsMicro, 6, 0) + ".";
        return advice switch
        {
            Advice.NoTarget => "There is no target. Set TARGet:REYNolds.",
            Advice.NoReynolds when run.Advisor.LossFreeNanometres == Fixed.Unknown => "The bore is not known. Set RIG:BORE.",
            Advice.NoReynolds => "The balance gives no mass. SYSTem:DIAGnose? says why.",
            Advice.OpenValve => "There is no flow. Open the valve.",
            Advice.Raise => "Raise the tank" + by + ". " + reynolds,
            Advice.Lower => "Lower the tank" + by + ". " + reynolds,
            Advice.OnTarget => "On target. " + reynolds,
            _ => "Wait until the flow is steady.",
        };
    }

    /// <summary>Both heights for the present target.</summary>
    internal static string BothHeights(GuidedRun run)
    {
        run.Advise();
        long real = run.Advisor.RealNanometres;
        return LossFree(run) + (real != Fixed.Unknown ? " With them it needs about " + Heights.Words(real) + "."
            : run.Advisor.LossFreeNanometres != Fixed.Unknown ? " The height with losses needs a RIG:TOTal that reaches past the taps." : "");
    }

    /// <summary>What the present step asks for.</summary>
    internal static string Task(GuidedRun run, MeterSettings settings) => run.Stage switch
    {
        Stage.Off => "No run is under way. EXERcise:STARt begins one.",
        Stage.Sketch => "Step a. Sketch the rig and explain it: bore " + Size(settings, Setting.Bore) + ", inlet to first tap "
            + Size(settings, Setting.Entry) + ", tap to tap " + Size(settings, Setting.Length) + ", whole pipe " + Size(settings, Setting.Total)
            + ". Then EXERcise:NEXT.",
        Stage.Estimate => "Step b. Estimate the tank's height from H = u^2/2g. " + LossFree(run) + " Then EXERcise:NEXT.",
        Stage.Check => "Step c. " + LossFree(run) + " Set that height, open the valve and see what Re it gives. When it is steady, " + Record,
        Stage.Trim => "Step d. Trim the flow. " + BothHeights(run) + " " + Trim,
        Stage.Compare => "Step f. Compare your points with the Moody chart: laminar f is 64/Re. Then EXERcise:NEXT.",
        Stage.Spots => "Step g. " + BothHeights(run) + " Set that height, disturb the inlet, and watch the ink and the outflow's angle. "
            + "EXERcise:SPOTs? counts and times the spots. Then " + Record,
        Stage.Turbulent => "Step h. Measure turbulent flow. " + BothHeights(run) + " " + Trim,
        Stage.Complete => "The run is complete. Close the valve, download the points and make the report. EXERcise:STOP ends the run.",
        _ => "Step e. Measure a laminar point. " + BothHeights(run) + " " + Trim,
    };

    private static string LossFree(GuidedRun run)
    {
        run.Advise();
        long height = run.Advisor.LossFreeNanometres;
        return height == Fixed.Unknown
            ? "The heights need RIG:BORE and a target."
            : "Without losses, Re " + run.TargetReynolds.ToString() + " needs " + Heights.Words(height) + ".";
    }

    private static string Size(MeterSettings settings, Setting setting) => ValueText.WithUnit(ValueKind.Length, settings.Get(setting));
}
