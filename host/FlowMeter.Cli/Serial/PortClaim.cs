using System.Runtime.InteropServices;
using System.Text;
using Microsoft.Win32.SafeHandles;

namespace FlowMeter.Cli.Serial;

/// <summary>
/// Linux lets two programs open one port, and each then gets half of the bytes. This takes the advisory lock that picocom and
/// pySerial also take. .NET's own file locks will not do, because they open a port in a way that can wait for a carrier.
/// </summary>
internal static class PortClaim
{
    private const int ReadWriteWithoutWaiting = 0x2 | 0x100 | 0x800 | 0x80000; // O_RDWR, O_NOCTTY, O_NONBLOCK, O_CLOEXEC
    private const int LockWithoutWaiting = 2 | 4; // LOCK_EX, LOCK_NB
    private const int PermissionDenied = 13;
    private const int DeviceBusy = 16;

    /// <summary>The lock, which lasts until it is disposed of; null on other systems.</summary>
    public static IDisposable? Take(string name)
    {
        if (!OperatingSystem.IsLinux())
        {
            return null;
        }

        int descriptor = Open(Encoding.UTF8.GetBytes(name + '\0'), ReadWriteWithoutWaiting);
        if (descriptor < 0)
        {
            throw Marshal.GetLastPInvokeError() switch
            {
                DeviceBusy => Busy(name),
                PermissionDenied => new($"--port: you may not use {name}. Join the group that owns it, usually dialout, and log in again."),
                int error => new($"--port: {name} cannot be opened: {Marshal.GetPInvokeErrorMessage(error)}. {SerialDevice.Choices()}"),
            };
        }

        var handle = new SafeFileHandle(descriptor, ownsHandle: true);
        if (Lock(descriptor, LockWithoutWaiting) == 0)
        {
            return handle;
        }

        handle.Dispose();
        throw Busy(name);
    }

    public static CommandFailedException Busy(string name) => new($"--port: {name} is busy. Close the other program that is using it.");

    [DllImport("libc", EntryPoint = "open", SetLastError = true)]
    private static extern int Open(byte[] path, int flags);

    [DllImport("libc", EntryPoint = "flock")]
    private static extern int Lock(int descriptor, int operation);
}
