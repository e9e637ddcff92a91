namespace FlowMeter.Core.Commands;

/// <summary>Carries out a command. It reports trouble through <see cref="CommandCall.Fail"/>, and never throws.</summary>
public delegate void CommandHandler(CommandCall call);
