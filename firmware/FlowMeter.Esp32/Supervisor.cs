using System;
using System.Threading;
using FlowMeter.Core.Supervision;
using nanoFramework.Runtime.Native;

namespace FlowMeter.Esp32;

/// <summary>Stands in for the watchdog that the stock image lacks. It cannot end a hang in native code, which stops it too.</summary>
internal sealed class Supervisor
{
    private readonly StallWatch _watch = new();
    private readonly StartRecord _starts;

    public Supervisor(StartRecord starts)
    {
        _starts = starts;
        new Thread(Watch) { Priority = ThreadPriority.Highest }.Start();
    }

    public void Progress() => _watch.Progress();

    public void Restart(Exception failure) => Restart(failure.GetType().Name + " in the measuring loop");

    private void Restart(string cause)
    {
        try
        {
            _starts.Fail(cause);
        }
        finally
        {
            Power.RebootDevice();
        }
    }

    private void Watch()
    {
        while (true)
        {
            Thread.Sleep(StallWatch.IntervalMilliseconds);
            try
            {
                Act(_watch.Look());
            }
            catch (OutOfMemoryException)
            {
                Restart("out of memory");
            }
        }
    }

    private void Act(LoopHealth health)
    {
        if (health == LoopHealth.Stalled)
        {
            Restart("the measuring loop stalled");
        }
        else if (health == LoopHealth.JustProven)
        {
            _starts.Prove();
        }
    }
}
