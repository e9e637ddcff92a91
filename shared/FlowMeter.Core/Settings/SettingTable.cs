using System;
using FlowMeter.Core.Measuring;
using FlowMeter.Core.Numerics;
using FlowMeter.Core.Physics;

namespace FlowMeter.Core.Settings;

/// <summary>
/// The one table of settings, which drives their commands, limits, help, storage and the setup file. Rows are made on
/// demand, because code costs flash and objects would cost the scarce heap.
/// </summary>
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
        Setting.Bore => new("RIG:BORE", ValueKind.Length, Millimetre, 100 * Millimetre, Unset, "The pipe's inner diameter"),
        Setting.BoreTolerance => Tolerance("RIG:BORE:TOLerance", 10 * Millimetre, -Pipe.DefaultBoreTolerancePpm),
        Setting.Length => new("RIG:LENGth", ValueKind.Length, 50 * Millimetre, 10 * Metre, Unset, "The distance between the taps"),
        Setting.LengthTolerance => Tolerance("RIG:LENGth:TOLerance", Metre, Pipe.DefaultLengthToleranceNanometres),
        Setting.Entry => new("RIG:ENTRy", ValueKind.Length, 0, 100 * Metre, Unset, "The distance from the inlet to the first tap"),
        Setting.EntryTolerance => Tolerance("RIG:ENTRy:TOLerance", Metre, Pipe.DefaultLengthToleranceNanometres),
        Setting.Total => new("RIG:TOTal", ValueKind.Length, 50 * Millimetre, 200 * Metre, Unset, "The whole pipe's length"),
        Setting.TotalTolerance => Tolerance("RIG:TOTal:TOLerance", Metre, Pipe.DefaultLengthToleranceNanometres),
        Setting.Roughness => new("RIG:ROUGhness", ValueKind.Length, 0, 10 * Millimetre, 0, "The wall's roughness; 0 is smooth"),
        Setting.RoughnessTolerance => Tolerance("RIG:ROUGhness:TOLerance", 10 * Millimetre, 0),
        Setting.Head => new("RIG:HEAD", ValueKind.Length, 0, 100 * Metre, Unset, "The tank's water level above the outlet"),
        Setting.HeadTolerance => Tolerance("RIG:HEAD:TOLerance", Metre, Pipe.DefaultLengthToleranceNanometres),
        Setting.Temperature => new(
            "RIG:TEMPerature", ValueKind.Temperature, 1_000, 95_000, Unset, "The water's temperature, where there is no thermometer"),
        Setting.TemperatureTolerance => new(
            "RIG:TEMPerature:TOLerance", ValueKind.TemperatureDifference, 0, 20_000, Measurement.DefaultTemperatureToleranceMillikelvins, "Its tolerance"),
        Setting.ScaleTolerance => new(
            "SCALe:TOLerance", ValueKind.Share, 0, 200_000, Measurement.DefaultScaleTolerancePpm, "The tolerance of the balance's span"),
        Setting.ScaleCapacity => new(
            "SCALe:CAPacity", ValueKind.Mass, Kilogram / 100, 10_000 * Kilogram, Unset, "The load that counts as an overload"),
        Setting.PressureTolerance => new(
            "PRESsure:TOLerance", ValueKind.Share, 0, 200_000, Measurement.DefaultPressureTolerancePpm, "The tolerance of a pressure"),
        Setting.PressureAdc => new("PRESsure:ADC", ValueKind.Adc, 0, 1, 0, "The converter; a pressure calibration holds for one only"),
        Setting.LaminarLimit => new(
            "REGime:LAMinar", ValueKind.Number, 1800, 10_000, Pipe.DefaultLaminarLimit, "Laminar up to this Re, unless f shows otherwise"),
        Setting.TurbulentLimit => new("REGime:TURBulent", ValueKind.Number, 1800, 100_000, Pipe.DefaultTurbulentLimit, "Turbulent above this Re"),
        _ => throw new ArgumentException("There is no such setting."),
    };

    private static SettingDefinition Tolerance(string header, long maximum, long initial) =>
        new(header, ValueKind.Tolerance, 0, maximum, initial, "Its tolerance, as a length or in %");
}
