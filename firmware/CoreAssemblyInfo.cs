using System.Reflection;
using System.Runtime.CompilerServices;

[assembly: AssemblyVersion(FlowMeter.Core.Product.Version + ".0")]

// What is internal stays shared between the two halves of the core, and with the board and the unit tests.
[assembly: InternalsVisibleTo("FlowMeter.Core")]
[assembly: InternalsVisibleTo("FlowMeter.Esp32")]
[assembly: InternalsVisibleTo("NFUnitTest")]
