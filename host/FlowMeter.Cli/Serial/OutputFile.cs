namespace FlowMeter.Cli.Serial;

/// <summary>A file that an option names for writing.</summary>
internal sealed class OutputFile
{
    private readonly string _option;

    /// <summary>Refuses, before any work is done, a file that is there already or that has no folder.</summary>
    public OutputFile(string option, string path, bool overwrite)
    {
        _option = option;
        Path = path;
        string? problem = string.IsNullOrWhiteSpace(path) || Directory.Exists(path) ? "is not a file's name"
            : !Directory.Exists(System.IO.Path.GetDirectoryName(System.IO.Path.GetFullPath(path))) ? "is in a folder that does not exist"
            : File.Exists(path) && !overwrite ? "exists. Choose another name, or add --overwrite"
            : null;
        if (problem is not null)
        {
            throw new CommandFailedException($"{option}: '{path}' {problem}.");
        }
    }

    public string Path { get; }

    public StreamWriter Create()
    {
        try
        {
            return new StreamWriter(Path) { NewLine = "\n" };
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            throw new CommandFailedException($"{_option}: {failure.Message}", failure);
        }
    }
}
