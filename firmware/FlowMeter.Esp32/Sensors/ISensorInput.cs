namespace FlowMeter.Esp32.Sensors;

/// <summary>A sensor that is read on a thread of its own, so that it may wait for its chip. It opens its bus at the first read.</summary>
internal interface ISensorInput
{
    /// <summary>Waits until the next sample is due, and takes it. False if the chip has none.</summary>
    bool TryRead(out int value);
}
