using System.Net;
using System.Net.Sockets;

namespace FlowMeter.Cli.Tests.Mqtt;

[TestClass]
public class SilentBrokerTests
{
    [TestMethod]
    public void ABrokerThatNeverAnswersDoesNotHangAScript()
    {
        // Waiting out each of an hour's 600 attempts would far outlast the limit that Tool sets.
        using var silent = new TcpListener(IPAddress.Loopback, 0);
        silent.Start();
        Tool.Outcome run = Tool.RunWithInput("SIM:WAIT 3600;:NET:STAT?\n", "simulate", "--mqtt", $"mqtt://{silent.LocalEndpoint}");
        Assert.AreEqual((0, "OFFLINE"), (run.ExitCode, run.Output.Trim()));
        Assert.Contains("The broker does not answer.", run.Error);
        Assert.Contains("did not get 7200 of the readings", run.Error);
    }
}
