using System.Diagnostics;
using System.Net;
using System.Net.Sockets;
using CodeCheck.Tests.Support;

namespace CodeCheck.Tests.Web;

public class ServeCommandTests
{
    [Fact]
    public async Task Serve_WithAspNetSettingsAround_ListensOnlyWhereItSays()
    {
        // These settings name a port that is taken, so a server that heeded any of them could not start.
        using var taken = Listen();
        using var folder = new TempFolder();
        var url = $"http://{taken.LocalEndpoint}";
        folder.Write(
            "appsettings.json",
            $$"""{ "Urls": "{{url}}", "Kestrel": { "Endpoints": { "Http": { "Url": "{{url}}" } } } }"""
        );
        Assert.Equal(
            0,
            Tool.Run("rules", "new", "Mine", "--extends", "AS3600-2018-A2", "--rules", folder.PathOf("ours")).ExitCode
        );
        var start = Tool.StartInfo(folder.Root, "serve", "--port", "0", "--rules", "ours");
        foreach (
            var name in new[]
            {
                "ASPNETCORE_URLS",
                "DOTNET_URLS",
                "Kestrel__Endpoints__Http__Url",
                "ASPNETCORE_Kestrel__Endpoints__Http__Url",
            }
        )
        {
            start.Environment[name] = url;
        }

        start.Environment["ASPNETCORE_PREFERHOSTINGURLS"] = "true";
        using var process = Process.Start(start)!;
        try
        {
            var said = await process.StandardOutput.ReadLineAsync();

            Assert.Matches(@"^CodeCheck is at http://127\.0\.0\.1:\d+/$", said);
            using var client = Site.NewClient();
            client.BaseAddress = new Uri(said!.Split(' ')[^1]);
            Assert.Contains("<title>CodeCheck</title>", await client.GetStringAsync("/"), StringComparison.Ordinal);
            Assert.Contains("\"id\":\"Mine\"", await client.GetStringAsync("api/rules/list"), StringComparison.Ordinal);
        }
        finally
        {
            process.Kill();
        }
    }

    [Fact]
    public void Serve_ABusyPort_SaysSoAndExits2()
    {
        using var taken = Listen();
        var port = ((IPEndPoint)taken.LocalEndpoint).Port;

        var run = Tool.Run("serve", "--port", $"{port}");

        Assert.Equal((2, ""), (run.ExitCode, run.Output));
        Assert.StartsWith($"Port {port} is in use", run.Error, StringComparison.Ordinal);
    }

    [Fact]
    public void Serve_APortThatCannotBe_SaysSoAndExits2()
    {
        var run = Tool.Run("serve", "--port", "70000");

        Assert.Equal(2, run.ExitCode);
        Assert.Contains("from 1 to 65535", run.Error, StringComparison.Ordinal);
    }

    [SkippableFact]
    public async Task Check_AsAProcess_DoesNotLoadAspNetCore()
    {
        Skip.IfNot(OperatingSystem.IsLinux(), "Only Linux lists the files that a process has mapped.");
        using var folder = new TempFolder();
        folder.Write("walls.jsonl", string.Join('\n', Enumerable.Repeat(Samples.Wall(), 100)));
        using var process = Process.Start(Tool.StartInfo(folder.Root, "check", "walls.jsonl", "--format", "json"))!;

        // The report is longer than a pipe holds, so the process is still there.
        await process.StandardOutput.ReadLineAsync();
        var mapped = await File.ReadAllTextAsync($"/proc/{process.Id}/maps");
        process.Kill();

        Assert.Contains("NRules.dll", mapped, StringComparison.Ordinal);
        Assert.DoesNotContain("Microsoft.AspNetCore", mapped, StringComparison.Ordinal);
    }

    private static TcpListener Listen()
    {
        var listener = new TcpListener(IPAddress.Loopback, 0);
        listener.Start();
        return listener;
    }
}
