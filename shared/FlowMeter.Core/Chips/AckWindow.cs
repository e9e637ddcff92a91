namespace FlowMeter.Core.Chips;

/// <summary>Turns an MQTT client's acknowledgements, which come by message ID and in any order, into a count without gaps.</summary>
internal sealed class AckWindow(int size)
{
    private const int Settled = -1;

    private readonly int[] _ids = new int[size];
    private long _sent;

    /// <summary>How many messages, counted from the first, have all been acknowledged.</summary>
    public long Acknowledged { get; private set; }

    public bool HasRoom => _sent - Acknowledged < _ids.Length;

    public void Sent(int id) => _ids[(int)(_sent++ % _ids.Length)] = id;

    /// <summary>Takes an acknowledgement. One for an unknown ID, or a second one, changes nothing.</summary>
    public void Acknowledge(int id)
    {
        for (long message = Acknowledged; message < _sent; message++)
        {
            int slot = (int)(message % _ids.Length);
            _ids[slot] = _ids[slot] == id ? Settled : _ids[slot];
            Acknowledged += message == Acknowledged && _ids[slot] == Settled ? 1 : 0;
        }
    }
}
