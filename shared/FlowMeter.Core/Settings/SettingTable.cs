using FlowMeter.Core.Measuring;
using FlowMeter.Core.Numerics;
using FlowMeter.Core.Physics;

namespace FlowMeter.Core.Settings;

/// <summary>The one table of settings. Rows are made on demand, because code costs flash and objects would cost the scarce heap.</summary>
public static class SettingTable
{
    /// <summary>The number of settings.</summary>
    public const int Count = 20;

    private const long Millimetre = Fixed.Million;
    private const long Metre = Fixed.Billion;
    private const long Kilogram = Fixed.Billion;
    private const long Unset = Fixed.Unknown;

    /// <summary>A setting's row.</summary>
    public static SettingDefinition Of(Setting setting) => setting switch
    {
        Setting.Bore => new("RIG:BORE", SettingKind.Length, Millimetre, 100 * Millimetre, Unset, "The pipe's inner diameter"),
        Setting.BoreTolerance => new("RIG:BORE:TOLerance", SettingKind.Length, 0, 10 * Millimetre, Unset, "The bore's tolerance; 0.5 % until set"),
        Setting.Length => new("RIG:LENGth", SettingKind.Length, 50 * Millimetre, 10 * Metre, Unset, "The distance between the taps"),
        Setting.LengthTolerance => LengthTolerance("RIG:LENGth:TOLerance"),
        Setting.Entry => new("RIG:ENTRy", SettingKind.Length, 0, 100 * Metre, Unset, "The distance from the inlet to the first tap"),
        Setting.EntryTolerance => LengthTolerance("RIG:ENTRy:TOLerance"),
        Setting.Total => new("RIG:TOTal", SettingKind.Length, 50 * Millimetre, 200 * Metre, Unset, "The whole pipe's length"),
        Setting.TotalTolerance => LengthTolerance("RIG:TOTal:TOLerance"),
        Setting.Roughness => new("RIG:ROUGhness", SettingKind.Length, 0, 10 * Millimetre, 0, "The wall's roughness; 0 is smooth"),
        Setting.RoughnessTolerance => new("RIG:ROUGhness:TOLerance", SettingKind.Length, 0, 10 * Millimetre, 0, "Its tolerance"),
        Setting.Head => new("RIG:HEAD", SettingKind.Length, 0, 100 * Metre, Unset, "The tank's height above the outlet"),
        Setting.HeadTolerance => LengthTolerance("RIG:HEAD:TOLerance"),
        Setting.Temperature => new("RIG:TEMPerature", SettingKind.Temperature, 1_000, 95_000, Unset, "The water's temperature, without a thermometer"),
        Setting.TemperatureTolerance => new(
            "RIG:TEMPerature:TOLerance", SettingKind.TemperatureDifference, 0, 20_000, Measurement.DefaultTemperatureToleranceMillikelvins, "Its tolerance"),
        Setting.ScaleTolerance => new("SCALe:TOLerance", SettingKind.Share, 0, 200_000, Measurement.DefaultScaleTolerancePpm, "The tolerance of the balance's span"),
        Setting.ScaleCapacity => new("SCALe:CAPacity", SettingKind.Mass, Kilogram / 100, 10_000 * Kilogram, Unset, "The load that counts as an overload"),
        Setting.PressureTolerance => new("PRESsure:TOLerance", SettingKind.Share, 0, 200_000, Measurement.DefaultPressureTolerancePpm, "The tolerance of a pressure"),
        Setting.PressureAdc => new("PRESsure:ADC", SettingKind.Adc, 0, 1, 0, "The converter that reads the pressure"),
        Setting.LaminarLimit => new("REGime:LAMinar", SettingKind.Number, 1800, 10_000, Pipe.DefaultLaminarLimit, "Laminar up to this Re, unless f shows otherwise"),
        _ => new("REGime:TURBulent", SettingKind.Number, 1800, 100_000, Pipe.DefaultTurbulentLimit, "Turbulent above this Re"),
    };

    private static SettingDefinition LengthTolerance(string header) =>
        new(header, SettingKind.Length, 0, Metre, Pipe.DefaultLengthToleranceNanometres, "Its tolerance");
}
