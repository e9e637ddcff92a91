using System.Diagnostics;

namespace FlowMeter.Tests.Support;

/// <summary>Sends a POSIX signal to a process that the test has started.</summary>
internal static class Signal
{
    public static void Send(Process process, string name)
    {
        using var shell = Process.Start(Needs.Program("sh"), ["-c", $"kill -s {name} {process.Id}"]);
        shell.WaitForExit();
    }
}
