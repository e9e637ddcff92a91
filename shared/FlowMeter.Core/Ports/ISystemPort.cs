namespace FlowMeter.Core.Ports;

/// <summary>What a board knows about itself.</summary>
public interface ISystemPort
{
    /// <summary>The board's kind, such as "ESP32" or "Virtual".</summary>
    string Model { get; }

    /// <summary>What tells this board from others of its kind, in letters and digits.</summary>
    string SerialNumber { get; }

    /// <summary>Why the board last restarted itself, in words; empty if it did not.</summary>
    string RestartCause { get; }

    /// <summary>Whether start-up has failed so often that the network must stay off.</summary>
    bool SafeMode { get; }

    /// <summary>The free heap, or −1 if the board cannot tell. It may take a while.</summary>
    long FreeBytes();
}
