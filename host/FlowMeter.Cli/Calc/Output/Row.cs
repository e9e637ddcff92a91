using System.Text.Json.Nodes;

namespace FlowMeter.Cli.Calc.Output;

/// <summary>Named values that print as one JSON object, as a list, or as one line of a table.</summary>
internal sealed class Row
{
    private readonly List<Field> fields = [];

    public IReadOnlyList<Field> Fields => fields;

    /// <summary>Adds a number. The measure adds its unit to the key.</summary>
    public Row Number(string key, string label, double? value, Measure? measure = null, string note = "")
    {
        measure ??= Measure.None;
        return value is { } known && !double.IsFinite(known)
            ? throw new CommandFailedException($"These values put '{key}' out of all range. Check their sizes and units.")
            : Add(new Field(key + measure.Suffix, label, value + 0.0, measure, note));
    }

    public Row Text(string key, string label, string? text, string note = "") => Add(new Field(key, label, text, Measure.None, note));

    public Row Table(string key, string label, IEnumerable<Row> rows) => Add(new Field(key, label, rows.ToArray(), Measure.None, ""));

    public JsonObject ToJson() => new(fields.Where(field => field.Value is not null).Select(field => KeyValuePair.Create<string, JsonNode?>(
        field.Key,
        field.Value switch
        {
            Row[] rows => new JsonArray([.. rows.Select(row => row.ToJson())]),
            double number => number,
            _ => (string?)field.Value,
        })));

    private Row Add(Field field)
    {
        fields.Add(field);
        return this;
    }
}
