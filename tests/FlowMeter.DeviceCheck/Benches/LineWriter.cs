namespace FlowMeter.DeviceCheck.Benches;

/// <summary>Takes one line of a bench's transcript.</summary>
internal delegate void LineWriter(string line);
