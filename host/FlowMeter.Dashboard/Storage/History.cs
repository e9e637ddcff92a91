using Microsoft.Data.Sqlite;

namespace FlowMeter.Dashboard.Storage;

/// <summary>Reads what has been stored, oldest first, without holding it all in memory. Any thread may call it.</summary>
internal sealed class History(Database database)
{
    private const string InPeriod = "meter = ?1 AND at_ms BETWEEN ?2 AND ?3";

    /// <summary>The keys that <see cref="Values"/> gives straight from the index.</summary>
    public static IReadOnlyList<string> ChartedKeys { get; } = ["mass_g", "mass_flow_g_s", "dp_pa"];

    public IEnumerable<Stored> Readings(string meter, Period period) =>
        Query(Stored.Read, $"SELECT {Stored.Columns} FROM readings WHERE {InPeriod} ORDER BY at_ms, seq", meter, period);

    /// <summary>The newest points of a period, at most <paramref name="most"/> of them.</summary>
    public IEnumerable<Stored> Points(string meter, Period period, int most = int.MaxValue) => Query(
        Stored.Read,
        $"""
        SELECT * FROM (SELECT {Stored.Columns} FROM points WHERE {InPeriod} AND NOT removed ORDER BY at_ms DESC, id DESC LIMIT {most})
        ORDER BY at_ms, id
        """,
        meter,
        period);

    /// <summary>One quantity against time; NaN where a reading does not have it.</summary>
    public IEnumerable<(long AtMs, double Value)> Values(string meter, string key, Period period) => Query(
        row => (row.GetInt64(0), row.IsDBNull(1) ? double.NaN : row.GetDouble(1)),
        $"SELECT at_ms, {ChartedKeys.Single(column => column == key)} FROM readings WHERE {InPeriod} ORDER BY at_ms",
        meter,
        period);

    private IEnumerable<T> Query<T>(Func<SqliteDataReader, T> read, string sql, string meter, Period period)
    {
        using SqliteConnection connection = database.OpenReader();
        foreach (T row in connection.Rows(read, sql, meter, period.FromMs, period.ToMs))
        {
            yield return row;
        }
    }
}
