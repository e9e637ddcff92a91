using FlowMeter.Core.Commands;
using FlowMeter.Core.Numerics;
using FlowMeter.Core.Sensors;
using FlowMeter.Core.Settings;

namespace FlowMeter.Core.Calibration;

/// <summary>The CALibrate group, and the calibration's lines in the setup file.</summary>
internal sealed class CalibrationCommands : ICommandGroup, ISetupSource
{
    private const string NodeParameters = "NONE|share[,u95,counts,value,counts,value...]";
    private const long LargestCounts = 1 << 23;
    private const long LargestValue = 100 * Fixed.Trillion;

    private readonly Meter _meter;
    private readonly Calibrator _calibrator;

    internal CalibrationCommands(Meter meter)
    {
        _meter = meter;
        _calibrator = meter.Calibrator;
    }

    public int SetupLineCount => 4;

    public CommandDefinition? Row(int index) => index switch
    {
        0 => new("CALibrate", "", "Guides you through the rig's sizes, the balance, the pressure and the thermometer", Guide),
        1 => new("CALibrate:SCALe:ZERO", "", "Takes the balance's zero, with only the empty vessel on it", call =>
            _calibrator.TakeZero(call, Sensor.Scale, null)),
        2 => new("CALibrate:SCALe:POINt", "mass", "Takes one of up to eight points, with this weight added", call => Point(call, Sensor.Scale)),
        3 => new("CALibrate:SCALe:RESiduals?", "", "The straight line's error at the zero and each point, in kg", call =>
            Residuals(call, Sensor.Scale)),
        4 => new("CALibrate:SCALe:DATA[?]", NodeParameters, "A whole calibration, as the setup file holds it", call =>
            Data(call, Sensor.Scale)),
        5 => new("CALibrate:PRESsure:ZERO", "", "Takes the pressure's zero, with no flow", call =>
            _calibrator.TakeZero(call, Sensor.Pressure, null)),
        6 => new("CALibrate:PRESsure:POINt", "pressure", "Takes one of up to eight points, with this pressure applied", call =>
            Point(call, Sensor.Pressure)),
        7 => new("CALibrate:PRESsure:RESiduals?", "", "A straight line's error at the zero and each point, in Pa", call =>
            Residuals(call, Sensor.Pressure)),
        8 => new("CALibrate:PRESsure:DATA[?]", NodeParameters, "A whole calibration, as the setup file holds it", call =>
            Data(call, Sensor.Pressure)),
        9 => new("CALibrate:TEMPerature:POINt", "temperature", "Finds the thermometer's offset from the water's true temperature", call =>
            Point(call, Sensor.Thermometer)),
        10 => new("CALibrate:TEMPerature:OFFSet[?]", "temperature", "That offset itself, up to 5 K", Offset),
        11 => new("CALibrate:ACCept", "", "Saves the sensors that were calibrated, and leaves the others alone", call =>
            _calibrator.Accept(call)),
        12 => new("CALibrate:ABORt", "", "Drops all that has not been accepted", call => _calibrator.Abort()),
        13 => new("CALibrate:STATe?", "", "Whether the balance and the pressure are calibrated, as 1,1", State),
        _ => null,
    };

    public string SetupLine(int index) => index switch
    {
        0 => "CALibrate:SCALe:DATA " + NodesText(Sensor.Scale),
        1 => "CALibrate:PRESsure:DATA " + NodesText(Sensor.Pressure),
        2 => "CALibrate:TEMPerature:OFFSet " + ValueText.Number(_calibrator.OffsetMillikelvins, 3),
        _ => "CALibrate:ACCept",
    };

    private static int DecimalsOf(Sensor sensor) => sensor == Sensor.Scale ? 9 : 6;

