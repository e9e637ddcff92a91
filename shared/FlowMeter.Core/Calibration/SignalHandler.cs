namespace FlowMeter.Core.Calibration;

/// <summary>Takes a signal that has become quiet.</summary>
internal delegate void SignalHandler(SignalWindow window);
