namespace FlowMeter.Core.Supervision;

/// <summary>
/// Tells a stalled measuring loop from a frozen interpreter. It counts its own looks and never time: a DNS look-up or a TLS handshake
/// stops the supervisor too, so however long that takes, it is one look.
/// </summary>
internal sealed class StallWatch
{
    /// <summary>The pause between two calls of <see cref="Look"/>.</summary>
    public const int IntervalMilliseconds = 1000;

    /// <summary>This many looks in a row without progress are a stall.</summary>
    public const int StalledLooks = 20;

    /// <summary>This many looks that saw progress are a good start. The first attempt on the network falls within them.</summary>
    public const int ProvingLooks = 60;

    private bool _progressed;
    private int _idleLooks;
    private int _goodLooks;

    /// <summary>Called by the measuring loop on each pass.</summary>
    public void Progress() => _progressed = true;

    public LoopHealth Look()
    {
        if (!_progressed)
        {
            return ++_idleLooks >= StalledLooks ? LoopHealth.Stalled : LoopHealth.Running;
        }

        _progressed = false;
        _idleLooks = 0;
        return _goodLooks < ProvingLooks && ++_goodLooks == ProvingLooks ? LoopHealth.JustProven : LoopHealth.Running;
    }
}
