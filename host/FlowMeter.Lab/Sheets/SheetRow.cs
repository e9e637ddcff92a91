using FlowMeter.Core.Measuring;
using FlowMeter.Core.Numerics;
using FlowMeter.Core.Physics;
using FlowMeter.Core.Readings;

namespace FlowMeter.Lab.Sheets;

/// <summary>The result for one row of a data sheet.</summary>
public sealed record SheetRow
{
    internal SheetRow(int line, Reading reading, Pipe pipe)
    {
        Line = line;
        Reading = reading;
        Pipe = pipe;
    }

    /// <summary>The row's line in the file.</summary>
    public int Line { get; }

    /// <summary>What the meter's core makes of it.</summary>
    public Reading Reading { get; }

    /// <summary>The step of the lab exercise that it belongs to, a to h.</summary>
    public char? Step { get; internal init; }

    internal Pipe Pipe { get; }

    /// <summary>What was measured; null on a sheet that states only Re and f.</summary>
    internal Measurement? Measurement { get; init; }

    internal Liquid? Liquid { get; init; }

    internal double? TankHeight { get; init; }

    internal double? PipeLength { get; init; }

    internal double? TargetRe { get; init; }

    /// <summary>The k/d that the sheet or the user states.</summary>
    internal double? RelativeRoughness { get; init; }

    internal bool IsLaminar => Reading.Regime == Regime.Laminar;

    internal bool IsTurbulent => Reading.Regime == Regime.Turbulent;

    internal double? Bore => Scaled.To(Pipe.BoreNanometres, Fixed.Billion);

    internal double? Length => Scaled.To(Pipe.LengthNanometres, Fixed.Billion);

    internal double? EntryLength => Scaled.To(Pipe.EntryNanometres, Fixed.Billion);

    internal double? Re => Reading.ReynoldsMicro > 0 ? Scaled.To(Reading.ReynoldsMicro, Fixed.Million) : null;

    internal double? ReU95 => Scaled.To(Reading.ReynoldsU95Micro, Fixed.Million);

    internal double? F => Scaled.To(Reading.FrictionPico, Fixed.Trillion);

    internal double? FU95 => Scaled.To(Reading.FrictionU95Pico, Fixed.Trillion);

    internal double? Velocity => Scaled.To(Reading.VelocityNanometresPerSecond, Fixed.Billion);

    internal double? Pressure => Scaled.To(Reading.PressureMicropascals, Fixed.Million);

    /// <summary>The result as one flat JSON object: <c>row</c>, and those keys of a reading that apply.</summary>
    public string ToJson()
    {
        var members = new AsciiText(448);
        ReadingJson.AppendMembers(members, Reading);
        ReadingJson.AppendMember(members, "tank_height_mm", Scaled.From(TankHeight, Fixed.Million), 3);
        return $"{{\"row\":{Line},{(Step is null ? "" : $"\"step\":\"{Step}\",")}{members}}}";
    }
}
