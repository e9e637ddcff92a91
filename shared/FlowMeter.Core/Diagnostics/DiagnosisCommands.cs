using FlowMeter.Core.Commands;

namespace FlowMeter.Core.Diagnostics;

/// <summary>The self-test at the console, and the greeting that tells a person of it.</summary>
internal sealed class DiagnosisCommands : ICommandGroup
{
    /// <summary>Long enough for a sensor's silence to show, and short enough to answer within two seconds.</summary>
    private const long WatchMicroseconds = 1_550_000;

    private readonly Meter _meter;

    internal DiagnosisCommands(Meter meter)
    {
        _meter = meter;
        meter.Console.Greeting = Greet;
    }

    public CommandDefinition? Row(int index) => index switch
    {
        0 => new("*TST?", "", "Tests every part: 0 if all work, and else the error queue names each fault", call =>
            Watch(call, new Inspection(_meter), false)),
        1 => new("SYSTem:DIAGnose?", "", "The same test, with raw counts, rates, noise and free memory", call =>
            Watch(call, new Inspection(_meter), true)),
        _ => null,
    };

    private void Watch(CommandCall call, Inspection inspection, bool inFull)
    {
        inspection.LookAtButtons();
        if (call.ElapsedMicroseconds < WatchMicroseconds)
        {
            call.Wait(next => Watch(next, inspection, inFull));
            return;
        }

        Faults faults = _meter.SelfTest.Conclude(inspection);
        if (inFull)
        {
            Diagnosis.Answer(call, _meter, inspection, faults);
            return;
        }

        call.ReplyNumber((int)faults, 0);
        if (call.IsFromPort)
        {
            _meter.SelfTest.Report(faults);
        }
    }

    private void Greet(CommandCall call)
    {
        call.Say(Product.Name + " " + Product.Version + ". HELP lists the commands.");
        if (_meter.Ports.Board is { RestartCause: { Length: > 0 } cause })
        {
            call.Say("The meter restarted itself: " + cause);
        }

        foreach (string finding in _meter.SelfTest.Findings)
        {
            call.Say("Self-test: " + finding);
        }

        if (_meter.Measurer.Scale.Curve == null || _meter.Measurer.Pressure.Curve == null)
        {
            call.Say("This meter is not calibrated: calibrate first. Type CAL to be guided.");
        }
    }
}
