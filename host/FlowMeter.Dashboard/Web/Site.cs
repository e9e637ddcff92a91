using FlowMeter.Dashboard.Mqtt;
using FlowMeter.Dashboard.Recording;
using FlowMeter.Dashboard.Storage;

namespace FlowMeter.Dashboard.Web;

/// <summary>All that the routes draw on.</summary>
internal sealed record Site(Recorder Recorder, History History, IMeterBus Bus, IDemoRig? Demo, TimeProvider Time)
{
    public long NowMs => Time.GetUtcNow().ToUnixTimeMilliseconds();

    public MeterState Meter(string id) =>
        Recorder.Find(id) ?? throw new RequestException(StatusCodes.Status404NotFound, "No meter with this ID has been heard.");

    /// <summary>The period that a request names with <c>last</c> (seconds) or with <c>from</c> and <c>to</c>; without any, all time.</summary>
    public Period PeriodOf(string id, HttpRequest request)
    {
        MeterState meter = Meter(id);
        if (request.Number("last", 1, 1e9) is { } seconds)
        {
            // A live meter's latest reading ends the period, in case its clock and ours differ. Its newest point may be a little later.
            long endMs = meter.IsLive(NowMs) ? meter.Latest!.AtMs : NowMs;
            return new Period(endMs - (long)(seconds * 1000), endMs + 500);
        }

        var period = new Period(request.UnixMs("from") ?? Period.All.FromMs, request.UnixMs("to") ?? Period.All.ToMs);
        return period.LengthMs > 0 ? period : throw new RequestException(StatusCodes.Status400BadRequest, "'from' must lie before 'to'.");
    }
}
