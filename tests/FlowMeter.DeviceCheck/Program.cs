using System;
using FlowMeter.DeviceCheck.Scenarios;

namespace FlowMeter.DeviceCheck;

/// <summary>Runs fixed scenarios through the core and prints all that comes out. .NET and nanoCLR must print the same bytes.</summary>
internal static class Program
{
    // WriteLine would end the lines differently on the two.
    public static void Main() => AllScenarios.Run(line => Console.Write(line + "\n"));
}
