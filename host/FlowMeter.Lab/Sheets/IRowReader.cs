using FlowMeter.Lab.Files;

namespace FlowMeter.Lab.Sheets;

/// <summary>Turns the rows of one table into results.</summary>
internal interface IRowReader
{
    /// <summary>What the table lacks for whole results, as a message; null if nothing.</summary>
    string? Lack { get; }

    /// <summary>The row's result, or null if it is only prepared and holds no measurement.</summary>
    /// <exception cref="Columns.BadCellException">The row cannot be read.</exception>
    SheetRow? Read(Row row);
}
