using System.Text;
using CodeCheck.Formats.Reports;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.WebUtilities;
using Newtonsoft.Json;
using Newtonsoft.Json.Serialization;

namespace CodeCheck.Web;

/// <summary>
/// An answer that is written in full before any of it is sent, so that a fault part of the way through cannot pass for
/// a short report.
/// </summary>
internal sealed class Reply : IDisposable
{
    public const string SummaryHeader = "CodeCheck-Summary";

    // Beyond this, it waits on disk.
    private const int MostInMemory = 4 << 20;

    private static readonly JsonSerializerSettings Settings = new()
    {
        ContractResolver = new DefaultContractResolver { NamingStrategy = new SnakeCaseNamingStrategy() },
        StringEscapeHandling = StringEscapeHandling.EscapeNonAscii,
    };

    private readonly FileBufferingWriteStream body = new(MostInMemory, tempFileDirectoryAccessor: Path.GetTempPath);
    private readonly ReportFormat format;
    private int status = StatusCodes.Status200OK;
    private object? summary;

    private Reply(ReportFormat format) => this.format = format;

    public static Reply Json(object value) =>
        Of(ReportFormat.Json, output =>
            output.Write(Encoding.UTF8.GetBytes(JsonConvert.SerializeObject(value, Settings) + "\n"))
        );

    public static Reply Of(ReportFormat format, Action<Stream> write) => Summarised(format, output =>
        {
            write(output);
            return null;
        });

    /// <param name="write">Returns what goes in the <see cref="SummaryHeader"/>.</param>
    public static Reply Summarised(ReportFormat format, Func<Stream, object?> write)
    {
        var reply = new Reply(format);
        try
        {
            reply.summary = write(reply.body);
            return reply;
        }
        catch
        {
            reply.Dispose();
            throw;
        }
    }

    public static Reply Refusal(Exception fault)
    {
        var (status, message) = fault switch
        {
            CodeCheckException => (StatusCodes.Status400BadRequest, fault.Message),
            BadHttpRequestException bad => (bad.StatusCode, fault.Message),
            _ => (
                StatusCodes.Status500InternalServerError,
                "CodeCheck itself has gone wrong, so there is no result. "
                    + $"Please report this: {fault.GetType().Name}: {fault.Message}"
            ),
        };
        var reply = Json(new { Message = message });
        reply.status = status;
        return reply;
    }

    /// <summary>Sends it, and lets go of it.</summary>
    public async Task SendAsync(HttpContext context)
    {
        using var sent = this;
        var response = context.Response;
        response.StatusCode = status;
        response.ContentLength = body.Length;
        response.ContentType = format switch
        {
            ReportFormat.Json => "application/json; charset=utf-8",
            ReportFormat.Text => "text/plain; charset=utf-8",
            ReportFormat.Csv => "text/csv; charset=utf-8",
            ReportFormat.Html => "text/html; charset=utf-8",
            _ => "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
        };
        if (summary is not null)
        {
            response.Headers[SummaryHeader] = JsonConvert.SerializeObject(summary, Settings);
        }

        await body.DrainBufferAsync(response.Body, context.RequestAborted);
    }

    public void Dispose() => body.Dispose();
}
