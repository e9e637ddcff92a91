namespace FlowMeter.Dashboard;

/// <summary>The dashboard cannot start. The message names the cause and the remedy.</summary>
public sealed class DashboardException(string message, Exception? cause = null) : Exception(message, cause);
