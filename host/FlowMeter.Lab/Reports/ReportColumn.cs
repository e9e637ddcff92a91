using FlowMeter.Lab.Tables;

namespace FlowMeter.Lab.Reports;

/// <summary>A column of a table in the report: rounded on the page, and in full in a file.</summary>
/// <param name="Title">Its title on the page.</param>
/// <param name="Shown">A row's cell on the page.</param>
/// <param name="Exported">The one or two columns that it becomes in a file.</param>
/// <param name="IsText">Whether it holds words.</param>
internal sealed record ReportColumn<T>(string Title, Func<T, string> Shown, (string Key, Func<T, object?> Value)[] Exported, bool IsText = false)
{
    public static ReportColumn<T> Text(string title, string key, Func<T, string?> text) =>
        new(title, row => text(row)?.Replace(",", ", ", StringComparison.Ordinal) ?? "", [(key, row => text(row))], IsText: true);

    public static ReportColumn<T> Number(string title, string key, Func<T, double?> value, Func<double?, string>? format = null) =>
        new(title, row => format is null ? Digits.Significant(value(row)) : format(value(row)), [(key, row => value(row))]);

    public static ReportColumn<T> Measured(string title, string key, Func<T, double?> value, string u95Key, Func<T, double?> u95) =>
        new(title, row => Digits.WithU95(value(row), u95(row)), [(key, row => value(row)), (u95Key, row => u95(row))]);
}
