using System.Net;
using System.Net.Sockets;
using CodeCheck.Web.Api;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Connections;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;

namespace CodeCheck.Web;

/// <summary>The local page and its API, on the loopback address alone.</summary>
internal sealed class PageServer : IAsyncDisposable
{
    private const int LongestAddress = 1 << 18;

    private readonly WebApplication host;
    private readonly Routes routes;
    private int callsInHand;

    private PageServer(Checker checker, int port)
    {
        // The empty builder reads no environment variable and no settings file, so nothing can move the server off
        // loopback.
        var builder = WebApplication.CreateEmptyBuilder(
            new WebApplicationOptions { ContentRootPath = AppContext.BaseDirectory }
        );
        builder.Services.Configure<HostOptions>(options => options.ShutdownTimeout = TimeSpan.FromSeconds(1));
        builder
            .WebHost.UseKestrelCore()
            .ConfigureKestrel(kestrel =>
            {
                kestrel.Listen(IPAddress.Loopback, port);
                kestrel.AddServerHeader = false;

                // Kestrel's own limit would cut the connection, and the sender would never read why. See Upload.
                kestrel.Limits.MaxRequestBodySize = null;

                // A map travels in the address, a heading at a time.
                kestrel.Limits.MaxRequestLineSize = LongestAddress;
            });
        host = builder.Build();
        routes = new Routes(checker);
        host.Run(AnswerAsync);
    }

    public Uri Address => new(host.Urls.Single());

    /// <summary>How many requests are being worked on.</summary>
    public int CallsInHand => Volatile.Read(ref callsInHand);

    /// <param name="port">0 picks a free one.</param>
    /// <exception cref="CodeCheckException">The port cannot be used.</exception>
    public static async Task<PageServer> StartAsync(Checker checker, int port)
    {
        var server = new PageServer(checker, port);
        try
        {
            await server.host.StartAsync();
            return server;
        }
        catch (Exception fault) when (fault is IOException or SocketException)
        {
            await server.host.DisposeAsync();
            var reason =
                fault.InnerException is AddressInUseException
                    ? "is in use, perhaps by a CodeCheck that is already running"
                    : $"cannot be used ({fault.Message.TrimEnd('.')})";
            throw new CodeCheckException(
                $"Port {port} {reason}. Choose another with --port, or let --port 0 pick a free one."
            );
        }
    }

    /// <summary>Ends when the process is asked to stop, as by Ctrl+C.</summary>
    public Task WaitForShutdownAsync() => host.WaitForShutdownAsync();

    public async ValueTask DisposeAsync()
    {
        await host.StopAsync();
        await host.DisposeAsync();
    }

    private async Task AnswerAsync(HttpContext context)
    {
        Interlocked.Increment(ref callsInHand);
        try
        {
            Guard.Admit(context);
            if (context.Request.Path.StartsWithSegments("/api", StringComparison.Ordinal))
            {
                await routes.AnswerAsync(context);
            }
            else
            {
                await PageFiles.SendAsync(context);
            }
        }
        catch (Exception) when (context.RequestAborted.IsCancellationRequested)
        {
            // The request was dropped, so there is nobody to tell.
        }
        catch (Exception fault) when (!context.Response.HasStarted)
        {
            await Reply.Refusal(fault).SendAsync(context);
        }
        finally
        {
            Interlocked.Decrement(ref callsInHand);
        }
    }
}
