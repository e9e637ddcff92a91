namespace FlowMeter.Dashboard.Web;

/// <summary>Serves the files of the folder Page, which are built into the assembly.</summary>
internal static class PageFiles
{
    public static void Map(IEndpointRouteBuilder routes)
    {
        routes.MapGet("/", () => Serve("list.html"));
        routes.MapGet("/meters/{id}", () => Serve("meter.html"));
        routes.MapGet("/page/{name}", Serve);
    }

    private static IResult Serve(string name) => typeof(PageFiles).Assembly.GetManifestResourceStream($"Page/{name}") is not { } file
        ? Results.NotFound()
        : Results.Stream(file, Path.GetExtension(name) switch
        {
            ".html" => "text/html; charset=utf-8",
            ".css" => "text/css; charset=utf-8",
            ".js" => "text/javascript; charset=utf-8",
            _ => "image/svg+xml",
        });
}