    private static CalibrationCurve? ReadNodes(CommandCall call, ValueKind kind)
    {
        int count = (call.Count / 2) - 1;
        if (count < 2 || call.Count % 2 != 0 || count > PointSeries.MostPoints + 1)
        {
            ErrorCode code = count > PointSeries.MostPoints + 1 ? ErrorCode.ParameterNotAllowed : ErrorCode.MissingParameter;
            call.Fail(code, "Give two uncertainties and two to nine nodes.");
            return null;
        }

        long[] counts = new long[count];
        long[] values = new long[count];
        long absoluteU95 = 0;
        bool read = call.TryNumber(0, ValueKind.Share, 0, Fixed.Million, out long relativeU95Ppm)
            && call.TryNumber(1, kind, 0, LargestValue, out absoluteU95);
        bool rising = true;
        for (int i = 0; read && i < count; i++)
        {
            long value = 0;
            read = call.TryNumber((2 * i) + 2, ValueKind.Number, -LargestCounts, LargestCounts, out long node)
                && call.TryNumber((2 * i) + 3, kind, -LargestValue, LargestValue, out value);
            counts[i] = node;
            values[i] = value;
            rising &= i == 0 || node > counts[i - 1];
        }

        bool sound = rising && CurveFit.IsMonotonic(values);
        if (read && !sound)
        {
            call.Fail(ErrorCode.OutOfRange, "The counts must rise, and the values all rise or all fall.");
        }

        return read && sound ? new CalibrationCurve(counts, values, relativeU95Ppm, absoluteU95) : null;
    }

    private void Guide(CommandCall call)
    {
        if (_meter.Console.BecomeInteractive(call))
        {
            new CalibrationGuide(_meter).Start(call);
        }
        else
        {
            call.Fail(ErrorCode.SettingsConflict, "The guide needs a person at the console.");
        }
    }

    private void Point(CommandCall call, Sensor sensor) => _calibrator.TakePoint(call, sensor, done =>
    {
        if (sensor != Sensor.Thermometer && _calibrator.LatestNodes(sensor) is { } nodes)
        {
            done.Say(CalibrationReport.OfNodes(sensor, nodes, _calibrator.AcceptedNodes(sensor)));
        }

        done.Say("Nothing changes until CALibrate:ACCept.");
    });

    private void Residuals(CommandCall call, Sensor sensor)
    {
        string list = "";
        foreach (long residual in _calibrator.LatestNodes(sensor) is { } nodes ? CurveFit.Residuals(nodes) : new long[] { Fixed.Unknown })
        {
            list += (list == "" ? "" : ",") + ValueText.Number(residual, DecimalsOf(sensor));
        }

        call.Reply(list);
    }

    private void Data(CommandCall call, Sensor sensor)
    {
        if (call.IsQuery)
        {
            call.Reply(NodesText(sensor));
        }
        else if (call.Count == 1 && call.Is(0, "NONE"))
        {
            _calibrator.Draft.Give(sensor, null);
        }
        else if (ReadNodes(call, SensorRules.KindOf(sensor)) is { } nodes)
        {
            _calibrator.Draft.Give(sensor, nodes);
        }
    }

    private string NodesText(Sensor sensor)
    {
        if (_calibrator.AcceptedNodes(sensor) is not { } nodes)
        {
            return "NONE";
        }

        string text = ValueText.Number(nodes.RelativeU95Ppm, 6) + "," + ValueText.Number(nodes.AbsoluteU95, DecimalsOf(sensor));
        for (int i = 0; i < nodes.NodeCount; i++)
        {
            text += "," + ValueText.Number(nodes.CountsAt(i), 0) + "," + ValueText.Number(nodes.ValueAt(i), DecimalsOf(sensor));
        }

        return text;
    }

    private void Offset(CommandCall call)
    {
        const long Largest = Calibrator.LargestOffsetMillikelvins;
        if (call.IsQuery)
        {
            call.ReplyNumber(_calibrator.OffsetMillikelvins, 3);
        }
        else if (call.TryNumber(0, ValueKind.TemperatureDifference, -Largest, Largest, out long offset))
        {
            _calibrator.Draft.OffsetMillikelvins = offset;
        }
    }

    private void State(CommandCall call) =>
        call.Reply((_meter.Measurer.Scale.Curve == null ? "0," : "1,") + (_meter.Measurer.Pressure.Curve == null ? "0" : "1"));
}
