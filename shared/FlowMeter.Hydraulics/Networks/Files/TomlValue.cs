using System.Globalization;
using FlowMeter.Hydraulics.Units;
using Tomlyn;
using Tomlyn.Parsing;

namespace FlowMeter.Hydraulics.Networks.Files;

/// <summary>A value of a TOML file with its line: text, a number, a truth value, a list or a table.</summary>
internal sealed record TomlValue(object? Content, int Line)
{
    private const int MostNesting = 8;
    private const int LongestText = 100;

    /// <summary>Reads a document from the parser's events, which takes a fraction of the memory of its syntax tree.</summary>
    public static TomlValue Parse(string text)
    {
        try
        {
            var parser = TomlParser.Create(text);
            while (parser.MoveNext() && parser.Current.Kind != TomlParseEventKind.StartTable)
            {
            }

            return Read(parser, 1, 0);
        }
        catch (TomlException failure)
        {
            string cause = failure.Diagnostics.Count > 0 ? failure.Diagnostics[0].Message : failure.Message;
            string found = text.Split('\n').ElementAtOrDefault((failure.Line ?? 0) - 1)?.Trim() ?? "";
            throw new HydraulicsException(
                $"line {failure.Line ?? 1}: '{Shorten(found)}' is not valid TOML ({Shorten(cause).TrimEnd('.')}). "
                + "Write key = value, with names and quantities in straight quotes, as in bore = \"200 mm\".",
                failure);
        }
    }

    public string AsText() => Content switch
    {
        string text when text.Trim().Length is 0 or > LongestText || text.Trim().Any(char.IsControl) =>
            throw new HydraulicsException($"It must have 1 to {LongestText} printable characters."),
        string text => text.Trim(),
        double number when double.IsFinite(number) => number.ToString(CultureInfo.InvariantCulture),
        _ => throw new HydraulicsException("It must be text in quotes."),
    };

    public double AsQuantity(Dimension dimension) => Content switch
    {
        double number when double.IsFinite(number) => number,
        string => dimension.Parse(AsText()),
        _ => throw new HydraulicsException($"It must be a finite {dimension.Name}."),
    };

    public bool AsTruth() => Content as bool? ?? throw new HydraulicsException("It must be true or false.");

    public List<TomlValue> AsList() => Content as List<TomlValue> ?? throw new HydraulicsException("It must be a list in square brackets.");

    public static string Shorten(string text) =>
        string.Concat(text.Take(LongestText).Select(letter => char.IsControl(letter) ? ' ' : letter)) + (text.Length > LongestText ? "…" : "");

    private static TomlValue Read(TomlParser parser, int lineOfKey, int depth)
    {
        int line = parser.Current.Line > 0 ? parser.Current.Line : lineOfKey;
        object? content = parser.Current.Kind switch
        {
            _ when depth > MostNesting => throw new HydraulicsException($"line {line}: Brackets are nested too deeply."),
            TomlParseEventKind.StartTable => ReadTable(parser, line, depth),
            TomlParseEventKind.StartArray => ReadList(parser, line, depth),
            TomlParseEventKind.String => parser.GetString(),
            TomlParseEventKind.Integer => (double)parser.Current.GetInt64(),
            TomlParseEventKind.Float => parser.Current.GetDouble(),
            TomlParseEventKind.Boolean => parser.Current.GetBoolean(),
            _ => null,
        };

        // The parser gives every table of a run of [[node]] the line of the first, so a table goes by its first key.
        return new(content, content is Dictionary<string, TomlValue> { Count: > 0 } table ? table.Values.Min(value => value.Line) : line);
    }

    private static List<TomlValue> ReadList(TomlParser parser, int line, int depth)
    {
        List<TomlValue> items = [];
        while (parser.MoveNext() && parser.Current.Kind != TomlParseEventKind.EndArray)
        {
            items.Add(Read(parser, line, depth + 1));
            Solving.Graph.CheckSize(items.Count, 0);
        }

        return items;
    }

    private static Dictionary<string, TomlValue> ReadTable(TomlParser parser, int line, int depth)
    {
        Dictionary<string, TomlValue> table = [];
        while (parser.MoveNext() && parser.Current.Kind == TomlParseEventKind.PropertyName)
        {
            string key = parser.GetPropertyName();
            line = parser.Current.Line > 0 ? parser.Current.Line : line;
            parser.MoveNext();
            TomlValue value = Read(parser, line, depth + 1);
            if (table.TryAdd(key, value))
            {
                continue;
            }

            // The parser starts a list afresh where [[node]] and [[pipe]] take turns.
            if (depth > 0 || table[key].Content is not List<TomlValue> earlier || value.Content is not List<TomlValue> more)
            {
                throw new HydraulicsException(
                    $"line {line}: '{Shorten(key)}' is given twice, first on line {table[key].Line}. Remove one, or add a [[header]].");
            }

            earlier.AddRange(more);
        }

        return table;
    }
}
