namespace FlowMeter.Cli.Calc.Output;

/// <summary>One value of a result: a number in SI, text, or a table of rows. Null is unknown, and is left out.</summary>
/// <param name="Key">Its JSON key, with its unit.</param>
/// <param name="Label">Its name for people; empty for a value that only JSON has.</param>
/// <param name="Value">The value.</param>
/// <param name="Measure">The unit of a number.</param>
/// <param name="Note">A remark for people, such as the law behind it.</param>
internal sealed record Field(string Key, string Label, object? Value, Measure Measure, string Note);
