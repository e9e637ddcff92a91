namespace FlowMeter.Core.Commands;

/// <summary>The error queue and the status registers of IEEE 488.2.</summary>
internal sealed class StatusModel
{
    internal const int QueueLength = 16;
    internal const int OperationComplete = 1;

    /// <summary>The status byte's summary of its other bits, which cannot itself be enabled.</summary>
    internal const int ServiceRequest = 64;

    /// <summary>The standard event status register.</summary>
    internal int Events = PowerOn;

    internal int EventEnable;
    internal int ServiceEnable;

    private const int DeviceError = 8;
    private const int ExecutionError = 16;
    private const int CommandError = 32;
    private const int PowerOn = 128;

    private const int ErrorQueued = 4;
    private const int MessageAvailable = 16;
    private const int EventSummary = 32;

    private readonly int[] _codes = new int[QueueLength];
    private readonly string?[] _causes = new string?[QueueLength];
    private int _oldest;

    internal int ErrorCount { get; private set; }

    /// <summary>Sets an error's bit among the events.</summary>
    internal void Note(ErrorCode code) => Events |= (int)code > -200 ? CommandError : (int)code > -300 ? ExecutionError : DeviceError;

    /// <summary>Queues an error. In a full queue the newest gives way to "Queue overflow".</summary>
    internal void Add(ErrorCode code, string cause)
    {
        Note(code);
        bool full = ErrorCount == QueueLength;
        ErrorCount += full ? 0 : 1;
        int place = (_oldest + ErrorCount - 1) % QueueLength;
        _codes[place] = (int)(full ? ErrorCode.QueueOverflow : code);
        _causes[place] = full ? "" : cause;
        Events |= full ? DeviceError : 0;
    }

    /// <summary>Takes the oldest error off the queue.</summary>
    internal string TakeError()
    {
        if (ErrorCount == 0)
        {
            return ErrorText.ForScripts(ErrorCode.None, "");
        }

        string error = ErrorText.ForScripts((ErrorCode)_codes[_oldest], _causes[_oldest] ?? "");
        _causes[_oldest] = null;
        _oldest = (_oldest + 1) % QueueLength;
        ErrorCount--;
        return error;
    }

    internal void Clear()
    {
        Events = ErrorCount = 0;
    }

    internal int StatusByte(bool replyWaits)
    {
        int status = (ErrorCount > 0 ? ErrorQueued : 0) | (replyWaits ? MessageAvailable : 0) | ((Events & EventEnable) != 0 ? EventSummary : 0);
        return status | ((status & ServiceEnable) != 0 ? ServiceRequest : 0);
    }
}
