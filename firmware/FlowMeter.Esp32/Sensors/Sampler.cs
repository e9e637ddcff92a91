using System;
using System.Threading;
using FlowMeter.Core.Chips;
using FlowMeter.Core.Measuring;
using FlowMeter.Core.Sensors;

namespace FlowMeter.Esp32.Sensors;

/// <summary>Runs a thread for each sensor, so that a hung chip stops nothing else, and brings their samples into one order of time.</summary>
internal sealed class Sampler
{
    // Three seconds of samples: room for a long answer on the console, or a write to the flash.
    private const int QueuedSamples = 96;
    private const int RetryMilliseconds = 1000;

    private readonly SampleQueue _queue = new(QueuedSamples);

    public void Start(ISensorInput balance, ISensorInput pressure, ISensorInput thermometer)
    {
        Start(Sensor.Scale, balance);
        Start(Sensor.Pressure, pressure);
        Start(Sensor.Thermometer, thermometer);
    }

    /// <summary>Hands over the samples so far, and returns a time that no later sample lies before.</summary>
    public long DrainTo(Measurer measurer)
    {
        long now;
        lock (_queue)
        {
            now = Clock.Microseconds();
        }

        _queue.DrainTo(measurer);
        return now;
    }

    private void Start(Sensor sensor, ISensorInput input) => new Thread(() => Sample(sensor, input)) { Priority = ThreadPriority.Highest }.Start();

    private void Sample(Sensor sensor, ISensorInput input)
    {
        while (true)
        {
            try
            {
                if (input.TryRead(out int value))
                {
                    lock (_queue)
                    {
                        _queue.Add(Clock.Microseconds(), sensor, value);
                    }
                }
            }
            catch (Exception)
            {
                // The core notices the silence and names the sensor.
                Thread.Sleep(RetryMilliseconds);
            }
        }
    }
}
