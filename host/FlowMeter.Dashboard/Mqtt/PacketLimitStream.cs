using System.Net.Sockets;

namespace FlowMeter.Dashboard.Mqtt;

/// <summary>
/// A connection that ends when a packet's header announces an absurd length. MQTTnet would set aside up to 256 MB for it,
/// before it has even seen a password.
/// </summary>
internal sealed class PacketLimitStream(Socket socket, Action onOversized) : NetworkStream(socket)
{
    /// <summary>Well above the largest payload, so that a message which is merely too big costs nobody their connection.</summary>
    public const int MostPacketBytes = 128 * 1024;

    // A packet is one byte of type, its length in groups of seven bits, and that many bytes.
    private int _headerBytes;
    private long _length;
    private long _bodyLeft;

    public override Task<int> ReadAsync(byte[] buffer, int offset, int count, CancellationToken cancellationToken) =>
        ReadAsync(buffer.AsMemory(offset, count), cancellationToken).AsTask();

    public override async ValueTask<int> ReadAsync(Memory<byte> buffer, CancellationToken cancellationToken = default)
    {
        int count = await base.ReadAsync(buffer, cancellationToken);
        Follow(buffer.Span[..count]);
        return count;
    }

    private void Follow(ReadOnlySpan<byte> bytes)
    {
        foreach (byte next in bytes)
        {
            if (_bodyLeft > 0)
            {
                _bodyLeft--;
            }
            else if (_headerBytes++ > 0)
            {
                _length |= (long)(next & 0x7F) << (7 * (_headerBytes - 2));
                if (_length > MostPacketBytes)
                {
                    onOversized();
                    throw new IOException("The packet is too long.");
                }

                if (next < 0x80)
                {
                    (_bodyLeft, _length, _headerBytes) = (_length, 0, 0);
                }
            }
        }
    }
}
