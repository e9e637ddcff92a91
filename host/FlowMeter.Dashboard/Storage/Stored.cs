using FlowMeter.Dashboard.Messages;
using Microsoft.Data.Sqlite;

namespace FlowMeter.Dashboard.Storage;

/// <summary>A reading or a point with its place in the history. Times are Unix milliseconds.</summary>
/// <param name="Measurement">What the meter sent.</param>
/// <param name="AtMs">When it was measured.</param>
/// <param name="ByUtc">Whether that is the meter's own word.</param>
/// <param name="ReceivedMs">When it arrived.</param>
/// <param name="Id">Its row, once it has one.</param>
internal sealed record Stored(Measurement Measurement, long AtMs, bool ByUtc, long ReceivedMs, long Id = 0)
{
    /// <summary>The columns that <see cref="Read"/> expects.</summary>
    public const string Columns = "json, at_ms, by_utc, received_ms, id";

    public DateTime At => DateTime.UnixEpoch.AddMilliseconds(AtMs);

    public static Stored Read(SqliteDataReader row) =>
        new(Measurement.FromStore(row.GetString(0)), row.GetInt64(1), row.GetBoolean(2), row.GetInt64(3), row.GetInt64(4));
}
