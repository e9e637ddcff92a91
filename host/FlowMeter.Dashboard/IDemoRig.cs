namespace FlowMeter.Dashboard;

/// <summary>
/// What a person at a virtual rig can see and touch. Its readings do not pass through here: they come over MQTT like any meter's.
/// Calls come from any thread.
/// </summary>
public interface IDemoRig
{
    /// <summary>The ID under which the rig's meter publishes.</summary>
    string MeterId { get; }

    /// <summary>The display and the controls as they stand.</summary>
    DemoRigState Look();

    /// <summary>Works one control.</summary>
    /// <param name="control">One of <c>head</c>, <c>valve</c>, <c>empty</c>, <c>trip</c>, <c>fault</c>, <c>press</c> and <c>hold</c>.</param>
    /// <param name="value">The height in millimetres, <c>on</c> or <c>off</c>, or the name of a fault or a button.</param>
    /// <returns>Why it was refused, or null if it was done.</returns>
    string? Operate(string control, string value);
}
