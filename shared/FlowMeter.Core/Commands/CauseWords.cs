using FlowMeter.Core.Readings;

namespace FlowMeter.Core.Commands;

/// <summary>A flag in words.</summary>
internal static class CauseWords
{
    /// <summary>The words for the gravest of some flags; empty if there is none.</summary>
    internal static string Of(Causes flags)
    {
        for (int index = 0; index < CauseTable.Count; index++)
        {
            if ((flags & CauseTable.At(index)) != 0)
            {
                return CauseTable.Words(index);
            }
        }

        return "";
    }
}
