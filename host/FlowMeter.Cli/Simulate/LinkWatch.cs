using FlowMeter.Core.Telemetry;
using FlowMeter.Virtual;
using FlowMeter.Virtual.Network;

namespace FlowMeter.Cli.Simulate;

/// <summary>Keeps a fast run in step with its broker, and warns on standard error of what did not get through.</summary>
internal sealed class LinkWatch
{
    /// <summary>Leaves room in the outbox for the pause before the next attempt.</summary>
    private const int NearlyFull = Uplink.MostReadingsWaiting - 20;

    private readonly VirtualMeter _meter;
    private readonly MqttLink _link;
    private readonly CancellationToken _interrupted;
    private readonly HashSet<string> _told = [];

    /// <param name="meter">The meter.</param>
    /// <param name="link">Its network.</param>
    /// <param name="speed">The speed of its time, or null in a script, whose every line should find the link up to date.</param>
    /// <param name="interrupted">Ends any wait.</param>
    public LinkWatch(VirtualMeter meter, MqttLink link, double? speed, CancellationToken interrupted)
    {
        _meter = meter;
        _link = link;
        _interrupted = interrupted;
        meter.Ticked += () =>
        {
            if (speed is null || (speed > 1 && Uplink.ReadingsWaiting >= NearlyFull))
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
        int points = _meter.Meter.Points.Waiting;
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
