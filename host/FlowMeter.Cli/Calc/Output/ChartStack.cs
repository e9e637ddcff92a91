using System.Xml.Linq;
using FlowMeter.Lab.Charts;

namespace FlowMeter.Cli.Calc.Output;

/// <summary>Puts charts one below another in a single SVG.</summary>
internal static class ChartStack
{
    private const int Width = 760;

    public static string ToSvg(IReadOnlyList<Chart> charts, int heightOfEach)
    {
        XElement[] parts = [.. charts.Select(chart => XElement.Parse(chart.ToSvg(Width, heightOfEach)))];
        foreach ((int i, XElement part) in parts.Index())
        {
            part.SetAttributeValue("y", i * heightOfEach);
            part.SetAttributeValue("width", Width);
            part.SetAttributeValue("height", heightOfEach);
        }

        int height = parts.Length * heightOfEach;
        XAttribute[] size = [new("width", Width), new("height", height), new("viewBox", $"0 0 {Width} {height}")];
        return new XElement(parts[0].Name, size, parts).ToString(SaveOptions.DisableFormatting);
    }
}
