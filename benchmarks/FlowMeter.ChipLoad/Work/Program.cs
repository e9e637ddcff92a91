using System;

namespace FlowMeter.ChipLoad.Work;

/// <summary>Prints the core's heap and costs, one name and number a line.</summary>
internal static class Program
{
    public static void Main()
    {
        HeapCensus.Run();

        // The 32-bit interpreter is run for its heap alone; a 64-bit one has blocks of 24 bytes.
        TurnCensus.Run();
    }

    public static void Report(string name, long value) => Console.WriteLine(name + " " + value);
}
