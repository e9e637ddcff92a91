using System.Buffers;
using System.Collections.Concurrent;
using System.Text;
using System.Text.Json;
using FlowMeter.Dashboard.Messages;
using FlowMeter.Dashboard.Storage;
using Microsoft.Data.Sqlite;

namespace FlowMeter.Dashboard.Recording;

/// <summary>Checks every message, stores it or counts it as dropped, and keeps the database tidy. All writes take turns here.</summary>
internal sealed class Recorder : IAsyncDisposable
{
    /// <summary>Five times the benchmark's room; it keeps a flood of made-up IDs from filling the memory and the page.</summary>
    public const int MostMeters = 1000;

    private readonly ConcurrentDictionary<string, MeterLog> _logs = new();
    private readonly SemaphoreSlim _turn = new(1);
    private readonly CancellationTokenSource _closing = new();
    private readonly MeterStore _store;
    private readonly TimeProvider _time;
    private readonly Task _tidying;

    public Recorder(Database database, TimeSpan? retention, TimeProvider time)
    {
        _store = new MeterStore(database.Writer);
        _time = time;
        try
        {
            foreach ((string id, string? status, string? info) in _store.Meters())
            {
                _logs[id] = new MeterLog(
                    _store, new MeterState(id, status, info is null ? null : JsonElement.Parse(info), _store.LatestReading(id)));
            }
        }
        catch (Exception failure) when (failure is SqliteException or JsonException)
        {
            throw database.Unreadable(failure);
        }

        _tidying = TidyAsync(retention);
    }

    public DropCounts Dropped { get; } = new();

    /// <summary>Why the last message could not be stored, if it could not.</summary>
    public string? Problem { get; private set; }

    public IEnumerable<MeterState> Meters => _logs.Values.Select(log => log.State);

    private long NowMs => _time.GetUtcNow().ToUnixTimeMilliseconds();

    public MeterState? Find(string id) => _logs.GetValueOrDefault(id)?.State;

    /// <summary>Takes one MQTT message.</summary>
    /// <returns>False if it could not be stored now, and so must not be acknowledged.</returns>
    public async Task<bool> AcceptAsync(string topicName, ReadOnlySequence<byte> payload)
    {
        long receivedMs = NowMs;

        // An empty status or info is how a retained message is cleared.
        if (MeterTopic.Parse(topicName) is not { } topic || (payload.IsEmpty && topic.Kind is MeterTopic.Status or MeterTopic.Info))
        {
            return true;
        }

        if (payload.Length > JsonPayload.MostBytes)
        {
            Dropped.CountOversized();
            return true;
        }

        if (!topic.HasSafeId || Interpret(topic.Kind, payload.ToArray(), receivedMs) is not { } file)
        {
            Dropped.CountMalformed();
            return true;
        }

        return await WriteAsync(() =>
        {
            if (LogOf(topic.MeterId) is { } log)
            {
                file(log);
                Problem = null;
            }

            return true;
        });
    }

    public Task<bool> RemovePointAsync(string meter, long id) => WriteAsync(() => _store.RemovePoint(meter, id));

    /// <summary>Deletes a meter with all that it sent.</summary>
    public async Task<bool> ForgetAsync(string meter)
    {
        await InStepsAsync(() => _store.DeleteSomeReadings(meter));
        return await WriteAsync(() =>
        {
            _store.DeleteMeter(meter);
            _logs.TryRemove(meter, out _);
            return true;
        });
    }

    /// <summary>Makes room after a flood of IDs: forgets every meter that is silent and has no points.</summary>
    public async Task ForgetIdleAsync()
    {
        foreach (MeterState meter in Meters)
        {
            if (!meter.IsLive(NowMs) && await WriteAsync(() => !_store.HasPoints(meter.Id)))
            {
                await ForgetAsync(meter.Id);
            }
        }
    }

    public async ValueTask DisposeAsync()
    {
        await SettleAsync();
        await _closing.CancelAsync();
        await _tidying;

        // Waits for a write that is under way. Later ones see that it is closing.
        await _turn.WaitAsync();
        _turn.Release();
    }

    private static Action<MeterLog>? Interpret(string kind, byte[] payload, long receivedMs) => kind switch
    {
        MeterTopic.Reading when Measurement.Parse(payload) is { } reading => log => log.AddReading(reading, receivedMs),
        MeterTopic.Point when Measurement.Parse(payload) is { } point => log => log.AddPoint(point, receivedMs),
        MeterTopic.Info when JsonPayload.Parse(payload) is { } info => log => log.SetInfo(info),
        MeterTopic.Status when Encoding.UTF8.GetString(payload) is (MeterState.Online or MeterState.Offline) and string status =>
            log => log.SetStatus(status),
        _ => null,
    };

    private MeterLog? LogOf(string id)
    {
        if (_logs.TryGetValue(id, out MeterLog? log))
        {
            return log;
        }

        if (_logs.Count >= MostMeters)
        {
            Dropped.CountTooManyMeters();
            return null;
        }

        _store.SaveMeter(id, status: null, info: null);
        return _logs[id] = new MeterLog(_store, new MeterState(id));
    }

    private async Task TidyAsync(TimeSpan? retention)
    {
        while (!_closing.IsCancellationRequested)
        {
            await Task.Delay(TimeSpan.FromSeconds(1), _closing.Token).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
            await SettleAsync();
            if (retention is { } kept)
            {
                await InStepsAsync(() => _store.DeleteSomeReadings(NowMs - (long)kept.TotalMilliseconds));
            }
        }
    }

    private Task<bool> SettleAsync() => WriteAsync(() =>
    {
        foreach (MeterLog log in _logs.Values)
        {
            log.Settle();
        }

        return true;
    });

    // Messages get their turn between the steps of a long deletion.
    private async Task InStepsAsync(Func<bool> step)
    {
        while (await WriteAsync(step))
        {
            await Task.Yield();
        }
    }

    private async Task<bool> WriteAsync(Func<bool> write)
    {
        await _turn.WaitAsync();
        try
        {
            return !_closing.IsCancellationRequested && write();
        }
        catch (SqliteException failure)
        {
            Problem = $"Nothing can be stored. {failure.Message} Check the disk of the data folder.";
            return false;
        }
        finally
        {
            _turn.Release();
        }
    }
}
