namespace FlowMeter.Panel.Tests;

/// <summary>Saves the frames that tests have checked as PBM pictures, when FLOWMETER_PICTURES names a folder.</summary>
internal static class Pictures
{
    public static void Save(string name, byte[] frame)
    {
        if (Environment.GetEnvironmentVariable("FLOWMETER_PICTURES") is { Length: > 0 } folder)
        {
            IEnumerable<string> lines = Enumerable.Range(0, 64)
                .Select(y => string.Concat(Enumerable.Range(0, 128).Select(x => 1 - ((frame[x + (128 * (y / 8))] >> (y % 8)) & 1))));
            Directory.CreateDirectory(folder);
            File.WriteAllLines(Path.Combine(folder, name + ".pbm"), ["P1 128 64", .. lines]);
        }
    }
}
