using FlowMeter.Core.Ports;

namespace FlowMeter.Core.Supervision;

/// <summary>
/// Remembers across restarts how many starts in a row have failed, and why the board last restarted. A start counts as failed until it
/// has proven itself, because a crash in native code or a brown-out gives no chance to write anything.
/// The file is one line: the format's version, the count as a digit, and the cause.
/// </summary>
internal sealed class StartRecord
{
    private const string FileName = "starts";
    private const byte FormatVersion = (byte)'1';
    private const int HeaderBytes = 4;
    private const int LongestCause = 80;
    private const int FailuresForSafeMode = 3;
    private const int FailuresForConsoleOnly = 6;
    private const int MostFailures = 9;

    private readonly IStoragePort _storage;
    private int _failures;

    /// <summary>Reads what earlier starts left, and notes this one. A missing or damaged file is a clean slate.</summary>
    public StartRecord(IStoragePort storage)
    {
        _storage = storage;
        string cause = Load();
        Cause = cause.Length == 0 && _failures > 0 ? "power lost, reset or crash in the first minute" : cause;
        Mode = _failures >= FailuresForConsoleOnly ? StartMode.ConsoleOnly : _failures >= FailuresForSafeMode ? StartMode.Safe : StartMode.Normal;
        _failures += _failures < MostFailures ? 1 : 0;
        Save(cause);
    }

    /// <summary>Why the board last restarted; empty after an ordinary power-on.</summary>
    public string Cause { get; }

    public StartMode Mode { get; }

    /// <summary>This start has worked, so the next one is a normal one.</summary>
    public void Prove()
    {
        _failures = 0;
        Save("");
    }

    /// <summary>Keeps the cause of the restart that is about to follow.</summary>
    public void Fail(string cause) => Save(cause);

    private static bool IsPrintable(int character) => character is >= ' ' and <= '~' and not '"';

    private string Load()
    {
        byte[]? line = _storage.Read(FileName);
        if (line == null || line.Length is <= HeaderBytes or > HeaderBytes + LongestCause + 1
            || line[0] != FormatVersion || line[2] < '0' || line[2] > '9' || line[line.Length - 1] != '\n')
        {
            return "";
        }

        _failures = line[2] - '0';
        char[] cause = new char[line.Length - HeaderBytes - 1];
        for (int i = 0; i < cause.Length; i++)
        {
            cause[i] = IsPrintable(line[HeaderBytes + i]) ? (char)line[HeaderBytes + i] : '?';
        }

        return new string(cause);
    }

    private void Save(string cause)
    {
        int length = cause.Length < LongestCause ? cause.Length : LongestCause;
        byte[] line = new byte[HeaderBytes + length + 1];
        line[0] = FormatVersion;
        line[1] = line[3] = (byte)' ';
        line[2] = (byte)('0' + _failures);
        for (int i = 0; i < length; i++)
        {
            line[HeaderBytes + i] = (byte)(IsPrintable(cause[i]) ? cause[i] : '?');
        }

        line[line.Length - 1] = (byte)'\n';

        // If the flash fails there is nowhere to say so, and the meter reports that by itself.
        _storage.Write(FileName, line);
    }
}
