using CodeCheck.Tests.Support;
using Microsoft.Playwright;
using Newtonsoft.Json.Linq;
using static Microsoft.Playwright.Assertions;

namespace CodeCheck.Tests.Web;

public class LetterheadPageTests(Site site, Browser browser) : IClassFixture<Site>, IClassFixture<Browser>
{
    private const string Firm = "<marquee>Ng & Partners</marquee>";

    private const string OnePixel =
        "iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mP8z8BQDwAEhQGAhKmMIQAAAABJRU5ErkJggg==";

    private static readonly (string, string, string) Designs = ("designs", "wall.json", Samples.Wall());

    [SkippableFact]
    public async Task Letterhead_OnceEntered_HeadsEverySheetAndOutlastsAReload()
    {
        using var folder = new TempFolder();
        await using var visit = await StartAsync();
        await visit.TabAsync("Sheet");
        await visit.Button("Letterhead…").ClickAsync();

        await visit.Labelled("Firm").FillAsync(Firm);
        await visit.Labelled("Address").FillAsync("1 Bridge St\nHobart");
        await visit.Labelled("Designer").FillAsync("A. Ng");
        await visit.Labelled("Checker").FillAsync("B. Rao");
        await visit.UploadAsync("Choose a logo…", Picture("logo.png", Convert.FromBase64String(OnePixel)));
        await Expect(visit.Page.GetByAltText("Your logo")).ToHaveJSPropertyAsync("naturalWidth", 1);
        await visit.Button("Done").ClickAsync();

        foreach (var words in new[] { Firm, "Hobart", "A. Ng", "B. Rao" })
        {
            await Expect(visit.Report).ToContainTextAsync(words);
        }

        await Expect(visit.Page.Locator("marquee")).ToHaveCountAsync(0);
        await visit.Page.ReloadAsync();
        await visit.ViewAsync("Spreadsheet");
        await visit.UploadAsync("Choose a file…", Visit.File("beams.csv", Schedules.Plain));
        await visit.UploadAsync("Add forces…", Visit.File("forces.csv", Schedules.Forces));
        await Expect(visit.Report).ToContainTextAsync("forces.csv");
        await Expect(visit.Report).ToContainTextAsync(Firm);
        Assert.Contains(OnePixel, await File.ReadAllTextAsync(await visit.DownloadAsync("Download HTML", folder)));
    }

    [SkippableTheory]
    [InlineData(10, "is not a PNG or JPEG")]
    [InlineData(1_000_001, "larger than 1 MB")]
    public async Task Logo_ThatCannotBeUsed_IsRefusedWithARemedy(int bytes, string words)
    {
        await using var visit = await StartAsync();
        await visit.Button("Letterhead…").ClickAsync();

        await visit.UploadAsync("Choose a logo…", Picture("logo.png", new byte[bytes]));

        await Expect(visit.Page.Locator("dialog .notice")).ToContainTextAsync(words);
        await Expect(visit.Page.GetByAltText("Your logo")).ToHaveCountAsync(0);
    }

    [SkippableFact]
    public async Task Sheet_AllOfTheWorking_IsAskedForOnlyOnceTicked()
    {
        await using var visit = await StartAsync();
        var brief = await visit.Page.RunAndWaitForResponseAsync(() => visit.TabAsync("Sheet"), IsSheet);

        var box = visit.Labelled("All of the working");
        var full = await visit.Page.RunAndWaitForResponseAsync(() => box.CheckAsync(), IsSheet);

        Assert.DoesNotContain("details", brief.Url);
        Assert.Contains("details=true", full.Url);
        Assert.Equal(200, full.Status);
    }

    [Fact]
    public async Task Check_ALogoThatNamesARealFile_IsRefusedUnread()
    {
        using var folder = new TempFolder();
        var letterhead = new JObject { ["logo"] = folder.Write("logo.png", Convert.FromBase64String(OnePixel)) };

        var response = await site.PostPartsAsync(
            "api/check?format=html",
            Designs,
            ("letterhead", "ours.json", letterhead.ToString())
        );

        await response.AssertRefusedAsync(400, "logo");
    }

    [Fact]
    public async Task Check_TwoLetterheads_AreRefused()
    {
        var letterhead = ("letterhead", "ours.json", "{}");

        var response = await site.PostPartsAsync("api/check", Designs, letterhead, letterhead);

        await response.AssertRefusedAsync(400, "several parts named 'letterhead'");
    }

    private static bool IsSheet(IResponse response) => response.Url.Contains("format=html", StringComparison.Ordinal);

    private static FilePayload Picture(string name, byte[] bytes) =>
        new()
        {
            Name = name,
            MimeType = "image/png",
            Buffer = bytes,
        };

    private Task<Visit> StartAsync() => Visit.StartAsync(browser, site.Server.Address, "sleeper");
}
