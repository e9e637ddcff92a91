using System.Globalization;
using OxyPlot.Axes;

namespace FlowMeter.Lab.Charts;

/// <summary>A logarithmic axis ruled like graph paper, with labels between the decades when it spans only a few.</summary>
internal sealed class DecadeAxis : LogarithmicAxis
{
    public DecadeAxis() => LabelFormatter = Format;

    public override void GetTickValues(out IList<double> majorLabelValues, out IList<double> majorTickValues, out IList<double> minorTickValues)
    {
        double decades = Math.Log10(ClipMaximum / ClipMinimum);
        if (decades is not (> 0.5 and < 12))
        {
            base.GetTickValues(out majorLabelValues, out majorTickValues, out minorTickValues);
            return;
        }

        majorLabelValues = majorTickValues = Ticks(decades switch
        {
            < 1.3 => [1, 1.5, 2, 3, 4, 5, 6, 8],
            < 3.2 => [1, 2, 5],
            _ => [1],
        });
        minorTickValues = [.. Ticks([2, 3, 4, 5, 6, 7, 8, 9]).Except(majorTickValues)];
    }

    private static string Format(double value) =>
        value.ToString(value is >= 1e-4 and < 1e6 ? "0.########" : "0.##e0", CultureInfo.InvariantCulture);

    private List<double> Ticks(double[] steps) =>
    [
        .. Enumerable.Range((int)Math.Floor(Math.Log10(ClipMinimum)), 14)
            .SelectMany(exponent => steps.Select(step => step * Math.Pow(10, exponent)))
            .Where(tick => tick >= ClipMinimum * (1 - 1e-9) && tick <= ClipMaximum * (1 + 1e-9)),
    ];
}
