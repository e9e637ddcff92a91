using System.Globalization;
using System.Text.RegularExpressions;

namespace FlowMeter.Hardware.Tests.Readers;

/// <summary>A bracketed list of a KiCad file: its first word, the words after it, and the lists inside it.</summary>
internal sealed partial record SExpression(string Name, List<string> Words, List<SExpression> Lists)
{
    public static SExpression Parse(string text)
    {
        var tokens = new Queue<string>(Token().Matches(text).Select(match => match.Value));
        tokens.Dequeue();
        return ReadList(tokens);
    }

    public IEnumerable<SExpression> All(string name) => Lists.Where(list => list.Name == name);

    public SExpression One(string name) => All(name).Single();

    public double Number(int index) => double.Parse(Words[index], CultureInfo.InvariantCulture);

    private static SExpression ReadList(Queue<string> tokens)
    {
        var list = new SExpression(tokens.Dequeue(), [], []);
        for (string token = tokens.Dequeue(); token != ")"; token = tokens.Dequeue())
        {
            if (token == "(")
            {
                list.Lists.Add(ReadList(tokens));
            }
            else
            {
                list.Words.Add(token.Trim('"'));
            }
        }

        return list;
    }

    [GeneratedRegex("""[()]|"(?:[^"\\]|\\.)*"|[^\s()"]+""")]
    private static partial Regex Token();
}
