using System.Reflection;
using System.Runtime.CompilerServices;

[assembly: AssemblyVersion(FlowMeter.Core.Product.Version + ".0")]

// The chip drivers and the supervision serve the board alone, so they are no part of the core's public surface.
[assembly: InternalsVisibleTo("FlowMeter.Esp32")]
[assembly: InternalsVisibleTo("NFUnitTest")]
