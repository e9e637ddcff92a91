using Microsoft.Data.Sqlite;

namespace FlowMeter.Dashboard.Storage;

/// <summary>The SQLite file in the data folder, which one dashboard at a time may write.</summary>
internal sealed class Database : IDisposable
{
    public const string FileName = "flowmeter.db";

    private readonly FileStream _lock;
    private readonly string _path;

    private Database(string folder, FileStream folderLock)
    {
        _lock = folderLock;
        _path = Path.Combine(folder, FileName);
        Writer = Connection(SqliteOpenMode.ReadWriteCreate);
    }

    /// <summary>The one connection that writes.</summary>
    public SqliteConnection Writer { get; }

    /// <summary>The name under which a broker keeps this dashboard's messages while it is away.</summary>
    public string ClientId { get; private set; } = "";

    public static Database Open(string folder)
    {
        var database = new Database(folder, Lock(folder));
        try
        {
            database.Writer.Open();
            Schema.Upgrade(database.Writer);
            database.ClientId = database.Writer.Scalar<string>("SELECT client_id FROM dashboard") ?? "";

            // A commit reaches the operating system at once, so it survives a kill, without waiting for the disk each time.
            database.Writer.Execute("PRAGMA journal_mode = WAL; PRAGMA synchronous = NORMAL; PRAGMA journal_size_limit = 67108864;");
            return database;
        }
        catch (Exception failure)
        {
            database.Dispose();
            if (failure is SqliteException)
            {
                throw database.Unreadable(failure);
            }

            throw;
        }
    }

    public DashboardException Unreadable(Exception cause) =>
        new($"Cannot read {_path}: {cause.Message} Move it away, or choose another folder with --data.", cause);

    /// <summary>A connection for one query, which never holds up the writer.</summary>
    public SqliteConnection OpenReader()
    {
        SqliteConnection reader = Connection(SqliteOpenMode.ReadOnly);
        reader.Open();
        return reader;
    }

    public void Dispose()
    {
        Writer.Dispose();
        _lock.Dispose();
    }

    private static FileStream Lock(string folder)
    {
        string path = Path.Combine(folder, "flowmeter.lock");
        try
        {
            Directory.CreateDirectory(folder);
            return new FileStream(path, FileMode.OpenOrCreate, FileAccess.Write, FileShare.None);
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException or ArgumentException)
        {
            string cause = failure is IOException && File.Exists(path) ? "Another dashboard is using it." : failure.Message;
            throw new DashboardException($"Cannot keep the data in '{folder}'. {cause} Choose another folder with --data.", failure);
        }
    }

    private SqliteConnection Connection(SqliteOpenMode mode) =>
        new(new SqliteConnectionStringBuilder { DataSource = Path.GetFullPath(_path), Mode = mode, Pooling = false, DefaultTimeout = 5 }.ToString());
}
