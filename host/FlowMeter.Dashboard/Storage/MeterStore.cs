using FlowMeter.Dashboard.Messages;
using Microsoft.Data.Sqlite;

namespace FlowMeter.Dashboard.Storage;

/// <summary>The statements that record messages. Each has been committed when it returns. One thread at a time.</summary>
internal sealed class MeterStore(SqliteConnection connection)
{
    private const int RowsAtOnce = 2000;
    private static readonly string[] MeasurementTables = ["readings", "points"];

    public List<(string Id, string? Status, string? Info)> Meters() =>
        [.. connection.Rows(row => (row.GetString(0), row[1] as string, row[2] as string), "SELECT id, status, info FROM meters")];

    public void SaveMeter(string id, string? status, string? info) =>
        connection.Execute("INSERT OR REPLACE INTO meters (id, status, info) VALUES (?1, ?2, ?3)", id, status, info);

    public long? LastRun(string meter, long boot) =>
        connection.Scalar<long?>("SELECT max(id) FROM runs WHERE meter = ?1 AND boot = ?2", meter, boot);

    public long AddRun(string meter, long boot)
    {
        connection.Execute("INSERT INTO runs (meter, boot) VALUES (?1, ?2)", meter, boot);
        return connection.Scalar<long>("SELECT last_insert_rowid()");
    }

    public Stored? LatestReading(string meter) => FirstReading("meter = ?1 ORDER BY at_ms DESC, seq DESC", meter);

    /// <summary>The run's reading with this number, or else the nearest one before it.</summary>
    public Stored? ReadingUpTo(long run, long seq) => FirstReading("run = ?1 AND seq <= ?2 ORDER BY seq DESC", run, seq);

    /// <returns>False if the run has a reading with that number already.</returns>
    public bool AddReading(string meter, long run, Stored reading)
    {
        Measurement sent = reading.Measurement;
        return 1 == connection.Execute(
            """
            INSERT OR IGNORE INTO readings (meter, run, seq, at_ms, by_utc, time_ms, received_ms, json, mass_g, mass_flow_g_s, dp_pa)
            VALUES (?1, ?2, ?3, ?4, ?5, ?6, ?7, ?8, ?9, ?10, ?11)
            """,
            [.. Values(meter, run, reading), sent.Number("mass_g"), sent.Number("mass_flow_g_s"), sent.Number("dp_pa")]);
    }

    /// <summary>Stores a point, unless it is there already. One reading can be recorded twice, so the point's number counts too.</summary>
    public void AddPoint(string meter, long run, Stored point) => connection.Execute(
        """
        INSERT OR IGNORE INTO points (meter, run, seq, at_ms, by_utc, time_ms, received_ms, json, number)
        VALUES (?1, ?2, ?3, ?4, ?5, ?6, ?7, ?8, ?9)
        """,
        [.. Values(meter, run, point), (long)(point.Measurement.Number("point") ?? 0)]);

    /// <summary>Hides a point. Its row stays, so that it does not come back if the meter sends it again.</summary>
    public bool RemovePoint(string meter, long id) =>
        connection.Execute("UPDATE points SET removed = 1 WHERE meter = ?1 AND id = ?2", meter, id) == 1;

    public bool HasPoints(string meter) =>
        connection.Scalar<long>("SELECT EXISTS (SELECT 1 FROM points WHERE meter = ?1 AND NOT removed)", meter) == 1;

    /// <summary>Moves a run's readings and points, from one number on, to the times that a better start time gives.</summary>
    public void Retime(long run, long fromSeq, long originMs, bool overrideUtc)
    {
        foreach (string table in MeasurementTables)
        {
            connection.Execute(
                $"""
                UPDATE {table} SET at_ms = ?3 + time_ms, by_utc = 0
                WHERE run = ?1 AND seq >= ?2 AND (?4 OR NOT by_utc) AND at_ms <> ?3 + time_ms
                """,
                run,
                fromSeq,
                originMs,
                overrideUtc);
        }
    }

    /// <summary>Deletes some of the readings that arrived before a time. Rows are numbered as they arrive, so no index is needed.</summary>
    /// <returns>Whether there may be more.</returns>
    public bool DeleteSomeReadings(long receivedBeforeMs) =>
        0 < connection.Execute(
            "DELETE FROM readings WHERE id IN (SELECT id FROM readings ORDER BY id LIMIT ?1) AND received_ms < ?2",
            RowsAtOnce,
            receivedBeforeMs);

    /// <returns>Whether there may be more.</returns>
    public bool DeleteSomeReadings(string meter) =>
        0 < connection.Execute("DELETE FROM readings WHERE id IN (SELECT id FROM readings WHERE meter = ?2 LIMIT ?1)", RowsAtOnce, meter);

    public void DeleteMeter(string meter)
    {
        using SqliteTransaction transaction = connection.BeginTransaction();
        connection.Execute(
            """
            DELETE FROM readings WHERE meter = ?1;
            DELETE FROM points WHERE meter = ?1;
            DELETE FROM runs WHERE meter = ?1;
            DELETE FROM meters WHERE id = ?1;
            """,
            meter);
        transaction.Commit();
    }

    private static object?[] Values(string meter, long run, Stored stored) =>
        [
            meter,
            run,
            stored.Measurement.Seq,
            stored.AtMs,
            stored.ByUtc,
            stored.Measurement.TimeMs,
            stored.ReceivedMs,
            stored.Measurement.RawText,
        ];

    private Stored? FirstReading(string condition, params object?[] values) =>
        connection.Rows(Stored.Read, $"SELECT {Stored.Columns} FROM readings WHERE {condition} LIMIT 1", values).FirstOrDefault();
}
