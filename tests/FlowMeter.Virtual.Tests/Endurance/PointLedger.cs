using System.Globalization;

namespace FlowMeter.Virtual.Tests.Endurance;

/// <summary>Records points at the console and keeps its own copy of each, which both the flash and the broker must go on matching.</summary>
internal sealed class PointLedger
{
    private const int PointsInABatch = 60;

    private readonly VirtualMeter _meter;
    private readonly FlakyNetwork _network;
    private readonly List<string> _points = [];
    private readonly HashSet<string> _published = [];

    public PointLedger(VirtualMeter meter, FlakyNetwork network)
    {
        _meter = meter;
        _network = network;
        network.Arrived += (topic, payload) => _ = topic == "point" && _published.Add(payload);
    }

    public long Recorded { get; private set; }

    /// <summary>The points that were missing or changed in the flash, or that never reached the broker.</summary>
    public long Lost { get; private set; }

    public void Record()
    {
        // If the power goes during the save, the point may be there or not.
        long boot = _meter.Reading.Boot;
        bool confirmed = _meter.Send("*CLS;POINt:RECord;:SYSTem:ERRor:COUNt?") == "0" && _meter.Reading.Boot == boot;
        if (int.Parse(_meter.Send("POINt:COUNt?"), CultureInfo.InvariantCulture) > _points.Count)
        {
            _points.Add(Read(_points.Count + 1));
            Recorded++;
        }
        else
        {
            Lost += confirmed ? 1 : 0;
        }

        if (_points.Count == PointsInABatch)
        {
            Settle();
        }
    }

    /// <summary>Mends the network and the flash, checks every point, and clears them.</summary>
    public void Settle()
    {
        _network.IsOut = false;
        _meter.SetFault(Fault.Flash, on: false);
        _meter.Flash.BytesUntilPowerCut = null;
        _meter.AdvanceUntil(() => _points.TrueForAll(_published.Contains), limitSeconds: 60);
        Lost += _points.Index().Count(point => !_published.Contains(point.Item) || Read(point.Index + 1) != point.Item);
        _meter.Send("POINt:CLEar");
        _points.Clear();
        _published.Clear();
    }

    private string Read(int number) => _meter.Send($"POINt:DATA? {number}");
}
