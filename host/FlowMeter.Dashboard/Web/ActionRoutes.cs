using FlowMeter.Dashboard.Messages;
using MQTTnet;
using MQTTnet.Protocol;

namespace FlowMeter.Dashboard.Web;

/// <summary>Everything that changes something. None is a GET, so the guard asks each for the password.</summary>
internal static class ActionRoutes
{
    public static void Map(IEndpointRouteBuilder routes, Site site)
    {
        routes.MapPost(
            "/api/meters/{id}/commands/{command}",
            (string id, string command, CancellationToken aborted) => SendAsync(site, id, command, aborted));

        routes.MapDelete("/api/meters/{id}/points/{point}", async (string id, long point) =>
            await site.Recorder.RemovePointAsync(site.Meter(id).Id, point)
                ? Results.NoContent()
                : Failed(site, "The meter has no such point."));

        routes.MapDelete("/api/meters/{id}", async (string id) =>
            await site.Recorder.ForgetAsync(site.Meter(id).Id) ? Results.NoContent() : Failed(site, "The meter could not be deleted."));

        routes.MapDelete("/api/idle-meters", site.Recorder.ForgetIdleAsync);

        if (site.Demo is { } rig)
        {
            routes.MapPost("/api/demo/{control}", (string control, string? value) =>
                rig.Operate(control, value ?? "") is { } refusal
                    ? Results.Text(refusal, statusCode: StatusCodes.Status400BadRequest)
                    : Results.NoContent());
        }
    }

    private static IResult Failed(Site site, string otherwise) => site.Recorder.Problem is { } problem
        ? Results.Text(problem, statusCode: StatusCodes.Status500InternalServerError)
        : Results.Text(otherwise, statusCode: StatusCodes.Status404NotFound);

    private static async Task<IResult> SendAsync(Site site, string id, string command, CancellationToken aborted)
    {
        if (command is not ("tare" or "record"))
        {
            throw new RequestException(StatusCodes.Status404NotFound, "A meter takes only the commands tare and record.");
        }

        if (!site.Meter(id).IsLive(site.NowMs))
        {
            throw new RequestException(StatusCodes.Status409Conflict, "The meter is not live, so the command was not sent.");
        }

        // At most once: a command that came twice, or after an outage, would tare a vessel or record a point that nobody meant.
        MqttApplicationMessage message = new MqttApplicationMessageBuilder()
            .WithTopic(new MeterTopic(id, MeterTopic.Command).ToString())
            .WithPayload(command)
            .WithQualityOfServiceLevel(MqttQualityOfServiceLevel.AtMostOnce)
            .Build();
        return await site.Bus.PublishAsync(message, aborted)
            ? Results.Accepted()
            : throw new RequestException(StatusCodes.Status502BadGateway, "The broker did not take the command.");
    }
}
