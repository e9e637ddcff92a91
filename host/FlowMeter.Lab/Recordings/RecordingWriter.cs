using FlowMeter.Lab.Tables;

namespace FlowMeter.Lab.Recordings;

/// <summary>Writes a meter's raw samples as a recording which, with the meter's setup, replays to the same readings.</summary>
public sealed class RecordingWriter : IDisposable
{
    internal const string Tare = "tare_g";
    internal const string Zero = "dp_zero_pa";
    internal const string ZeroU95 = "dp_zero_u95_pa";

    /// <summary>The version of this form, which the first row carries in the column <c>recording_version</c>.</summary>
    private const int Version = 1;

    private const decimal Million = 1_000_000;

    private readonly SafeCsvWriter _csv;
    private bool _isFirst = true;

    /// <summary>Writes the header. The output is left open.</summary>
    public RecordingWriter(TextWriter output)
    {
        _csv = new SafeCsvWriter(output);
        _csv.WriteRow("time_s", "scale_counts", "pressure_counts", "temperature_c", Tare, Zero, ZeroU95, "recording_version");
    }

    /// <summary>Writes the samples of one moment; null is no sample. The temperature is the thermometer's, before its offset.</summary>
    public void Write(long timeMicroseconds, long? scaleCounts, long? pressureCounts, double? temperatureC) =>
        WriteRow(timeMicroseconds / Million, scaleCounts, pressureCounts, temperatureC, null, null, null);

    /// <summary>Writes the tare and the pressure zero that hold from this moment on.</summary>
    public void WriteZeros(long timeMicroseconds, long tareMicrograms, long zeroMicropascals, long zeroU95Micropascals) =>
        WriteRow(timeMicroseconds / Million, null, null, null, tareMicrograms / Million, zeroMicropascals / Million,
            zeroU95Micropascals / Million);

    /// <inheritdoc/>
    public void Dispose() => _csv.Dispose();

    private void WriteRow(params object?[] cells)
    {
        _csv.WriteRow([.. cells, _isFirst ? Version : null]);
        _isFirst = false;
    }
}
