using FlowMeter.Hydraulics.Units;

namespace FlowMeter.Hydraulics.Networks.Files;

/// <summary>One table of a system file. It allows only known keys, and puts the line, the part and the key before every message.</summary>
internal sealed class Entry
{
    private readonly Dictionary<string, TomlValue> values;
    private readonly string label;

    public Entry(TomlValue table, string kind, params string[] keys)
    {
        Line = table.Line;
        label = kind;
        values = table.Content as Dictionary<string, TomlValue>
            ?? throw Problem(null, $"It must be a table with keys from: {string.Join(", ", keys)}.");
        if (keys.Contains("name") && Has("name"))
        {
            label = $"{kind} '{Text("name")}'";
        }

        if (values.Keys.FirstOrDefault(key => !keys.Contains(key)) is { } unknown)
        {
            throw Problem(null, $"There is no key '{TomlValue.Shorten(unknown)}'. {Spelling.Offer(unknown, keys)}", values[unknown].Line);
        }
    }

    public int Line { get; }

    public bool Has(string key) => values.ContainsKey(key);

    public TomlValue Value(string key) => values.GetValueOrDefault(key) ?? throw Problem(null, $"The key '{key}' is missing. Add it.");

    /// <summary>Converts the value of a key that must be there.</summary>
    public T Read<T>(string key, Func<TomlValue, T> convert)
    {
        TomlValue value = Value(key);
        return Guard(() => convert(value), key);
    }

    /// <summary>Runs code whose messages do not yet say where the cause lies.</summary>
    public T Guard<T>(Func<T> make, string? key = null, int? line = null)
    {
        try
        {
            return make();
        }
        catch (HydraulicsException failure)
        {
            throw Problem(key, failure.Message, line);
        }
    }

    public string Text(string key) => Read(key, value => value.AsText());

    /// <summary>A quantity that must be there, within limits that keep the arithmetic sound and catch a forgotten unit.</summary>
    public double Quantity(string key, Dimension dimension, double least, double most) => Read(key, value => value.AsQuantity(dimension) switch
    {
        < 0 when least >= 0 && dimension != Dimension.Temperature => throw new HydraulicsException("It must not be negative."),
        var quantity when quantity < least || quantity > most => throw new HydraulicsException(
            $"It must be from {least:G6} to {most:G6}, not {quantity:G6}. Check its unit: a bare number is SI, or °C."),
        var quantity => quantity,
    });

    public double? Optional(string key, Dimension dimension, double least, double most) =>
        Has(key) ? Quantity(key, dimension, least, most) : null;

    /// <summary>The one of these keys that is given; null for none.</summary>
    public string? OneOf(params string[] keys) => keys.Where(Has).ToArray() switch
    {
        [] => null,
        [string only] => only,
        [string first, string second, ..] => throw Problem(second, $"It does not go with '{first}'. Remove one of them."),
    };

    public HydraulicsException Problem(string? key, string message, int? line = null)
    {
        string place = string.Join(", ", new[] { label, key }.Where(word => word?.Length > 0).DefaultIfEmpty("top level"));
        return new($"line {line ?? (key is null ? Line : values[key].Line)}: {place}: {message}");
    }
}
