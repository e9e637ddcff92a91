namespace FlowMeter.Benchmarks;

/// <summary>A group of figures that are measured together. Every class that implements it is run.</summary>
internal interface IBenchmark
{
    /// <summary>The word that selects it on the command line.</summary>
    string Name { get; }

    Task RunAsync(Figures figures);
}
