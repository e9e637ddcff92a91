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
    public const int Count = 39;

    private const long Millimetre = Fixed.Million;
    private const long Metre = Fixed.Billion;
    private const long Kilogram = Fixed.Billion;
    private const long LargestTarget = 9_999_999;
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
        Setting.WifiName => new("NETwork:WIFI:NAME", ValueKind.Text, 32, "", "The Wi-Fi network's name (SSID)"),
        Setting.WifiPassword => new("NETwork:WIFI:PASSword", ValueKind.Secret, 64, "", "Its password, which is never given back"),
        Setting.Broker => new("NETwork:BROKer", ValueKind.Host, 128, "", "The MQTT broker's name or IPv4 address, without mqtt:// or a port"),
        Setting.BrokerPort => new("NETwork:PORT", ValueKind.Number, 0, 65_535, 0, "Its port; 0 is 1883, or 8883 with TLS"),
        Setting.BrokerUser => new("NETwork:USER", ValueKind.Text, 64, "", "The user at the broker, or \"\" for none"),
        Setting.BrokerPassword => new("NETwork:PASSword", ValueKind.Secret, 128, "", "The user's password, which is never given back"),
        Setting.Tls => new("NETwork:TLS", ValueKind.Switch, 0, 1, 0, "Encrypts the link, and checks the broker against NETwork:CA"),
        Setting.MeterId => new("NETwork:ID", ValueKind.Name, 32, "", "The meter's name in topics; \"\" stands for its serial number"),
        Setting.TimeServer => new("NETwork:TIME", ValueKind.Host, 128, "pool.ntp.org", "The time server (SNTP)"),
        Setting.RemoteCommands => new("NETwork:REMote", ValueKind.Switch, 0, 1, 0, "Allows tare and record over MQTT"),
        Setting.NetworkEnabled => new("NETwork:ENABle", ValueKind.Switch, 0, 1, 0, "Switches the network on"),
        Setting.MinorLoss => new("RIG:LOSS", ValueKind.Share, 0, 1000 * Fixed.Million, 500_000, "The loss of the inlet and fittings, as a share of u^2/2g"),
        Setting.Target => Target("TARGet:REYNolds", 0, "The Re to aim at, where the guided run sets none; 0 is none"),
        Setting.TrimTarget => new("EXERcise:TARGet:TRIM", ValueKind.Number, 1, LargestTarget, 1600, "The Re of steps b to d"),
        Setting.FirstLaminarTarget => Target("EXERcise:TARGet:FIRSt", 1200, "The first Re of step e; 0 leaves it out"),
        Setting.SecondLaminarTarget => Target("EXERcise:TARGet:SECond", 1400, "The second Re of step e; 0 leaves it out"),
        Setting.ThirdLaminarTarget => Target("EXERcise:TARGet:THIRd", 1600, "The third Re of step e; 0 leaves it out"),
        Setting.SpotTarget => Target("EXERcise:TARGet:SPOTs", 2000, "The Re of step g; 0 leaves it out"),
        Setting.TurbulentTarget => Target("EXERcise:TARGet:TURBulent", 4000, "The Re of step h; 0 leaves it out"),
        _ => throw new ArgumentException("There is no such setting."),
    };

    private static SettingDefinition Target(string header, long initial, string help) => new(header, ValueKind.Number, 0, LargestTarget, initial, help);

    private static SettingDefinition Tolerance(string header, long maximum, long initial) =>
        new(header, ValueKind.Tolerance, 0, maximum, initial, "Its tolerance, as a length or in %");
}
