namespace FlowMeter.Core.Commands;

/// <summary>Asks a person questions at the console. A line with a colon or a question mark in it is still a command.</summary>
internal interface IDialog
{
    /// <summary>The short question that stands where the prompt would.</summary>
    string Prompt { get; }

    /// <summary>Takes the answer as its one parameter, or none for Enter alone. It may wait, as any command may.</summary>
    void Answer(CommandCall call);

    /// <summary>The person has left, by Ctrl+C or by making the console quiet.</summary>
    void Cancel();
}
