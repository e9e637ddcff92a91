namespace FlowMeter.Device.Tests;

/// <summary>What needs the real nanoFramework. Its tools come from no package manager that CI has, so these skip there too.</summary>
[TestClass]
[DoNotParallelize]
public class InterpreterTests
{
    [TestMethod]
    public async Task TheDeviceCheckPrintsTheSameOnNanoClr()
    {
        SkipWithout(NanoTools.MetadataProcessor, NanoTools.Interpreter);

        (_, string printed) = await NanoTools.InterpretAsync(await NanoTools.BuildAsync("tests/NanoBuild/DeviceCheck"));

        string[] expected = [.. Transcript.Lines, ""];
        string[] actual = printed.Split('\n');
        foreach ((string onDotNet, string onNanoClr) in expected.Zip(actual))
        {
            Assert.AreEqual(onDotNet, onNanoClr);
        }

        Assert.HasCount(expected.Length, actual);
    }

    [TestMethod]
    public async Task TheUnitTestsPassOnNanoClr()
    {
        SkipWithout(NanoTools.Assemblies, NanoTools.MetadataProcessor, NanoTools.Interpreter);

        (_, string printed) = await NanoTools.InterpretAsync(await NanoTools.BuildAsync("tests/NanoBuild/UnitTests"));

        string[] results = [.. printed.Split('\n').Where(line => line.StartsWith("Test ", StringComparison.Ordinal))];
        int methods = NanoProjectTests.UnitTestFiles().Sum(file => File.ReadLines(file).Count(line => line.Trim() == "[TestMethod]"));
        Assert.AreEqual("", string.Join('\n', results.Where(line => !line.StartsWith("Test passed", StringComparison.Ordinal))));
        Assert.IsGreaterThanOrEqualTo(methods, results.Length);
    }

    [TestMethod]
    public async Task TheBoardCompilesToAnImageThatFitsTheFlash()
    {
        const long ApplicationAreaBytes = 1792 * 1024;
        SkipWithout(NanoTools.Assemblies, NanoTools.MetadataProcessor);

        string folder = await NanoTools.BuildAsync("tests/NanoBuild/Board");

        long partsBytes = Directory.GetFiles(folder, "*.pe").Sum(file => new FileInfo(file).Length);
        Assert.IsTrue(File.Exists(Path.Combine(folder, "FlowMeter.Esp32.pe")));
        Assert.IsInRange(partsBytes, ApplicationAreaBytes, new FileInfo(Path.Combine(folder, "FlowMeter.Esp32.bin")).Length);
    }

    private static void SkipWithout(params string[] settings)
    {
        if (NanoTools.Lack(settings) is { } remedy)
        {
            Assert.Inconclusive($"Skipped: to run this test, {remedy}.");
        }
    }
}
