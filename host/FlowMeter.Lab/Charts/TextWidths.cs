using OxyPlot;

namespace FlowMeter.Lab.Charts;

/// <summary>Estimates how much room text takes in Arial. OxyPlot's own estimate is too narrow, so labels would collide.</summary>
internal sealed class TextWidths() : PdfRenderContext(1, 1, OxyColors.White)
{
    public override OxySize MeasureText(string text, string fontFamily, double fontSize, double fontWeight) =>
        new((text ?? "").Sum(Ems) * fontSize * (fontWeight > FontWeights.Normal ? 1.1 : 1.02), fontSize * 1.15);

    private static double Ems(char letter) => letter switch
    {
        ' ' or '.' or ',' or ':' or ';' or '/' or 'i' or 'j' or 'l' or 'f' or 't' or 'I' => 0.28,
        '(' or ')' or '-' or 'r' => 0.34,
        'm' or 'w' or 'M' or 'W' or '%' or >= '\u2E80' => 0.92,
        _ => char.IsUpper(letter) ? 0.72 : 0.56,
    };
}
