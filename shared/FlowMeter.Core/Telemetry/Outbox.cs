using System;
using FlowMeter.Core.Numerics;
using FlowMeter.Core.Readings;

namespace FlowMeter.Core.Telemetry;

/// <summary>The readings that the broker has not acknowledged, oldest first. A reading's place counts up for ever.</summary>
internal sealed class Outbox
{
    /// <summary>50 s of readings: a 30 s outage, 10 s to reconnect, and 10 s to spare.</summary>
    public const int Capacity = 100;

    /// <summary>The place of the oldest reading.</summary>
    public long First;

    /// <summary>The place after the newest.</summary>
    public long End;

    private readonly int[] _words = new int[Capacity * ReadingRecord.Length];
    private readonly RecordWriter _writer = new();

    /// <summary>Keeps a reading. False if the oldest had to go to make room.</summary>
    public bool Add(Reading reading)
    {
        ReadingRecord.Write(reading, _words, (int)(End++ % Capacity) * ReadingRecord.Length);
        if (End - First <= Capacity)
        {
            return true;
        }

        First++;
        return false;
    }

    /// <summary>The JSON of the reading at a place. One that was made before the clock was set gets its time of day now.</summary>
    public byte[] Payload(long place, long utcOffsetMilliseconds)
    {
        int offset = (int)(place % Capacity) * ReadingRecord.Length;
        int utcAt = offset + ReadingRecord.UtcWords;
        if (_words[utcAt] < 0 && utcOffsetMilliseconds != Fixed.Unknown)
        {
            long timeMicroseconds = ReadingRecord.ReadLong(_words, offset + ReadingRecord.TimeWords);
            ReadingRecord.WriteLong(utcOffsetMilliseconds + (timeMicroseconds / 1000), _words, utcAt);
        }

        int start = _writer.Write(_words, offset);
        byte[] payload = new byte[RecordWriter.Size - start];
        Array.Copy(_writer.Bytes, start, payload, 0, RecordWriter.Size - start);
        return payload;
    }

    /// <summary>Lets go of the readings up to a place. False if that one had already gone to make room.</summary>
    public bool RemoveThrough(long place)
    {
        if (place < First)
        {
            return false;
        }

        First = place + 1;
        return true;
    }
}
