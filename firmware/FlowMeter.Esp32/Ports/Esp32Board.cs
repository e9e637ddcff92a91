using System.Net.NetworkInformation;
using FlowMeter.Core.Ports;
using FlowMeter.Core.Supervision;
using nanoFramework.Runtime.Native;

namespace FlowMeter.Esp32.Ports;

/// <summary>What the board knows about itself.</summary>
internal sealed class Esp32Board(StartRecord starts) : ISystemPort
{
    public string Model => "ESP32";

    /// <summary>The Wi-Fi interface's MAC address.</summary>
    public string SerialNumber { get; } = MacAddress();

    public string RestartCause => starts.Mode == StartMode.ConsoleOnly ? starts.Cause + ", and only the console runs" : starts.Cause;

    public bool SafeMode => starts.Mode != StartMode.Normal;

    public long FreeBytes() => long.MaxValue & GC.Run(compactHeap: false);

    private static string MacAddress()
    {
        NetworkInterface[] interfaces = NetworkInterface.GetAllNetworkInterfaces();
        string text = "";
        foreach (byte part in interfaces.Length == 0 ? new byte[6] : interfaces[0].PhysicalAddress)
        {
            text += part.ToString("X2");
        }

        return text;
    }
}
