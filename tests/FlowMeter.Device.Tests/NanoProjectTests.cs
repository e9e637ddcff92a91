using System.Xml.Linq;

namespace FlowMeter.Device.Tests;

/// <summary>The .nfproj files are built by other tools than the SDK, so nothing else would notice when they fall behind.</summary>
[TestClass]
public class NanoProjectTests
{
    private const string UnitTests = "tests/FlowMeter.Core.NanoTests/NFUnitTest.nfproj";

    private static readonly string[] Projects =
    [
        "firmware/FlowMeter.Core.Base.Nano/FlowMeter.Core.Base.Nano.nfproj",
        "firmware/FlowMeter.Core.Nano/FlowMeter.Core.Nano.nfproj",
        "firmware/FlowMeter.Esp32/FlowMeter.Esp32.nfproj",
        "tests/FlowMeter.DeviceCheck.Nano/FlowMeter.DeviceCheck.Nano.nfproj",
        UnitTests,
    ];

    [TestMethod]
    public void TheUnitTestProjectNamesEveryUnitTestFile()
    {
        string folder = Path.GetDirectoryName(Repository.PathOf(UnitTests))!;
        string[] named = [.. Elements(UnitTests, "Compile").Select(item => Path.GetFullPath(item.Attribute("Include")!.Value.Replace('\\', '/'), folder))];

        Assert.AreEqual("", string.Join(", ", UnitTestFiles().Except(named)), $"Add these to {UnitTests}.");
        Assert.AreEqual("", string.Join(", ", named.Where(file => !File.Exists(file))), $"Remove these from {UnitTests}.");
    }

    [TestMethod]
    public void EachProjectReferencesExactlyThePackagesThatItRestores()
    {
        foreach (string project in Projects)
        {
            IEnumerable<string> restored = Elements(Path.Combine(Path.GetDirectoryName(project)!, "packages.config"), "package")
                .Select(package => $"{package.Attribute("id")!.Value}.{package.Attribute("version")!.Value}");
            IEnumerable<string> referenced = Elements(project, "HintPath").Select(path => path.Value.Split('\\')[^3]).Distinct();

            CollectionAssert.AreEquivalent(restored.ToList(), referenced.ToList(), project);
        }
    }

    [TestMethod]
    public void TheSolutionListsEachProjectAndDoesNotBuildIt()
    {
        string solution = File.ReadAllText(Repository.PathOf("FlowMeter.sln"));
        foreach (string project in Projects)
        {
            string guid = Elements(project, "ProjectGuid").Single().Value;

            Assert.Contains($"\"{project.Replace('/', '\\')}\", \"{guid}\"", solution);
            Assert.DoesNotContain($"{guid}.Debug|Any CPU.Build", solution);
            Assert.DoesNotContain($"{guid}.Release|Any CPU.Build", solution);
        }
    }

    internal static string[] UnitTestFiles() =>
        Directory.GetFiles(Repository.PathOf("tests/FlowMeter.Core.Tests/Unit"), "*.cs", SearchOption.AllDirectories);

    private static IEnumerable<XElement> Elements(string file, string name) =>
        XDocument.Load(Repository.PathOf(file)).Descendants().Where(element => element.Name.LocalName == name);
}
