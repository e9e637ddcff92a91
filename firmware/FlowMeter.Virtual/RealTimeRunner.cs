using System.Diagnostics;

namespace FlowMeter.Virtual;

/// <summary>Lets a virtual meter's time run by itself, while other threads work its controls between two ticks.</summary>
/// <param name="meter">From now on, touch it only through <see cref="Use(Action{VirtualMeter})"/>.</param>
/// <param name="speed">Simulated seconds in each real one.</param>
public sealed class RealTimeRunner(VirtualMeter meter, double speed = 1)
{
    /// <summary>Time that is lost beyond this, as on a suspended or overloaded PC, is not made up.</summary>
    private static readonly TimeSpan LongestLag = TimeSpan.FromSeconds(1);

    private readonly Lock _lock = new();

    /// <summary>Runs on a thread of its own until it is told to stop, which is no failure.</summary>
    /// <param name="afterTick">Is called after every tick, and may touch the meter.</param>
    /// <param name="stop">Ends the run.</param>
    public Task RunAsync(Action<VirtualMeter>? afterTick, CancellationToken stop) =>
        Task.Factory.StartNew(() => Run(afterTick, stop), CancellationToken.None, TaskCreationOptions.LongRunning, TaskScheduler.Default);

    /// <summary>Works on the meter between two ticks.</summary>
    public void Use(Action<VirtualMeter> action)
    {
        lock (_lock)
        {
            action(meter);
        }
    }

    /// <summary>Reads from the meter between two ticks. Copy what the meter overwrites, such as a frame.</summary>
    public T Use<T>(Func<VirtualMeter, T> read)
    {
        lock (_lock)
        {
            return read(meter);
        }
    }

    private void Run(Action<VirtualMeter>? afterTick, CancellationToken stop)
    {
        var clock = Stopwatch.StartNew();
        double dueSeconds = 0;
        while (!stop.IsCancellationRequested)
        {
            double nowSeconds = clock.Elapsed.TotalSeconds;
            if (nowSeconds < dueSeconds)
            {
                stop.WaitHandle.WaitOne((int)Math.Min(1000, Math.Ceiling(1000 * (dueSeconds - nowSeconds))));
                continue;
            }

            dueSeconds = Math.Max(dueSeconds, nowSeconds - LongestLag.TotalSeconds) + (VirtualMeter.TickSeconds / speed);
            lock (_lock)
            {
                meter.Advance(VirtualMeter.TickSeconds);
                afterTick?.Invoke(meter);
            }
        }
    }
}
