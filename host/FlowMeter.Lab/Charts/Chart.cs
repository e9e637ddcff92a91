using System.Security.Cryptography;
using System.Text;
using System.Xml.Linq;
using OxyPlot;

namespace FlowMeter.Lab.Charts;

/// <summary>A chart of lines and points.</summary>
/// <param name="Title">The heading; empty for none.</param>
/// <param name="X">The horizontal axis.</param>
/// <param name="Y">The vertical axis.</param>
/// <param name="Series">What is drawn, back to front.</param>
public sealed record Chart(string Title, ChartAxis X, ChartAxis Y, IReadOnlyList<ChartSeries> Series)
{
    /// <summary>
    /// Draws the chart as one <c>svg</c> element that scales with its container. It serves as a file and inside a page,
    /// and all names in it stay text.
    /// </summary>
    public string ToSvg(int width = 760, int height = 460)
    {
        // Many viewers ignore dominant-baseline, so each text is given its own offset.
        string drawn = SvgExporter.ExportToString(
            PlotBuilder.Build(this), width, height, isDocument: false, new TextWidths(), useVerticalTextAlignmentWorkaround: true);

        // OxyPlot numbers its clip paths from 0 in every chart, so two charts on one page would clip each other.
        string prefix = $"c{Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(drawn)), 0, 4)}-";
        var svg = XElement.Parse(drawn);
        foreach (XAttribute attribute in svg.Descendants().Attributes())
        {
            if (attribute.Name == "id")
            {
                attribute.Value = prefix + attribute.Value;
            }
            else if (attribute.Name == "clip-path")
            {
                attribute.Value = attribute.Value.Replace("url(#", $"url(#{prefix}", StringComparison.Ordinal);
            }
        }

        // That offset reaches the bottom of the line, which lies below its baseline.
        foreach (XElement text in svg.Descendants().Where(element => element.Name.LocalName == "text"))
        {
            text.SetAttributeValue("dy", "-0.2em");
        }

        svg.SetAttributeValue("viewBox", $"0 0 {width} {height}");
        svg.SetAttributeValue("role", "img");
        svg.SetAttributeValue("aria-label", Printable.Of(Title.Length > 0 ? Title : $"{Y.Title} against {X.Title}"));
        return svg.ToString(SaveOptions.DisableFormatting);
    }
}
