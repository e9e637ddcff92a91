namespace FlowMeter.Core.Commands;

/// <summary>A group of commands that adds lines to the setup file. They must restore its state onto any meter, and hold no secret.</summary>
internal interface ISetupSource
{
    int SetupLineCount { get; }

    /// <summary>The line at an index from 0.</summary>
    string SetupLine(int index);
}
