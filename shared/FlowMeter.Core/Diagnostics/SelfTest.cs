using FlowMeter.Core.Measuring;
using FlowMeter.Core.Numerics;
using FlowMeter.Core.Readings;
using FlowMeter.Core.Sensors;
using FlowMeter.Core.Settings;
using FlowMeter.Core.Storage;

namespace FlowMeter.Core.Diagnostics;

/// <summary>
/// Names each missing or miswired part in the first three seconds, and again when asked. A script finds the findings in the
/// error queue, so the console stays quiet.
/// </summary>
public sealed class SelfTest
{
    /// <summary>The thermometer needs this many readings for its first temperature.</summary>
    private const int StartReadings = 6;

    private const Faults OfInspection = Faults.ScaleNoisy | Faults.PressureNoisy | Faults.Button;

    private readonly Meter _meter;
    private Inspection? _inspection;
    private int _readingsLeft = StartReadings;
    private Faults _ofParts;
    private Faults _listed;
    private string[] _findings = new string[0];

    internal SelfTest(Meter meter)
    {
        _meter = meter;
        Report(OfStorage());
    }

    /// <summary>Whether the test at start-up is over.</summary>
    public bool IsFinished => _readingsLeft == 0;

    /// <summary>
    /// What the latest test found and is still so, and what is wrong with the flash. The array stays the same until that
    /// changes.
    /// </summary>
    public string[] Findings
    {
        get
        {
            Faults faults = _ofParts | OfStorage();
            if (faults != _listed)
            {
                _listed = faults;
                _findings = FaultWords.List(faults);
            }

            return _findings;
        }
    }

    internal void OnReading(Reading reading)
    {
        if (_readingsLeft == 0)
        {
            _ofParts &= _ofParts == Faults.None ? Faults.None : OfParts() | OfInspection;
            return;
        }

        // While the network holds up all sampling, silence says nothing about a sensor.
        _inspection ??= new Inspection(_meter);
        _inspection.LookAtButtons();
        _readingsLeft = (reading.Flags & Causes.Gap) != 0 ? StartReadings : _readingsLeft - 1;
        if (_readingsLeft == 0)
        {
            Conclude(_inspection);
            _inspection = null;
            Report(_ofParts);
        }
    }

    /// <summary>Ends an inspection, and returns all that is wrong now.</summary>
    internal Faults Conclude(Inspection inspection)
    {
        _ofParts = inspection.Finish() | OfParts();
        return _ofParts | OfStorage();
    }

    /// <summary>Puts each fault into the error queue, or tells a person.</summary>
    internal void Report(Faults faults)
    {
        for (int index = 0; index < FaultWords.Count; index++)
        {
            Faults fault = faults & FaultWords.At(index);
            if (fault != Faults.None)
            {
                _meter.Console.Report(FaultWords.CodeOf(fault), FaultWords.Of(fault));
            }
        }
    }

    private static Faults Of(ChannelState state, Faults silent, Faults stuck, Faults outOfRange) =>
        state == ChannelState.Working ? Faults.None : state == ChannelState.Silent ? silent : state == ChannelState.Stuck ? stuck : outOfRange;

    private Faults OfParts()
    {
        Measurer measurer = _meter.Measurer;
        bool hasTemperature = measurer.Thermometer.Health.State == ChannelState.Working
            || (!measurer.Thermometer.HasAnswered && _meter.Settings.Get(Setting.Temperature) != Fixed.Unknown);
        return Of(measurer.Scale.Health.State, Faults.ScaleSilent, Faults.ScaleStuck, Faults.ScaleSaturated)
            | Of(measurer.Pressure.Health.State, Faults.AdcSilent, Faults.PressureOpen, Faults.PressureRange)
            | (hasTemperature ? Faults.None : Faults.Thermometer)
            | (_meter.Ports.Panel is { DisplayAnswers: false } ? Faults.Display : Faults.None)
            | (_meter.Ports.Board is { SafeMode: true } ? Faults.SafeMode : Faults.None);
    }

    private Faults OfStorage()
    {
        MeterStorage storage = _meter.Storage;
        StoredParts damaged = storage.Damaged;
        return ((damaged & StoredParts.Setup) == 0 ? Faults.None : Faults.SetupLost)
            | ((damaged & StoredParts.Points) == 0 ? Faults.None : Faults.PointsLost)
            | ((damaged & StoredParts.Certificate) == 0 ? Faults.None : Faults.CertificateLost)
            | ((damaged & StoredParts.Run) == 0 ? Faults.None : Faults.RunLost)
            | (storage.IsFailing ? Faults.FlashFailing : Faults.None);
    }
}
