using FlowMeter.Core.Numerics;
using FlowMeter.Core.Physics;
using FlowMeter.Core.Settings;

namespace FlowMeter.Lab.Sheets;

/// <summary>The sizes and tolerances that hold where a sheet has none: those of a setup file, or else of a new meter.</summary>
internal sealed class SheetDefaults(MeterSettings settings)
{
    public long TemperatureMillicelsius => settings.Get(Setting.Temperature);

    public long TemperatureToleranceMillikelvins => settings.Get(Setting.TemperatureTolerance);

    public long ScaleTolerancePpm => settings.Get(Setting.ScaleTolerance);

    public long PressureTolerancePpm => settings.Get(Setting.PressureTolerance);

    public double? PipeLength => Scaled.To(settings.Get(Setting.Total), Fixed.Billion);

    public static SheetDefaults From(string? setupPath) => new(Setup.Load(setupPath).NewMeter(new RigOptions()).Settings);

    /// <summary>A new pipe; the bore's tolerance depends on the bore, if the row has its own.</summary>
    public Pipe Pipe(double? bore = null)
    {
        long nanometres = bore is null ? settings.Get(Setting.Bore) : Scaled.From(bore, Fixed.Billion);
        long tolerancePpm = nanometres > 0 ? Fixed.MulDiv(settings.Get(Setting.BoreTolerance), Fixed.Million, nanometres) : Fixed.Unknown;
        return new Pipe
        {
            BoreNanometres = nanometres,
            BoreTolerancePpm = tolerancePpm == Fixed.Unknown ? Core.Physics.Pipe.DefaultBoreTolerancePpm : tolerancePpm,
            LengthNanometres = settings.Get(Setting.Length),
            LengthToleranceNanometres = settings.Get(Setting.LengthTolerance),
            EntryNanometres = settings.Get(Setting.Entry),
            RoughnessNanometres = settings.Get(Setting.Roughness),
            LaminarLimit = settings.Get(Setting.LaminarLimit),
            TurbulentLimit = settings.Get(Setting.TurbulentLimit),
        };
    }
}
