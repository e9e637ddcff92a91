using Microsoft.Data.Sqlite;

namespace FlowMeter.Dashboard.Storage;

/// <summary>The tables, and the steps that bring an older database up to date.</summary>
internal static class Schema
{
    // "FlMr", which tells our databases from other programs'.
    private const long ApplicationId = 0x466C4D72;

    // Step n makes version n + 1. A step that has been released never changes, and the tests keep a database of each version.
    private static readonly string[] Steps =
    [
        """
        CREATE TABLE dashboard (client_id TEXT NOT NULL);
        INSERT INTO dashboard VALUES ('flowdash' || lower(hex(randomblob(6))));

        CREATE TABLE meters (id TEXT PRIMARY KEY, status TEXT, info TEXT);

        CREATE TABLE runs (id INTEGER PRIMARY KEY AUTOINCREMENT, meter TEXT NOT NULL, boot INTEGER NOT NULL);
        CREATE INDEX runs_by_boot ON runs (meter, boot);

        CREATE TABLE readings (
            id INTEGER PRIMARY KEY, meter TEXT NOT NULL, run INTEGER NOT NULL, seq INTEGER NOT NULL,
            at_ms INTEGER NOT NULL, by_utc INTEGER NOT NULL, time_ms INTEGER, received_ms INTEGER NOT NULL,
            mass_g REAL, mass_flow_g_s REAL, dp_pa REAL, json TEXT NOT NULL,
            UNIQUE (run, seq));
        CREATE INDEX readings_by_time ON readings (meter, at_ms, seq, mass_g, mass_flow_g_s, dp_pa);

        CREATE TABLE points (
            id INTEGER PRIMARY KEY AUTOINCREMENT, meter TEXT NOT NULL, run INTEGER NOT NULL, seq INTEGER NOT NULL,
            at_ms INTEGER NOT NULL, by_utc INTEGER NOT NULL, time_ms INTEGER, received_ms INTEGER NOT NULL,
            number INTEGER NOT NULL, removed INTEGER NOT NULL DEFAULT 0, json TEXT NOT NULL,
            UNIQUE (run, seq, number));
        CREATE INDEX points_by_time ON points (meter, at_ms);
        """,
    ];

    public static int Version => Steps.Length;

    /// <summary>Brings a database to the present version. One that is newer, or not ours, is left untouched.</summary>
    public static void Upgrade(SqliteConnection connection)
    {
        long version = connection.Scalar<long>("PRAGMA user_version");
        bool blank = version == 0 && connection.Scalar<long>("SELECT count(*) FROM sqlite_schema") == 0;
        if (!blank && (version < 1 || connection.Scalar<long>("PRAGMA application_id") != ApplicationId))
        {
            throw new DashboardException($"{connection.DataSource} is another program's database. Choose another folder with --data.");
        }

        if (version > Version)
        {
            throw new DashboardException(
                $"{connection.DataSource} was written by a newer FlowMeter (schema {version}; this one knows {Version}). "
                + "Update flowmeter, or choose another folder with --data.");
        }

        for (; version < Version; version++)
        {
            using SqliteTransaction transaction = connection.BeginTransaction();
            connection.Execute($"{Steps[version]} PRAGMA application_id = {ApplicationId}; PRAGMA user_version = {version + 1};");
            transaction.Commit();
        }
    }
}
