using FlowMeter.Benchmarks;

IBenchmark[] all =
[
    .. typeof(IBenchmark).Assembly.GetTypes()
        .Where(type => type.IsClass && type.IsAssignableTo(typeof(IBenchmark)))
        .Select(type => (IBenchmark)Activator.CreateInstance(type)!)
        .OrderBy(benchmark => benchmark.Name, StringComparer.Ordinal),
];

if (args.FirstOrDefault(name => all.All(benchmark => benchmark.Name != name)) is { } unknown)
{
    Console.Error.WriteLine($"There is no benchmark '{unknown}'. Choose from: {string.Join(", ", all.Select(benchmark => benchmark.Name))}.");
    return 2;
}

var figures = new Figures(Console.Out);
foreach (IBenchmark benchmark in all.Where(benchmark => args.Length == 0 || args.Contains(benchmark.Name)))
{
    Console.WriteLine($"== {benchmark.Name}");
    await benchmark.RunAsync(figures);
}

Console.WriteLine($"{figures.Met} targets met, {figures.Missed} missed, {figures.Skipped} not measured");
return figures.Missed == 0 ? 0 : 1;
