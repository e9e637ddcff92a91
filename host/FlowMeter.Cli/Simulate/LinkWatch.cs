using FlowMeter.Core.Telemetry;
using FlowMeter.Virtual;
using FlowMeter.Virtual.Network;

namespace FlowMeter.Cli.Simulate;

/// <summary>Keeps a fast run in step with its broker, and warns on standard error of what did not get through.</summary>
internal sealed class LinkWatch
{
    private readonly VirtualMeter _meter;
    private readonly MqttLink _link;
    private readonly CancellationToken _interrupted;
    private readonly HashSet<string> _told = [];

    public LinkWatch(VirtualMeter meter, MqttLink link, bool outrunsRealTime, CancellationToken interrupted)
    {
        _meter = meter;
        _link = link;
        _interrupted = interrupted;
        meter.Ticked += () =>
        {
            if (outrunsRealTime)
            {
                link.KeepUp(Uplink, interrupted);
            }

            TellFailure();
        };
    }

    private Uplink Uplink => _meter.Meter.Uplink;

    /// <summary>Delivers what is left when the input has ended.</summary>
    public void Finish()
    {
        _link.Finish(Uplink, _interrupted);
        if (_interrupted.IsCancellationRequested || Uplink.Status == UplinkStatus.Off)
        {
            return;
        }

        TellFailure();
        long readings = Uplink.ReadingsWaiting + Uplink.ReadingsDropped;
        int points = _meter.Meter.Points.Count - _meter.Meter.Points.Acknowledged;
        if (readings + points > 0)
        {
            Console.Error.WriteLine($"flowmeter: warning: The broker did not get {readings} of the readings and {points} of the points.");
        }
    }

    private void TellFailure()
    {
        if (Uplink.Status == UplinkStatus.Offline && _told.Add(Uplink.FailureText))
        {
            Console.Error.WriteLine($"flowmeter: warning: {Uplink.FailureText}");
        }
    }
}
