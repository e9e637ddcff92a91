namespace FlowMeter.Core.Chips;

/// <summary>A 1-Wire bus with at most one chip on it.</summary>
internal interface IOneWireBus
{
    /// <summary>Resets the bus; true when something signals its presence.</summary>
    bool Reset();

    /// <summary>Sends a byte and returns what the line carried meanwhile. Sending 0xFF reads a byte.</summary>
    byte Exchange(byte value);
}
