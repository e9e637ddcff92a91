namespace FlowMeter.Cli.Serial;

/// <summary>One line on a terminal that says how far the work is, and is wiped at the end.</summary>
internal sealed class Progress : IDisposable
{
    private string _shown = "";

    public void Show(string text)
    {
        if (!Console.IsErrorRedirected && text != _shown)
        {
            Console.Error.Write($"{text.PadRight(_shown.Length)}\r");
            _shown = text;
        }
    }

    public void Dispose() => Show("");
}
