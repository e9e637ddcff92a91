namespace FlowMeter.Core.Ports;

/// <summary>The console's line. The core calls it from <see cref="Meter.Step"/>, so neither call may wait or throw.</summary>
public interface ISerialPort
{
    /// <summary>Takes up to <paramref name="count"/> bytes that have arrived, and returns how many.</summary>
    int Read(byte[] buffer, int offset, int count);

    /// <summary>Sends bytes. The buffer is reused after the call.</summary>
    void Write(byte[] buffer, int offset, int count);
}
