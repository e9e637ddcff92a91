using FlowMeter.Core.Numerics;
using FlowMeter.Core.Sensors;
using FlowMeter.Core.Settings;

namespace FlowMeter.Core.Calibration;

/// <summary>All that a calibration has gathered, and that changes nothing until it is accepted.</summary>
internal sealed class CalibrationDraft
{
    /// <summary>The rig's sizes, and the water's temperature where there is no thermometer.</summary>
    internal readonly SettingChanges Settings = new();

    /// <summary>The thermometer's new offset, or unknown.</summary>
    internal long OffsetMillikelvins = Fixed.Unknown;

    private readonly PointSeries?[] _series = new PointSeries?[2];
    private readonly CalibrationCurve?[] _given = new CalibrationCurve?[2];
    private readonly bool[] _isGiven = new bool[2];

    /// <summary>Whether accepting would keep anything.</summary>
    internal bool HasResult => Changes(Sensor.Scale) || Changes(Sensor.Pressure) || OffsetMillikelvins != Fixed.Unknown || Settings.Any;

    /// <summary>The zero and the points so far; null before the zero.</summary>
    internal PointSeries? SeriesOf(Sensor sensor) => _series[(int)sensor];

    /// <summary>Whether the sensor has a whole new calibration, or is to lose its old one.</summary>
    internal bool Changes(Sensor sensor) => _isGiven[(int)sensor] || SeriesOf(sensor) is { Count: > 0 };

    /// <summary>Whether it has a zero and nothing more.</summary>
    internal bool IsUnfinished(Sensor sensor) => SeriesOf(sensor) is { Count: 0 };

    internal CalibrationCurve? NodesOf(Sensor sensor) => SeriesOf(sensor) is { Count: > 0 } series ? series.ToNodes() : _given[(int)sensor];

    /// <summary>Starts a sensor afresh, with a zero or with nothing.</summary>
    internal void Restart(Sensor sensor, PointSeries? series)
    {
        _series[(int)sensor] = series;
        _given[(int)sensor] = null;
        _isGiven[(int)sensor] = false;
    }

    /// <summary>Takes a finished calibration from a setup file, where null is none.</summary>
    internal void Give(Sensor sensor, CalibrationCurve? nodes)
    {
        _series[(int)sensor] = null;
        _given[(int)sensor] = nodes;
        _isGiven[(int)sensor] = true;
    }
}
