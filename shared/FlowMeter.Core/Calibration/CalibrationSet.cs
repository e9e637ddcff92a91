using FlowMeter.Core.Ports;
using FlowMeter.Core.Storage;

namespace FlowMeter.Core.Calibration;

/// <summary>The calibration of all sensors, as it is stored: the zeros and points themselves, not only the line through them.</summary>
internal sealed class CalibrationSet
{
    internal CalibrationCurve? Scale;
    internal CalibrationCurve? Pressure;

    /// <summary>The converter that the pressure was calibrated with.</summary>
    internal PressureAdc Adc;

    internal long OffsetMillikelvins;

    /// <summary>Reads the stored form, which is empty on a new meter.</summary>
    internal CalibrationSet(byte[] stored)
    {
        var fields = new FieldReader(stored, 0, stored.Length);
        Scale = ReadNodes(fields);
        Pressure = ReadNodes(fields);
        Adc = (PressureAdc)fields.ReadNumber();
        OffsetMillikelvins = fields.ReadNumber();
    }

    internal byte[] ToBytes()
    {
        var fields = new FieldWriter();
        WriteNodes(fields, Scale);
        WriteNodes(fields, Pressure);
        fields.Write((long)Adc);
        fields.Write(OffsetMillikelvins);
        return fields.ToBytes();
    }

    private static CalibrationCurve? ReadNodes(FieldReader fields)
    {
        long count = fields.ReadNumber();
        if (count < 2 || count > PointSeries.MostPoints + 1)
        {
            return null;
        }

        long[] counts = new long[(int)count];
        long[] values = new long[(int)count];
        bool rising = true;
        for (int i = 0; i < counts.Length; i++)
        {
            counts[i] = fields.ReadNumber();
            values[i] = fields.ReadNumber();
            rising &= i == 0 || counts[i] > counts[i - 1];
        }

        long relativeU95Ppm = fields.ReadNumber();
        long absoluteU95 = fields.ReadNumber();
        return rising ? new CalibrationCurve(counts, values, relativeU95Ppm, absoluteU95) : null;
    }

    private static void WriteNodes(FieldWriter fields, CalibrationCurve? nodes)
    {
        fields.Write(nodes == null ? 0 : nodes.NodeCount);
        if (nodes != null)
        {
            for (int i = 0; i < nodes.NodeCount; i++)
            {
                fields.Write(nodes.CountsAt(i));
                fields.Write(nodes.ValueAt(i));
            }

            fields.Write(nodes.RelativeU95Ppm);
            fields.Write(nodes.AbsoluteU95);
        }
    }
}
