using System.Globalization;
using System.Text.RegularExpressions;
using FlowMeter.Hardware.Tests.Readers;

namespace FlowMeter.Hardware.Tests;

/// <summary>Holds the firmware's pins, the schematic and the wiring table against each other.</summary>
[TestClass]
public sealed partial class PinTests
{
    private static readonly Dictionary<string, int> Firmware = PinConstant()
        .Matches(File.ReadAllText(Repository.PathOf("firmware/FlowMeter.Esp32/Pins.cs")))
        .ToDictionary(match => match.Groups[1].Value, match => int.Parse(match.Groups[2].Value, CultureInfo.InvariantCulture));

    [TestMethod]
    [DataRow("PressureAdc", "R6.2 A3.A0")]
    [DataRow("Hx711Clock", "A4.CLK")]
    [DataRow("Hx711Data", "A4.DAT")]
    [DataRow("I2cData", "A3.SDA A5.SDA")]
    [DataRow("I2cClock", "A3.SCL A5.SCL")]
    [DataRow("OneWireRx", "MT3.DQ")]
    [DataRow("OneWireTx", "MT3.DQ")]
    [DataRow("ConsoleRx", "R15.1")]
    [DataRow("ConsoleTx", "A6.RXD")]
    [DataRow("ButtonPage", "SW1.1")]
    [DataRow("ButtonTare", "SW2.1")]
    [DataRow("ButtonZero", "SW3.1")]
    public void AFirmwarePinReachesItsPartOnTheSchematic(string job, string pins)
    {
        string? net = Schematic.Meter.NetOf($"A1.{HeaderName(Firmware[job])}");

        Assert.IsNotNull(net, $"GPIO {Firmware[job]} is not wired.");
        foreach (string pin in Tables.Words(pins))
        {
            Assert.AreEqual(net, Schematic.Meter.NetOf(pin), pin);
        }
    }

    [TestMethod]
    public void TheSchematicWiresOnlyPowerAndTheFirmwaresPinsButNotTheSpareClock()
    {
        IEnumerable<string> signals = Firmware.Where(pin => pin.Key != "Hx711SpareClock").Select(pin => HeaderName(pin.Value));
        IEnumerable<string> wired = Schematic.Meter.Nets.Values.SelectMany(pins => pins)
            .Where(pin => pin.StartsWith("A1.", StringComparison.Ordinal))
            .Select(pin => pin[3..]);

        Assert.AreEqual(Sorted(signals.Concat(["3V3", "5V", "GND"])), Sorted(wired));
    }

    [TestMethod]
    public void TheWiringTableGivesTheFirmwaresPins()
    {
        IEnumerable<string> table = Tables.Under("Wiring")
            .SelectMany(row => Tables.Words(row["Firmware name"]).Zip(Tables.Words(row["ESP32 pin"]), (job, pin) => $"{job}={pin}"));

        Assert.AreEqual(Sorted(Firmware.Select(pin => $"{pin.Key}={HeaderName(pin.Value)}")), Sorted(table));
    }

    [TestMethod]
    public void TheWiringTableGivesEveryNetOfTheSchematic()
    {
        var rows = Tables.Under("Wiring").Where(row => row["Net"] != "none").ToList();

        Assert.AreEqual(Sorted(Schematic.Meter.Nets.Keys), Sorted(rows.Select(row => row["Net"])));
        foreach (var row in rows)
        {
            IEnumerable<string> pins = Tables.Words(row["ESP32 pin"]).Select(pin => $"A1.{pin}").Concat(Tables.Words(row["Joins"]));
            Assert.AreEqual(Sorted(Schematic.Meter.Nets[row["Net"]]), Sorted(pins), row["Net"]);
        }
    }

    [TestMethod]
    public void NoPinIsLeftLoose() => Assert.AreEqual("", Sorted(Schematic.Meter.LoosePins));

    [TestMethod]
    [DataRow("A3.VDD")]
    [DataRow("A4.VDD")]
    [DataRow("A5.VCC")]
    [DataRow("MT3.VDD")]
    [DataRow("U1.8")]
    public void WhatDrivesAnEsp32PinRunsOnItsRail(string supplyPin) => Assert.AreEqual("3V3", Schematic.Meter.NetOf(supplyPin));

    [TestMethod]
    public void EachJobHasAFitPinOfItsOwn()
    {
        Assert.HasCount(Firmware.Count, Firmware.Values.Distinct());
        foreach ((string job, int gpio) in Firmware)
        {
            string? objection = PinRules.Objection(job, gpio);
            Assert.IsNull(objection, $"{job} is on GPIO {gpio}: {objection}.");
        }
    }

    [TestMethod]
    [DataRow("I2cData", 12, "strapping")]
    [DataRow("ButtonTare", 0, "strapping")]
    [DataRow("Hx711SpareClock", 6, "flash")]
    [DataRow("Hx711Data", 11, "flash")]
    [DataRow("ConsoleTx", 1, "debugger")]
    [DataRow("PressureAdc", 25, "ADC2, which Wi-Fi takes")]
    [DataRow("PressureAdc", 21, "no ADC")]
    [DataRow("PressureAdc", 37, "not on the board")]
    [DataRow("ButtonPage", 35, "input only")]
    [DataRow("Hx711Clock", 39, "input only")]
    public void AHarmfulPinIsRejected(string job, int gpio, string reason) => Assert.AreEqual(reason, PinRules.Objection(job, gpio));

    private static string HeaderName(int gpio) => gpio switch
    {
        36 => "VP",
        39 => "VN",
        _ => $"IO{gpio}",
    };

    private static string Sorted(IEnumerable<string> words) => string.Join(' ', words.Order(StringComparer.Ordinal));

    [GeneratedRegex(@"^\s*public const int (\w+) = ([^;]+);", RegexOptions.Multiline)]
    private static partial Regex PinConstant();
}
