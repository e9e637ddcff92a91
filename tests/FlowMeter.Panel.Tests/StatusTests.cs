using FlowMeter.Core.Ports;
using FlowMeter.Virtual;

namespace FlowMeter.Panel.Tests;

[TestClass]
public sealed class StatusTests
{
    [TestMethod]
    public void AHealthyMeterStartsOnItsMainPage()
    {
        var student = new Student();
        student.Wait(4);
        student.Sees("no flow g/s");

        student.TurnTo("Status");
        student.Sees("MQTT: off Self-test: passed FlowMeter 1.", "status");
        student.Press("Page");
        student.Sees("no flow g/s");
    }

    [TestMethod]
    public void TheSelfTestNamesEveryMissingPartAndThenGivesWay()
    {
        var student = new Student();
        student.Virtual.SetFault(Fault.ScaleHigh);
        student.Virtual.SetFault(Fault.Pressure);
        student.Virtual.SetFault(Fault.Thermometer);
        student.WaitFor("Self-test 1/", 4);
        student.Sees("The HX711 is never ready. Check its power, DOUT and SCK.", "self-test");
        student.WaitFor("DS18B20");
        student.WaitFor("No balance signal");

        student.Virtual.ClearFaults();
        student.TurnTo("Status");
        student.WaitFor("Self-test: passed");
    }

    [TestMethod]
    public void TheRestartsCauseAndSafeModeAreShownAtTheStartAndLater()
    {
        var bench = new Bench(new MeterPorts { Board = new Board("the measuring loop stalled", SafeMode: true) });
        bench.WaitFor("Restarted: the measuring loop stalled", 4);
        bench.Sees("Safe mode", "safe-mode");
        bench.Press("OK");

        bench.TurnTo("Status");
        string first = bench.Text;
        bench.Press("More");
        Assert.Contains("measuring loop stalled", first);
        Assert.Contains("Safe mode", first + bench.Text);
    }

    [TestMethod]
    public void TheLinksStateIsOnTheMainPageAndItsFailureOnTheStatusPage()
    {
        var link = new Link();
        Bench bench = new Bench(new MeterPorts { Network = link }).Pouring();
        Assert.DoesNotContain("MQTT", bench.Text);
        bench.Meter.Console.Run("NET:BROK broker;ENAB ON");
        bench.WaitFor("MQTT?");
        link.State = LinkState.Up;
        bench.WaitFor("MQTT✓");
        bench.Sees("LAMINAR", "display");

        link.Failure = LinkFailure.Wifi;
        link.State = LinkState.Down;
        bench.WaitFor("MQTT✗");
        bench.TurnTo("Status");
        bench.Sees("MQTT: offline. Cannot join the Wi-Fi network. Check its name and password", "status-offline");
    }

    [TestMethod]
    public void TheDisplayFollowsTheGuidedCalibration()
    {
        var student = new Student(new VirtualMeterOptions { Blank = true });
        student.Wait(4);
        Type(student, "", "CAL");
        student.Sees("Calibration 1/4 The rig Type the pipe's inner diameter", "calibration");
        Type(student, "5mm", "1m", "0.8m", "2m", "0");
        student.Sees("2/4 The balance Close the valve");
        Type(student, "");
        student.Sees("Waiting for a quiet signal");
        student.WaitFor("Add a known weight");

        student.Press("Hide");
        student.Sees("calibrate first");
        student.Virtual.Rig.Weight = 0.5;
        student.Wait(3);
        Type(student, "500g");
        student.WaitFor("Press Enter to go on");
        Type(student, "quit");
        student.Sees("calibrate first");
    }

    private static void Type(Student student, params string[] lines)
    {
        foreach (string line in lines)
        {
            student.Virtual.Serial.Type(line + "\r");
            student.Wait(1);
        }
    }

    private sealed record Board(string RestartCause, bool SafeMode) : ISystemPort
    {
        public string Model => "Bench";

        public string SerialNumber => "1";

        public long FreeBytes() => -1;
    }

    private sealed class Link : INetworkPort
    {
        public LinkState State { get; set; }

        public LinkFailure Failure { get; set; }

        public long UtcMilliseconds => long.MinValue;

        public long Acknowledged { get; private set; }

        public void Connect(LinkRequest request) => State = Failure == LinkFailure.None ? LinkState.Connecting : LinkState.Down;

        public void Disconnect() => State = LinkState.Down;

        public bool TryPublish(MqttMessage message) => ++Acknowledged > 0;

        public MqttMessage Receive() => null;
    }
}
