namespace FlowMeter.Core.Supervision;

/// <summary>How much of the meter a board starts.</summary>
internal enum StartMode
{
    /// <summary>All of it.</summary>
    Normal,

    /// <summary>All but the network.</summary>
    Safe,

    /// <summary>The console alone, for when safe mode fails too. What is stored is neither read nor touched.</summary>
    ConsoleOnly,
}
