namespace FlowMeter.Core.Points;

/// <summary>What came of recording, undoing or clearing. <see cref="PointBook.Explain"/> has the words.</summary>
public enum PointOutcome
{
    /// <summary>It is done, and saved.</summary>
    Done,

    /// <summary>The reading is not steady.</summary>
    Unsteady,

    /// <summary>This reading is a point already; the next one comes within half a second.</summary>
    AlreadyRecorded,

    /// <summary>There is no room for another point.</summary>
    Full,

    /// <summary>There is no point to undo.</summary>
    Empty,

    /// <summary>The flash failed, and nothing has changed.</summary>
    NotSaved,
}
