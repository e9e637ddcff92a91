using System.Security.Cryptography;
using System.Text;

namespace FlowMeter.Cli.Simulate;

/// <summary>Keeps a second virtual meter out of a state folder, where each would overwrite the other's points.</summary>
internal static class StateLock
{
    /// <summary>Holds the folder until the result is disposed or the process ends. Null where no lock can be made at all.</summary>
    public static IDisposable? Take(string folder)
    {
        // The lock lies elsewhere, so that the folder holds only what a board's flash would.
        string whole = Path.TrimEndingDirectorySeparator(Path.GetFullPath(folder));
        string name = Convert.ToHexString(SHA256.HashData(Encoding.UTF8.GetBytes(whole)), 0, 16);
        string path = Path.Combine(Path.GetTempPath(), $"flowmeter-{name}.lock");
        try
        {
            return new FileStream(path, FileMode.OpenOrCreate, FileAccess.Write, FileShare.None, 1, FileOptions.DeleteOnClose);
        }
        catch (IOException failure) when (File.Exists(path))
        {
            throw new CommandFailedException($"--state: another virtual meter is using '{folder}'. End it, or choose another folder.", failure);
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            return null;
        }
    }
}
