namespace FlowMeter.Core.Settings;

/// <summary>The meter's settings. The numbers name them in storage, so new ones go at the end.</summary>
public enum Setting
{
    /// <summary>The pipe's inner diameter.</summary>
    Bore = 0,

    /// <summary>The bore's tolerance; 0.5 % of it while not set.</summary>
    BoreTolerance = 1,

    /// <summary>The distance between the taps.</summary>
    Length = 2,

    /// <summary>Its tolerance.</summary>
    LengthTolerance = 3,

    /// <summary>The distance from the inlet to the first tap.</summary>
    Entry = 4,

    /// <summary>Its tolerance.</summary>
    EntryTolerance = 5,

    /// <summary>The whole pipe's length.</summary>
    Total = 6,

    /// <summary>Its tolerance.</summary>
    TotalTolerance = 7,

    /// <summary>The wall's roughness.</summary>
    Roughness = 8,

    /// <summary>Its tolerance.</summary>
    RoughnessTolerance = 9,

    /// <summary>The tank's height, as the user measured it.</summary>
    Head = 10,

    /// <summary>Its tolerance.</summary>
    HeadTolerance = 11,

    /// <summary>The water's temperature where there is no thermometer.</summary>
    Temperature = 12,

    /// <summary>The temperature's tolerance.</summary>
    TemperatureTolerance = 13,

    /// <summary>The tolerance of the balance's span.</summary>
    ScaleTolerance = 14,

    /// <summary>The load cell's capacity.</summary>
    ScaleCapacity = 15,

    /// <summary>Δp's tolerance, as a share of it.</summary>
    PressureTolerance = 16,

    /// <summary>The converter that reads the pressure.</summary>
    PressureAdc = 17,

    /// <summary>The Re up to which flow counts as laminar, without evidence from f.</summary>
    LaminarLimit = 18,

    /// <summary>The Re above which flow counts as turbulent.</summary>
    TurbulentLimit = 19,

    /// <summary>The Wi-Fi network's name. From here to <see cref="TimeServer"/>, a change makes the link anew.</summary>
    WifiName = 20,

    /// <summary>Its password.</summary>
    WifiPassword = 21,

    /// <summary>The MQTT broker's name or address.</summary>
    Broker = 22,

    /// <summary>Its port; 0 is the usual one.</summary>
    BrokerPort = 23,

    /// <summary>The user at the broker.</summary>
    BrokerUser = 24,

    /// <summary>The user's password.</summary>
    BrokerPassword = 25,

    /// <summary>Whether the link uses TLS.</summary>
    Tls = 26,

    /// <summary>The meter's name in topics; the board's serial number while empty.</summary>
    MeterId = 27,

    /// <summary>The SNTP server.</summary>
    TimeServer = 28,

    /// <summary>Whether tare and record may come over MQTT.</summary>
    RemoteCommands = 29,

    /// <summary>Whether the network is on.</summary>
    NetworkEnabled = 30,

    /// <summary>ζ: what the inlet and the fittings lose, as a share of the velocity head.</summary>
    MinorLoss = 31,

    /// <summary>The Re that the user aims at, or 0.</summary>
    Target = 32,

    /// <summary>The Re of the exercise's steps b to d.</summary>
    TrimTarget = 33,

    /// <summary>The first Re of step e. This and the following targets may be 0, to leave the point out.</summary>
    FirstLaminarTarget = 34,

    /// <summary>The second Re of step e.</summary>
    SecondLaminarTarget = 35,

    /// <summary>The third Re of step e.</summary>
    ThirdLaminarTarget = 36,

    /// <summary>The Re of step g.</summary>
    SpotTarget = 37,

    /// <summary>The Re of step h.</summary>
    TurbulentTarget = 38,
}
