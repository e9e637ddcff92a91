namespace FlowMeter.Hydraulics.Bodies;

/// <summary>The boundary layer on one side of a smooth plate that lies along the stream.</summary>
public static class FlatPlate
{
    /// <summary>The Reynolds number, on the distance from the leading edge, at which the layer turns turbulent.</summary>
    public const double CriticalReynolds = 5e5;

    /// <summary>The Reynolds number up to which the turbulent laws, from the one-seventh-power profile, hold.</summary>
    public const double MaxReynolds = 1e7;

    /// <summary>δ/x: 5/√Re when laminar, 0.37/Re^0.2 when turbulent from the leading edge.</summary>
    public static double RelativeThickness(double reynolds, bool turbulent) =>
        turbulent ? 0.37 / Power(reynolds, 0.2) : 5 / Power(reynolds, 0.5);

    /// <summary>C_D on the plate's length: 1.328/√Re when laminar, 0.072/Re^0.2 when turbulent from the leading edge.</summary>
    public static double DragCoefficient(double reynolds, bool turbulent) =>
        turbulent ? 0.072 / Power(reynolds, 0.2) : 1.328 / Power(reynolds, 0.5);

    private static double Power(double reynolds, double exponent) => Math.Pow(Require.Positive(reynolds, "Reynolds number"), exponent);
}
