using System.Net;
using System.Net.Sockets;
using System.Text.Json;
using System.Text.Json.Serialization;
using FlowMeter.Dashboard.Access;
using Microsoft.AspNetCore.Hosting;
using Microsoft.Data.Sqlite;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;

namespace FlowMeter.Dashboard.Web;

/// <summary>Puts the web server together.</summary>
internal static class WebHost
{
    public static WebApplication Build(IReadOnlyList<Socket> sockets, RequestGuard guard, Site site)
    {
        // The empty builder reads no settings file and no environment variable, so none can open another address behind the guard's back.
        WebApplicationBuilder builder = WebApplication.CreateEmptyBuilder(
            new WebApplicationOptions { ContentRootPath = AppContext.BaseDirectory });
        builder.WebHost
            .UseKestrelCore()
            .UseSockets(transport => transport.CreateBoundListenSocket = endpoint => sockets.First(socket => endpoint.Equals(socket.LocalEndPoint)))
            .ConfigureKestrel(kestrel =>
            {
                kestrel.AddServerHeader = false;
                kestrel.Limits.MaxRequestBodySize = 1024;
                kestrel.Limits.MaxConcurrentConnections = 2000;
                foreach (Socket socket in sockets)
                {
                    kestrel.Listen((IPEndPoint)socket.LocalEndPoint!);
                }
            });
        builder.Services
            .AddRoutingCore()
            .AddSingleton<IHostLifetime, CallersLifetime>()
            .Configure<HostOptions>(host => host.ShutdownTimeout = TimeSpan.FromMilliseconds(500))
            .ConfigureHttpJsonOptions(json =>
            {
                json.SerializerOptions.PropertyNamingPolicy = JsonNamingPolicy.SnakeCaseLower;
                json.SerializerOptions.DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingNull;
            });

        WebApplication web = builder.Build();
        web.Use(guard.InvokeAsync);
        web.Use(ExplainFailureAsync);
        PageFiles.Map(web);
        MeterRoutes.Map(web, site);
        ChartRoutes.Map(web, site);
        ExportRoutes.Map(web, site);
        ActionRoutes.Map(web, site);
        return web;
    }

    private static async Task ExplainFailureAsync(HttpContext context, RequestDelegate next)
    {
        try
        {
            await next(context);
        }
        catch (Exception failure) when (failure is RequestException or SqliteException && !context.Response.HasStarted)
        {
            context.Response.Headers.ContentDisposition = default;
            await Results.Text(failure.Message, statusCode: (failure as RequestException)?.Status ?? 500).ExecuteAsync(context);
        }
    }

    /// <summary>Leaves Ctrl+C to the program that started the dashboard.</summary>
    private sealed class CallersLifetime : IHostLifetime
    {
        public Task WaitForStartAsync(CancellationToken cancellationToken) => Task.CompletedTask;

        public Task StopAsync(CancellationToken cancellationToken) => Task.CompletedTask;
    }
}
