using FlowMeter.Core.Numerics;
using FlowMeter.Core.Physics;
using FlowMeter.Core.Settings;

namespace FlowMeter.Lab.Sheets;

/// <summary>The sizes and tolerances that hold where a sheet has none: those of a setup file, or else of a new meter.</summary>
internal sealed class SheetDefaults(MeterSettings settings)
{
    private readonly long _boreNanometres = settings.Get(Setting.Bore);
    private readonly long _lengthNanometres = settings.Get(Setting.Length);

    public long TemperatureMillicelsius => settings.Get(Setting.Temperature);

    public long TemperatureToleranceMillikelvins => settings.Get(Setting.TemperatureTolerance);

    public long ScaleTolerancePpm => settings.Get(Setting.ScaleTolerance);

    public long PressureTolerancePpm => settings.Get(Setting.PressureTolerance);

    public double? PipeLength => Scaled.To(settings.Get(Setting.Total), Fixed.Billion);

    public static SheetDefaults From(string? setupPath) => new(Setup.Load(setupPath).NewMeter(new RigOptions()).Settings);

    /// <summary>A new pipe, with the row's own bore and length where it has them.</summary>
    public Pipe Pipe(double? bore = null, double? length = null)
    {
        var pipe = new Pipe
        {
            BoreNanometres = bore is null ? _boreNanometres : Scaled.From(bore, Fixed.Billion),
            LengthNanometres = length is null ? _lengthNanometres : Scaled.From(length, Fixed.Billion),
            EntryNanometres = settings.Get(Setting.Entry),
            RoughnessNanometres = settings.Get(Setting.Roughness),
            LaminarLimit = settings.Get(Setting.LaminarLimit),
            TurbulentLimit = settings.Get(Setting.TurbulentLimit),
        };
        long nearestBore = Apply(Setting.Bore, pipe.BoreNanometres);
        Apply(Setting.Length, pipe.LengthNanometres);
        pipe.BoreTolerancePpm = Fixed.MulDiv(settings.Get(Setting.BoreTolerance), Fixed.Million, nearestBore);
        pipe.LengthToleranceNanometres = settings.Get(Setting.LengthTolerance);
        return pipe;
    }

    // A tolerance may be set as a share of its size, so the settings must know the size, as far as their range goes.
    private long Apply(Setting size, long nanometres)
    {
        SettingDefinition row = SettingTable.Of(size);
        long nearest = Fixed.Clamp(nanometres, row.Minimum, row.Maximum);
        settings.TrySet(size, nearest);
        return nearest;
    }
}
