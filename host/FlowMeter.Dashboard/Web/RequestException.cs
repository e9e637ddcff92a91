namespace FlowMeter.Dashboard.Web;

/// <summary>Ends a request with a status and a sentence that the page shows.</summary>
internal sealed class RequestException(int status, string message) : Exception(message)
{
    public int Status => status;
}
