using FlowMeter.Cli.Calc.Output;
using FlowMeter.Hydraulics;

namespace FlowMeter.Cli.Calc.Topics;

/// <summary><c>calc water</c>.</summary>
internal sealed class WaterTopic : Topic
{
    private readonly FluidOptions fluids;

    public WaterTopic()
        : base(
            "water",
            "Density and viscosity of water, or of a fluid given by its own two values.",
            "--temperature 20C",
            "--density 900 --viscosity 170cP") =>
        fluids = new FluidOptions(this);

    protected override Row Answer(Question question)
    {
        Fluid fluid = fluids.Read(question);
        double? celsius = fluids.Celsius(question);
        return new Row()
            .Number("temperature", "Temperature", celsius, Measure.Celsius)
            .Number("density", "Density", fluid.Density, Measure.Density)
            .Number("viscosity", "Viscosity", fluid.Viscosity, Measure.Viscosity)
            .Number("kinematic_viscosity", "Kinematic viscosity", fluid.KinematicViscosity, Measure.KinematicViscosity)
            .Number("vapour_pressure", "Vapour pressure", celsius is null ? null : fluid.VapourPressure, Measure.Pressure)
            .Text("law", "Law", celsius is null ? "as given" : "IAPWS, liquid at one atmosphere");
    }
}
