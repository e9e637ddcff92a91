using System.Reflection;

[assembly: AssemblyVersion(FlowMeter.Core.Product.Version + ".0")]
