using System.Net;
using System.Net.Http.Json;
using CodeCheck.Tests.Support;
using CodeCheck.Web.Api;

namespace CodeCheck.Tests.Web;

public class GuardTests(Site site) : IClassFixture<Site>
{
    [Theory]
    [InlineData("Host", "example.test:PORT", 403)]
    [InlineData("Host", "localhost.example.test:PORT", 403)]
    [InlineData("Host", "127.0.0.1:1", 403)]
    [InlineData("Host", "localhost:PORT", 200)]
    [InlineData("Origin", "https://example.test", 403)]
    [InlineData("Origin", "http://127.0.0.1:1", 403)]
    [InlineData("Origin", "null", 403)]
    [InlineData("Origin", "http://127.0.0.1:PORT", 200)]
    public async Task Request_WithAHostOrOrigin_IsAnsweredOnlyIfItIsOurs(string header, string value, int status)
    {
        using var page = new HttpRequestMessage(HttpMethod.Get, "/");
        using var check = new HttpRequestMessage(HttpMethod.Post, "api/check")
        {
            Content = new StringContent(Samples.Wall()),
        };
        foreach (var request in new[] { page, check })
        {
            request.Headers.Add(header, value.Replace("PORT", $"{site.Server.Address.Port}", StringComparison.Ordinal));

            Assert.Equal(status, (int)(await site.Client.SendAsync(request)).StatusCode);
        }
    }

    [Theory]
    [InlineData("/", "script-src 'self';")]
    [InlineData("api/members", "script-src 'self';")]
    [InlineData("nothing", "script-src 'self';")]
    [InlineData("frame.html", "sandbox allow-scripts allow-modals;")]
    [InlineData("frame.html", "img-src data:; font-src data:;")]
    public async Task Get_Anything_CarriesAContentPolicyAndNosniff(string address, string directive)
    {
        var headers = (await site.Client.GetAsync(address)).Headers;

        Assert.Contains(
            "default-src 'none';",
            headers.GetValues("Content-Security-Policy").Single(),
            StringComparison.Ordinal
        );
        Assert.Contains(directive, headers.GetValues("Content-Security-Policy").Single(), StringComparison.Ordinal);
        Assert.Equal("nosniff", headers.GetValues("X-Content-Type-Options").Single());
    }

    [Fact]
    public async Task Get_AFileBesideTheProgram_IsNotFound()
    {
        const string Name = "CodeCheck.Web.dll";
        Assert.True(File.Exists(Path.Combine(AppContext.BaseDirectory, Name)));

        await (await site.Client.GetAsync(Name)).AssertRefusedAsync(404, "no such page");
    }

    [Fact]
    public async Task Check_TheNameOfARealFile_IsOnlyALabel()
    {
        using var folder = new TempFolder();
        var path = folder.Write("wall.json", Samples.Wall());

        var response = await site.PostAsync($"api/check?file={Uri.EscapeDataString(path)}", "");

        var result = Assert.Single((await response.JsonAsync())["results"]!);
        Assert.Equal(
            ("error", null, path),
            ((string?)result["verdict"], (string?)result["member"], (string?)result["source"]!["file"])
        );
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public async Task Check_AnUploadPastTheLimit_Is413(bool statesItsLength)
    {
        // JsonContent streams, so its length is not known beforehand.
        using HttpContent content = statesItsLength
            ? new ByteArrayContent(new byte[Upload.MostBytes + 1])
            : JsonContent.Create(new string('x', Upload.MostBytes));

        await (await site.Client.PostAsync("api/check", content)).AssertRefusedAsync(413, "larger than 32 MB");
    }

    [Fact]
    public async Task Solve_TheRequestIsDropped_StopsWork()
    {
        // Ten million solutions: days of work, if it were left to run.
        var spans = string.Join(',', Enumerable.Range(1500, 100));
        var widths = string.Join(',', Enumerable.Range(200, 100));
        using var drop = new CancellationTokenSource();
        var call = site.PostAsync(
            $"api/solve?for=retained_height&vary=span={spans}&vary=width={widths}",
            string.Join('\n', Enumerable.Repeat(Samples.Wall(), 1000)),
            drop.Token
        );
        await UntilAsync(() => site.Server.CallsInHand == 1);
        Assert.Equal(HttpStatusCode.OK, (await site.PostAsync("api/check", Samples.Wall())).StatusCode);
        Assert.False(call.IsCompleted);

        await drop.CancelAsync();

        await Assert.ThrowsAnyAsync<OperationCanceledException>(() => call);
        await UntilAsync(() => site.Server.CallsInHand == 0);
    }

    private static async Task UntilAsync(Func<bool> holds)
    {
        using var givingUp = new CancellationTokenSource(TimeSpan.FromMinutes(2));
        while (!holds())
        {
            await Task.Delay(20, givingUp.Token);
        }
    }
}
