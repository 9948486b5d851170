using CodeCheck.Tests.Support;
using CodeCheck.Web;
using Microsoft.Playwright;
using static Microsoft.Playwright.Assertions;

namespace CodeCheck.Tests.Web;

/// <summary>The two refusals that the web server makes before CodeCheck sees the request.</summary>
public class LongRequestTests(Site site, Browser browser) : IClassFixture<Site>, IClassFixture<Browser>
{
    [Fact]
    public async Task Get_TooLongAnAddress_Is414WithNoBody()
    {
        var response = await site.Client.GetAsync($"api/members?{new string('x', PageServer.LongestAddress)}");

        Assert.Equal((414, ""), ((int)response.StatusCode, await response.Content.ReadAsStringAsync()));
    }

    [Fact]
    public async Task Get_TooLongAHeader_Is431WithNoBody()
    {
        using var request = new HttpRequestMessage(HttpMethod.Get, "api/members");
        request.Headers.Add("Padding", new string('x', PageServer.MostHeaderBytes));

        var response = await site.Client.SendAsync(request);

        Assert.Equal((431, ""), ((int)response.StatusCode, await response.Content.ReadAsStringAsync()));
    }

    [SkippableFact]
    public async Task Page_SettingsTooLongToSend_SaysWhatToDo()
    {
        await using var visit = await Visit.StartAsync(browser, site.Server.Address, "sleeper");
        await visit.ViewAsync("Spreadsheet");
        await visit.UploadAsync("Choose a file…", Visit.File("wall.json", Samples.Wall()));
        await visit.Button("Add an input").ClickAsync();
        await visit.Labelled("Supplied input").FillAsync("title");

        await visit.Labelled("Supplied value").FillAsync(new string('x', PageServer.LongestAddress));

        await Expect(visit.Page.Locator("#spreadsheet-view .report .notice")).ToContainTextAsync("too long to send");
    }

    [SkippableFact]
    public async Task Page_WithOtherProgramsCookies_SaysWhatToDo()
    {
        const int CookieBytes = 4000;
        await using var visit = await Visit.StartAsync(browser, site.Server.Address, "sleeper");
        var cookies = Enumerable
            .Range(0, PageServer.MostHeaderBytes / CookieBytes + 1)
            .Select(number => new Cookie
            {
                Name = $"other{number}",
                Value = new string('x', CookieBytes),
                Url = site.Server.Address.ToString(),
            });

        await visit.Page.Context.AddCookiesAsync(cookies);
        await visit.Field("span").FillAsync("1950");

        await Expect(visit.Verdict).ToContainTextAsync("Clear the cookies of 127.0.0.1");
    }
}
