using FlowMeter.Core.Numerics;
using FlowMeter.Core.Readings;
using FlowMeter.Core.Storage;

namespace FlowMeter.Core.Points;

/// <summary>A reading that the user kept, with the rig as it was then. Its reading's boot and sequence number identify it.</summary>
public sealed class RecordedPoint
{
    private const int Sizes = 6;

    private readonly int[] _words = new int[ReadingRecord.Length];

    /// <summary>The tank's height, the bore, the taps' distance, the entry length, the pipe's length and the roughness.</summary>
    private readonly long[] _nanometres;

    internal RecordedPoint(int number, Reading reading, char step, long targetReynolds, long[] nanometres)
    {
        Number = number;
        ReadingRecord.Write(reading, _words, 0);
        Step = step;
        TargetReynolds = targetReynolds;
        _nanometres = nanometres;
    }

    internal RecordedPoint(int number, byte[] stored)
    {
        Number = number;
        var fields = new FieldReader(stored, 0, stored.Length);
        for (int i = 0; i < _words.Length; i++)
        {
            _words[i] = (int)fields.ReadNumber();
        }

        Step = (char)fields.ReadNumber();
        TargetReynolds = fields.ReadNumber();
        _nanometres = new long[Sizes];
        for (int i = 0; i < Sizes; i++)
        {
            _nanometres[i] = fields.ReadNumber();
        }
    }

    /// <summary>Its place among the points, from 1.</summary>
    public int Number { get; }

    /// <summary>The step of the exercise, 'a' to 'h', or '\0' outside one.</summary>
    public char Step { get; }

    /// <summary>The Reynolds number that was aimed at, or unknown.</summary>
    public long TargetReynolds { get; }

    /// <summary>The tank's height as the user had entered it, or unknown.</summary>
    public long TankHeightNanometres => _nanometres[0];

    /// <summary>Its reading's start-up count.</summary>
    public long Boot => _words[ReadingRecord.BootWord];

    /// <summary>Its reading's number.</summary>
    public long Sequence => _words[ReadingRecord.SequenceWord];

    /// <summary>A new copy of its reading.</summary>
    public Reading ToReading()
    {
        var reading = new Reading();
        ReadingRecord.Read(_words, 0, reading);
        return reading;
    }

    /// <summary>Appends it as one flat JSON object: the reading's keys, and then its own.</summary>
    public void AppendJson(AsciiText text)
    {
        text.Append('{');
        ReadingJson.AppendMembers(text, _words, 0);
        ReadingJson.AppendMember(text, "point", Number, 0);
        if (Step != '\0')
        {
            text.Append(",\"step\":\"");
            text.Append(Step);
            text.Append('"');
        }

        ReadingJson.AppendMember(text, "tank_height_mm", _nanometres[0], 6);
        ReadingJson.AppendMember(text, "target_re", TargetReynolds, 0);
        ReadingJson.AppendMember(text, "bore_mm", _nanometres[1], 6);
        ReadingJson.AppendMember(text, "length_m", _nanometres[2], 9);
        ReadingJson.AppendMember(text, "entry_length_m", _nanometres[3], 9);
        ReadingJson.AppendMember(text, "pipe_length_m", _nanometres[4], 9);
        ReadingJson.AppendMember(text, "roughness_mm", _nanometres[5], 6);
        text.Append('}');
    }

    internal byte[] ToBytes()
    {
        var fields = new FieldWriter();
        foreach (int word in _words)
        {
            fields.Write(word);
        }

        fields.Write(Step);
        fields.Write(TargetReynolds);
        foreach (long size in _nanometres)
        {
            fields.Write(size);
        }

        return fields.ToBytes();
    }
}
