using System.Diagnostics;
using System.Net;
using System.Net.Sockets;
using CodeCheck.Tests.Support;
using CodeCheck.Web;
using CodeCheck.Web.Api;
using static Microsoft.Playwright.Assertions;

namespace CodeCheck.Tests.Web;

public class DroppedFileTests(Browser browser) : IClassFixture<Browser>
{
    [SkippableFact]
    public async Task Page_OpenedForADesign_ShowsItOnceAndKeepsEditsThroughAReload()
    {
        await using var server = await StartAsync(Repository.Example("wall.json"));
        await using var visit = await Visit.StartAsync(browser, server.OpeningAddress);
        visit.Page.Dialog += async (_, dialog) => await dialog.AcceptAsync();
        await Expect(visit.Field("id")).ToHaveValueAsync("W1");
        await visit.Field("span").FillAsync("1950");

        await visit.Page.ReloadAsync();

        await Expect(visit.Field("span")).ToHaveValueAsync("1950");
        Assert.DoesNotContain("dropped", visit.Page.Url);
    }

    [SkippableFact]
    public async Task Page_OpenedForAWorkbook_ChecksIt()
    {
        using var folder = new TempFolder();
        var path = folder.PathOf("Job 12 – walls.xlsx");
        Assert.Equal(0, Tool.Run("new", "sleeper", "--output", path).ExitCode);
        await using var server = await StartAsync(path);
        File.Delete(path);

        await using var visit = await Visit.StartAsync(browser, server.OpeningAddress);

        await Expect(visit.Headline).ToContainTextAsync("1 pass");
        await Expect(visit.Page.Locator(".drop .file")).ToHaveTextAsync("Job 12 – walls.xlsx");
    }

    [SkippableFact]
    public async Task Page_AtTheAddressOfAnEarlierStart_SaysThatItsFileIsGone()
    {
        await using var server = await StartAsync(Repository.Example("wall.json"));

        await using var visit = await Visit.StartAsync(browser, new Uri(server.Address, "?dropped=0123"));

        await Expect(visit.Page.Locator(".head .notice")).ToContainTextAsync("no longer holds");
        await Expect(visit.Field("id")).Not.ToHaveValueAsync("W1");
    }

    [Fact]
    public async Task StartNear_APortThatIsFreeAndThenTaken_TakesItAndThenAnother()
    {
        using var taken = new TcpListener(IPAddress.Loopback, 0);
        taken.Start();
        var port = ((IPEndPoint)taken.LocalEndpoint).Port;

        await using var beside = await PageServer.StartNearAsync(Samples.Checker, port, null);
        taken.Stop();
        await using var usual = await PageServer.StartNearAsync(Samples.Checker, port, null);

        Assert.NotEqual(port, beside.Address.Port);
        Assert.Equal(port, usual.Address.Port);
    }

    [Theory]
    [InlineData("absent.csv", "no such file")]
    [InlineData(".", "is a folder")]
    [InlineData("huge.csv", "larger than 32 MB")]
    [InlineData("one.csv two.csv", "one file at a time")]
    public void Open_WhatThePageCannotTake_IsRefused(string names, string words)
    {
        using var folder = new TempFolder();
        using (var huge = File.Create(folder.PathOf("huge.csv")))
        {
            huge.SetLength(Upload.MostBytes + 1);
        }

        var run = Tool.Run(["open", .. names.Split(' ').Select(folder.PathOf)]);

        Assert.Equal((2, ""), (run.ExitCode, run.Output));
        Assert.Contains(words, run.Error);
    }

    [SkippableFact]
    public async Task Open_AsAProcess_HandsTheBrowserItsAddressAndSaysHowToStop()
    {
        if (!OperatingSystem.IsLinux())
        {
            throw new SkipException("Only on Linux can a script stand in for the browser.");
        }

        using var folder = new TempFolder();
        var opener = folder.Write("xdg-open", "#!/bin/sh\necho \"browser $1\"\n");
        File.SetUnixFileMode(opener, UnixFileMode.UserRead | UnixFileMode.UserExecute);
        var start = Tool.StartInfo(folder.Root, "open", Repository.Example("wall.json"));
        start.Environment["PATH"] = $"{folder.Root}:{start.Environment["PATH"]}";
        using var process = Process.Start(start)!;
        string? said;
        string? browsed;
        string? advice;
        try
        {
            said = await process.StandardOutput.ReadLineAsync();
            browsed = await process.StandardOutput.ReadLineAsync();
            do
            {
                advice = await process.StandardError.ReadLineAsync();
            } while (advice?.Contains("To stop") == false);
        }
        finally
        {
            process.Kill();
        }

        Assert.Matches(@"^CodeCheck is at http://127\.0\.0\.1:\d+/\?dropped=\w+$", said);
        Assert.Equal($"browser {said!.Split(' ')[^1]}", browsed);
        Assert.Contains("close it or press Ctrl+C", advice);
    }

    private static Task<PageServer> StartAsync(string path) =>
        PageServer.StartAsync(Samples.Checker, 0, DroppedFile.Read(path));
}
