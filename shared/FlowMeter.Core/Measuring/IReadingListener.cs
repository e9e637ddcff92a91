using FlowMeter.Core.Readings;

namespace FlowMeter.Core.Measuring;

/// <summary>Is told of every reading.</summary>
public interface IReadingListener
{
    /// <summary>A new reading. The next one overwrites it.</summary>
    void OnReading(Reading reading);
}
