using System;

namespace FlowMeter.ChipLoad.Idle;

/// <summary>Prints the free heap. Run with and without the core loaded, it shows what the core takes before any of it is used.</summary>
internal static class Program
{
    public static void Main() => Console.WriteLine("free " + nanoFramework.Runtime.Native.GC.Run(false));
}
