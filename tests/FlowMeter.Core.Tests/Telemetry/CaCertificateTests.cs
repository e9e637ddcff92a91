using System.Security.Cryptography;
using System.Security.Cryptography.X509Certificates;
using FlowMeter.Core.Tests.Unit.Telemetry;

namespace FlowMeter.Core.Tests.Telemetry;

[TestClass]
public class CaCertificateTests
{
    private const string Setup = "NET:BROK broker.test;TLS ON;ENAB ON";

    [TestMethod]
    [DataRow("CN=a")]
    [DataRow("CN=ab")]
    [DataRow("CN=abc")]
    public void ACertificateOutlastsARestartAndABackup(string name)
    {
        string pem = NewPem(name);
        var bench = new LinkBench(Setup);
        Assert.AreEqual(0, Enter(bench, pem.Split('\n')));
        bench.Restart();
        Assert.AreEqual(pem + "\n", bench.Run(1).Link.Request.CaCertificate);

        var other = new LinkBench("");
        for (int line = 1; line <= int.Parse(bench.Do("SYST:SET:COUN?"), null); line++)
        {
            other.Do(bench.Do($"SYST:SET? {line}"));
        }

        Assert.AreEqual(pem + "\n", other.Run(1).Link.Request.CaCertificate);
        Assert.AreEqual("1;0", other.Do("NET:CA?;CA NONE;CA?"));
        Assert.AreEqual("", other.Run(1).Link.Request.CaCertificate);
    }

    [TestMethod]
    public void WhatIsNotAWholeCertificateIsRefusedAndTheOldOneStays()
    {
        string old = NewPem("CN=old");
        string[] lines = NewPem("CN=new").Split('\n');
        using var key = ECDsa.Create();
        var bench = new LinkBench(Setup);
        Enter(bench, old.Split('\n'));

        Assert.AreEqual(-222, Enter(bench, [.. lines[..2], .. lines[3..]]));
        Assert.AreEqual(-222, Enter(bench, [.. lines[..3], .. lines[2..]]));
        Assert.AreEqual(-222, Enter(bench, [lines[0], lines[^1]]));
        Assert.AreEqual(-222, Enter(bench, [lines[0], .. Enumerable.Repeat(lines[1], 100)]));
        Assert.AreEqual(-104, Enter(bench, [lines[0], "not base64!", .. lines[1..]]));
        Assert.AreEqual(-221, Enter(bench, lines[1..]));
        Assert.AreEqual(-221, Enter(bench, key.ExportPkcs8PrivateKeyPem().Split('\n')));
        Assert.AreEqual(0, Enter(bench, lines[..^1]));
        Assert.AreEqual(old + "\n", bench.Run(1).Link.Request.CaCertificate);
    }

    [TestMethod]
    public void TheFirstStorageFormatStillOpens()
    {
        const string Fixtures = "tests/FlowMeter.Core.Tests/Telemetry/Fixtures/";
        var bench = new LinkBench(Setup);
        bench.Flash.Write("ca.a", File.ReadAllBytes(Repository.PathOf(Fixtures + "ca-1.bin")));
        bench.Restart();
        Assert.AreEqual(File.ReadAllText(Repository.PathOf(Fixtures + "ca-1.pem")), bench.Run(1).Link.Request.CaCertificate);
    }

    /// <returns>The first error's number, or 0.</returns>
    private static int Enter(LinkBench bench, string[] lines) => lines.Select(line => bench.ErrorOf($"NET:CA {line}")).ToArray().FirstOrDefault(error => error != 0);

    private static string NewPem(string name)
    {
        using var key = ECDsa.Create(ECCurve.NamedCurves.nistP256);
        using X509Certificate2 certificate = new CertificateRequest(name, key, HashAlgorithmName.SHA256)
            .CreateSelfSigned(DateTimeOffset.UnixEpoch, DateTimeOffset.UnixEpoch.AddYears(70));
        return certificate.ExportCertificatePem();
    }
}
