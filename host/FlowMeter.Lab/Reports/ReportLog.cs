using FlowMeter.Lab.Files;

namespace FlowMeter.Lab.Reports;

/// <summary>Keeps what was said while a sheet was read, so that the report says it too.</summary>
/// <param name="next">Hears it as well.</param>
/// <param name="isBrief">Whether obvious columns are kept from it.</param>
internal sealed class ReportLog(IReadingLog? next, bool isBrief = false) : IReadingLog
{
    public List<string> Columns { get; } = [];

    public List<string> Warnings { get; } = [];

    public void Column(string message, bool obvious)
    {
        Columns.AddRange(obvious ? [] : [message]);
        if (!(obvious && isBrief))
        {
            next?.Column(message, obvious);
        }
    }

    public void Warn(string message)
    {
        Warnings.Add(message);
        next?.Warn(message);
    }

    public void Progress(double share) => next?.Progress(share);
}
