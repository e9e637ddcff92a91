using FlowMeter.Core.Display.Drawing;
using FlowMeter.Core.Exercise;
using FlowMeter.Core.Measuring;
using FlowMeter.Core.Readings;
using FlowMeter.Core.Telemetry;

namespace FlowMeter.Core.Display;

/// <summary>The meter's states in words that are short enough for the display.</summary>
internal static class Wording
{
    /// <summary>Up to eight letters.</summary>
    internal static string Of(Steadiness steadiness) => steadiness switch
    {
        Steadiness.NoFlow => "no flow",
        Steadiness.Changing => "changing",
        Steadiness.Settling => "settling",
        Steadiness.Steady => "steady",
        _ => "",
    };

    /// <summary>Up to ten letters.</summary>
    internal static string Of(Regime regime) => regime switch
    {
        Regime.Laminar => "LAMINAR",
        Regime.Transitional => "TRANSITION",
        Regime.Turbulent => "TURBULENT",
        _ => "",
    };

    /// <summary>Up to five characters.</summary>
    internal static string Of(UplinkStatus link) => link switch
    {
        UplinkStatus.Connecting => "MQTT?",
        UplinkStatus.Online => "MQTT" + Symbols.Good,
        UplinkStatus.Offline => "MQTT" + Symbols.Bad,
        _ => "",
    };

    /// <summary>One line; a move's size follows it.</summary>
    internal static string Of(Advice advice) => advice switch
    {
        Advice.OpenValve => "OPEN THE VALVE",
        Advice.Wait => "WAIT UNTIL STEADY",
        Advice.Raise => "RAISE",
        Advice.Lower => "LOWER",
        Advice.OnTarget => "ON TARGET " + Symbols.Good,
        Advice.NoTarget => "NO TARGET",
        _ => "NO Re TO GO BY",
    };

    /// <summary>One flag in two lines: what is wrong, and what to do.</summary>
    internal static string Of(Causes flag) => flag switch
    {
        Causes.ScaleMissing => "No balance signal:\ncheck the HX711 wires",
        Causes.ScaleUncalibrated => "Balance:\ncalibrate first",
        Causes.Overload => "Balance overloaded:\nempty the vessel",
        Causes.PressureMissing => "No pressure signal:\ncheck cable and ADC",
        Causes.PressureUncalibrated => "Pressure:\ncalibrate first",
        Causes.PressureRange => "Pressure off scale:\nless flow; swap lines",
        Causes.Gap => "Sampling paused:\nwait until steady",
        Causes.MassFalling => "The mass is falling:\nlook for a leak",
        Causes.OutOfRange => "Beyond meter's range:\ncheck sizes and flow",
        Causes.NoBore => "Re and f need a bore:\nset RIG:BORE",
        Causes.NoLength => "f needs the tap span:\nset RIG:LENGth",
        Causes.ZeroOff => "Pressure zero is off:\npress Zero",
        Causes.FrictionImplausible => "f implausible: bleed\nair; check bore, zero",
        Causes.BelowSmooth => "f below smooth pipe:\ncheck bore and zero",
        Causes.EntryLength => "Tap in entry length:\nf high; use less flow",
        Causes.ThermometerMissing => "Thermometer silent:\ncheck its wires",
        Causes.TemperatureAssumed => "20 C is assumed:\nset RIG:TEMPerature",
        _ => "Turbulent spots pass:\nvalues are averages",
    };

    /// <summary>Why a tare or a zero was refused.</summary>
    internal static string Of(ZeroResult result, bool balance) => result switch
    {
        ZeroResult.Flowing => "Water is flowing:\nclose the valve first",
        ZeroResult.Moving => "The signal moves:\nwait, then try again",
        _ => Of(ZeroCauses.Of(result, balance)),
    };
}
