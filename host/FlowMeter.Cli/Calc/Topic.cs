using System.CommandLine;
using System.CommandLine.Help;
using System.CommandLine.Invocation;
using FlowMeter.Cli.Calc.Output;
using FlowMeter.Hydraulics;
using FlowMeter.Hydraulics.Units;

namespace FlowMeter.Cli.Calc;

/// <summary>A topic of <c>calc</c>. It declares options and turns a question into a row; nothing is printed until all of that worked.</summary>
internal abstract class Topic : Command
{
    protected Topic(string name, string description, params string[] examples)
        : base(name, description)
    {
        var help = new HelpOption();
        help.Action = new HelpWithExamples(
            (HelpAction)help.Action!, [.. examples.Select(example => $"flowmeter calc {name} {example}".TrimEnd())]);
        Options.Add(help);
        SetAction(Run);
    }

    public QuantityOption Quantity(string name, Dimension dimension, string description, params string[] aliases)
    {
        var option = new QuantityOption(name, dimension, description);
        Array.ForEach(aliases, option.Aliases.Add);
        return Declare(option);
    }

    public Option<T> Choice<T>(string name, string description, string? helpName = null) =>
        Declare(new Option<T>(name) { Description = description, HelpName = helpName });

    protected Option<string> ChartOption(string what) => Choice<string>("--chart", $"Draw {what} in an SVG file.", "file.svg");

    protected abstract Row Answer(Question question);

    private T Declare<T>(T option)
        where T : Option
    {
        Options.Add(option);
        return option;
    }

    private void Run(ParseResult result)
    {
        var question = new Question(result);
        Row answer;
        try
        {
            answer = Answer(question);
        }
        catch (HydraulicsException failure)
        {
            throw new CommandFailedException(failure.Message, failure);
        }

        question.Finish();
        Wording.Warn(result.InvocationConfiguration.Error, question.Warnings);
        result.InvocationConfiguration.Output.Write(result.GetValue(CalcCommand.Json) ? RowPrinter.Json([answer]) : RowPrinter.List(answer));
    }

    private sealed class HelpWithExamples(HelpAction help, string[] examples) : SynchronousCommandLineAction
    {
        public override bool ClearsParseErrors => true;

        public override int Invoke(ParseResult parseResult)
        {
            int exitCode = help.Invoke(parseResult);
            parseResult.InvocationConfiguration.Output.WriteLine(string.Join($"{Environment.NewLine}  ", examples.Prepend("Examples:")));
            return exitCode;
        }
    }
}
