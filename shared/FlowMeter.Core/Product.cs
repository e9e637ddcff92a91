namespace FlowMeter.Core;

/// <summary>What the meter calls itself.</summary>
public static class Product
{
    /// <summary>The product's name.</summary>
    public const string Name = "FlowMeter";

    /// <summary>The version of the firmware, the tool and the packages. The build reads it from here.</summary>
    public const string Version = "1.0.0";
}
