namespace FlowMeter.Hydraulics.Networks;

/// <summary>A corner of the grade lines. All values are in metres.</summary>
/// <param name="Distance">Along the path.</param>
/// <param name="Energy">Total head.</param>
/// <param name="Hydraulic">Total head less u²/2g; null inside a junction.</param>
/// <param name="Node">The node that lies here, if one does.</param>
public readonly record struct GradePoint(double Distance, double Energy, double? Hydraulic, Node? Node = null);
