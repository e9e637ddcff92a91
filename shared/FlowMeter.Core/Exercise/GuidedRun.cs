using FlowMeter.Core.Numerics;
using FlowMeter.Core.Points;
using FlowMeter.Core.Settings;
using FlowMeter.Core.Storage;

namespace FlowMeter.Core.Exercise;

/// <summary>The way through steps a to h, and the Re that is aimed at, in a run or outside one. The stage outlasts a restart.</summary>
internal sealed class GuidedRun : IPointLabels
{
    internal readonly TankAdvisor Advisor;

    private const int FormatVersion = 1;

    private readonly MeterSettings _settings;
    private readonly StoredFile _file;

    internal GuidedRun(Meter meter)
    {
        _settings = meter.Settings;
        Advisor = new TankAdvisor(meter.Measurer, meter.Settings);
        _file = meter.Storage.Open("run", FormatVersion, StoredParts.Run);
        if (_file.Load() is { } fields)
        {
            Stage = (Stage)Fixed.Clamp(fields.ReadNumber(), (long)Stage.Off, (long)Stage.Complete);
        }
    }

    public char Step => Stage switch
    {
        Stage.Sketch => 'a',
        Stage.Estimate => 'b',
        Stage.Check => 'c',
        Stage.Trim => 'd',
        Stage.FirstLaminar or Stage.SecondLaminar or Stage.ThirdLaminar => 'e',
        Stage.Compare => 'f',
        Stage.Spots => 'g',
        Stage.Turbulent => 'h',
        _ => '\0',
    };

    public long TargetReynolds
    {
        get
        {
            long target = _settings.Get(TargetOf(Stage));
            return target == 0 ? Fixed.Unknown : target;
        }
    }

    internal Stage Stage { get; private set; }

    /// <summary>Whether the present step ends with a point.</summary>
    internal bool TakesPoint => Stage >= Stage.Check && Stage <= Stage.Turbulent && Stage != Stage.Compare;

    /// <summary>Whether that point should lie within 1 % of the target. Step c misses it on purpose, and spots make the flow waver.</summary>
    internal bool NeedsTrim => TakesPoint && Stage != Stage.Check && Stage != Stage.Spots;

    /// <summary>Whether the present step has a target of its own, which takes the place of the user's.</summary>
    internal bool SetsTarget => TargetOf(Stage) != Setting.Target;

    /// <summary>Advises on the present target. The heights are then in the <see cref="Advisor"/>.</summary>
    internal Advice Advise() => Advisor.Advise(_settings.Get(TargetOf(Stage)));

    /// <summary>Goes to a stage. False if that cannot be saved, and then nothing has changed.</summary>
    internal bool TryGoTo(Stage stage)
    {
        var fields = new FieldWriter();
        fields.Write((long)stage);
        if ((stage == Stage && !_file.IsDamaged) || _file.Save(fields))
        {
            Stage = stage;
        }

        return Stage == stage;
    }

    /// <summary>Goes one stage on, or back. A stage whose target is 0 is left out.</summary>
    internal bool TryMove(bool forward)
    {
        Stage stage = Stage;
        do
        {
            stage = (Stage)Fixed.Clamp((long)stage + (forward ? 1 : -1), (long)Stage.Sketch, (long)Stage.Complete);
        }
        while (TargetOf(stage) != Setting.Target && _settings.Get(TargetOf(stage)) == 0);

        return TryGoTo(stage);
    }

    private static Setting TargetOf(Stage stage) => stage switch
    {
        Stage.Estimate or Stage.Check or Stage.Trim => Setting.TrimTarget,
        Stage.FirstLaminar => Setting.FirstLaminarTarget,
        Stage.SecondLaminar => Setting.SecondLaminarTarget,
        Stage.ThirdLaminar => Setting.ThirdLaminarTarget,
        Stage.Spots => Setting.SpotTarget,
        Stage.Turbulent => Setting.TurbulentTarget,
        _ => Setting.Target,
    };
}
