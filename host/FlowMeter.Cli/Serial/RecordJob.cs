namespace FlowMeter.Cli.Serial;

/// <summary>Makes a recording and the setup file that it needs, and says what came of it.</summary>
internal sealed class RecordJob(OutputFile recording, OutputFile setupFile, double? durationSeconds)
{
    public void Run(SerialDevice device, MeterLink link, CancellationToken interrupted)
    {
        List<string> setup = SetupTransfer.Fetch(link);
        SetupTransfer.Save(setup, setupFile);
        Script? script = Console.IsInputRedirected ? new Script(link, InputPump.OfStandardInput()) : null;
        var recorder = new SampleRecorder(link, script, durationSeconds);
        string Kept() => $"{recorder.Seconds:F1} s are recorded; to see them: flowmeter replay {recording.Path} --setup {setupFile.Path}";
        try
        {
            try
            {
                recorder.Run(recording);
            }
            catch (OperationCanceledException) when (interrupted.IsCancellationRequested)
            {
                // That is how a recording without a duration ends.
            }

            bool canAsk = !interrupted.IsCancellationRequested && !link.IsBusy;
            if (canAsk && link.Run("SYSTem:STReam?;STReam OFF") != "1")
            {
                throw new CommandFailedException("The meter restarted or was reset, which ended the recording early.");
            }

            link.Send("SYSTem:STReam OFF");
            if (recorder.Garbled > 0)
            {
                Console.Error.WriteLine($"warning: {recorder.Garbled} lines from {device.Name} were damaged and are left out. Check the cable.");
            }

            if (canAsk)
            {
                script?.CheckErrors();
                if (!SetupTransfer.Fetch(link).SequenceEqual(setup))
                {
                    Console.Error.WriteLine($"warning: the meter's setup changed during the recording. {setupFile.Path} is that of its start.");
                }
            }
        }
        catch (CommandFailedException failure) when (recorder.Seconds > 0)
        {
            throw new CommandFailedException($"{failure.Message} {Kept()}", failure);
        }

        Console.Error.WriteLine(Kept());
    }
}
