using CodeCheck.Tests.Importing;
using CodeCheck.Tests.Support;
using CodeCheck.Web;
using Microsoft.Playwright;
using Newtonsoft.Json.Linq;
using static Microsoft.Playwright.Assertions;

namespace CodeCheck.Tests.Web;

public sealed class DraftPageTests(Site site, Browser browser)
    : IClassFixture<Site>,
        IClassFixture<Browser>,
        IDisposable
{
    private static readonly string TwoBeams = Repository.Example("sheets/two-beams.txt");

    private readonly TempFolder folder = new();

    public void Dispose() => folder.Dispose();

    [SkippableFact]
    public async Task Pdf_DroppedCorrectedAndConfirmed_PassesOnlyThen()
    {
        await using var visit = await StartAsync();
        await DropAsync(visit, "main", "beam.pdf", DraftTests.PdfOf("<b>Title</b> page", DraftTests.SoundBeam));
        await Expect(visit.Page.Locator(".sheet-line").First).ToContainTextAsync("<b>Title</b> page");
        await visit.ExpectVerdictAsync("incomplete");

        await visit.Field("cover").ClickAsync();
        await Expect(CurrentLine(visit)).ToContainTextAsync("Cover = 30 mm");
        await Expect(OriginOf(visit, "cover")).ToHaveTextAsync("page 2, line 5: Cover = 30 mm");
        await visit.Field("cover").FillAsync("35");
        await Expect(OriginOf(visit, "cover")).ToHaveTextAsync("Edited. It was read as 30 mm.");
        await Expect(visit.Page.Locator(".sheet-line.used[aria-current]")).ToHaveCountAsync(0);
        await visit.Labelled("Claimed figure").FocusAsync();
        await Expect(CurrentLine(visit)).ToContainTextAsync("Ast = 1810.0");
        await visit.ExpectVerdictAsync("incomplete");

        await visit.Button("Confirm").ClickAsync();

        await visit.ExpectVerdictAsync("pass");
        var saved = JObject.Parse(await File.ReadAllTextAsync(await visit.DownloadAsync("Save", folder)));
        Assert.Null(saved["draft"]);
        Assert.Null(saved["origins"]!["cover"]);
        Assert.Equal(7, (int)saved["origins"]!["fc"]!["line"]!);
    }

    [SkippableFact]
    public async Task Confirm_OneOfTwoDrafts_LeavesTheOtherADraftThroughAReload()
    {
        await using var visit = await StartAsync();
        visit.Page.Dialog += async (_, dialog) => await dialog.AcceptAsync();
        await DropAsync(visit, "main", "two-beams.txt", await File.ReadAllBytesAsync(TwoBeams));
        await visit.Button("Confirm").ClickAsync();
        await Expect(visit.Button("Confirm")).ToBeHiddenAsync();

        await visit.Page.Locator("#chosen-design").SelectOptionAsync("1");
        await Expect(visit.Field("id")).ToHaveValueAsync("B2");
        await visit.Page.ReloadAsync();

        await visit.Field("fc").FocusAsync();
        await Expect(CurrentLine(visit)).ToContainTextAsync("N40");
        var saved = JArray.Parse(await File.ReadAllTextAsync(await visit.DownloadAsync("Save", folder)));
        Assert.Equal([null, true], saved.Select(design => (bool?)design["draft"]));
    }

    [SkippableTheory]
    [InlineData("json")]
    [InlineData("csv")]
    [InlineData("xlsx")]
    public async Task Drafts_OpenedFromAnImportAndSaved_LoseNothing(string format)
    {
        string[] sheets = [TwoBeams, Imported.PathOf("scanned.txt")];
        var path = folder.PathOf($"imported/drafts.{format}");
        Directory.CreateDirectory(folder.PathOf("imported"));
        Tool.Run(["import", .. sheets, "--output", path]);
        var imported = JArray.Parse(Tool.Run(["import", .. sheets]).Output);
        await using var visit = await StartAsync();

        await visit.Page.Locator("#design-view input[type=file]").SetInputFilesAsync(path);

        await Expect(visit.Button("Confirm")).ToBeVisibleAsync();
        await Expect(visit.Page.Locator(".sheet-line.used").First).ToBeVisibleAsync();
        var saved = JArray.Parse(await File.ReadAllTextAsync(await visit.DownloadAsync("Save", folder)));
        Assert.Equal(3, saved.Count);
        foreach (var key in new[] { "draft", "origins", "draft_queries", "draft_not_used" })
        {
            Assert.All(imported.Zip(saved), pair => Assert.True(JToken.DeepEquals(pair.First[key], pair.Second[key])));
        }
    }

    [SkippableFact]
    public async Task Draft_GivenItsMemberInTheForm_StaysADraftWithItsQuery()
    {
        await using var visit = await StartAsync();
        var wall = Samples.Wall("member: null, Draft: 'Y', draft_queries: ['Two bars or three?']");
        await visit.UploadAsync("Open…", Visit.File("wall.json", wall));
        await visit.ExpectVerdictAsync("error");

        await visit.Page.Locator("#member").SelectOptionAsync("sleeper");

        await visit.ExpectVerdictAsync("incomplete");
        await Expect(visit.Page.Locator(".draft-notice")).ToContainTextAsync("Two bars or three?");
        await visit.Button("Confirm").ClickAsync();
        await visit.ExpectVerdictAsync("pass");
        await Expect(visit.Page.Locator(".cautions")).ToContainTextAsync("Two bars or three?");
    }

    [SkippableFact]
    public async Task Sheet_DroppedOnTheProgram_OpensWithItsUnusedLines()
    {
        var dropped = DroppedFile.Read(Imported.PathOf("scanned.txt"));
        await using var server = await PageServer.StartNearAsync(Samples.Checker, 0, dropped);

        await using var visit = await Visit.StartAsync(browser, server.OpeningAddress);

        await visit
            .Page.Locator(".not-used-list li", new() { HasText = "Handling load" })
            .Locator("button")
            .ClickAsync();
        await Expect(visit.Page.Locator(".not-used[aria-current]")).ToContainTextAsync("Handling load = 0.6 kN");
        await Expect(CurrentLine(visit)).ToBeInViewportAsync();
    }

    [SkippableFact]
    public async Task Scan_WithNoText_SaysWhatToDoAndLeavesTheForm()
    {
        await using var visit = await StartAsync();

        await DropAsync(visit, "main", "scan.pdf", DraftTests.PdfOf(""));

        await Expect(visit.Page.Locator(".head .notice")).ToContainTextAsync("OCR");
        await Expect(visit.Field("id")).ToHaveValueAsync("sleeper-1");
    }

    [SkippableFact]
    public async Task TextTable_WithHeadingsToMap_StillOpensAsASpreadsheet()
    {
        await using var visit = await StartAsync();

        await DropAsync(visit, "main", "beams.txt", [.. "Mark\tWide\tDeep\tLower\nB1\t300\t600\t4N24\n"u8]);

        await Expect(visit.Page.Locator(".drop .file")).ToHaveTextAsync("beams.txt");
        await Expect(visit.Headline).ToBeVisibleAsync();
        await Expect(visit.Page.Locator(".columns")).ToContainTextAsync("Lower");
    }

    [SkippableFact]
    public async Task Sheet_DroppedOnTheSpreadsheetsBox_IsAuditedAndOpensInTheForm()
    {
        await using var visit = await StartAsync();
        await visit.ViewAsync("Spreadsheet");

        await DropAsync(visit, ".side > .drop", "two-beams.txt", await File.ReadAllBytesAsync(TwoBeams));

        await Expect(visit.Headline).ToContainTextAsync("2 designs");
        await Expect(visit.Report).ToContainTextAsync("Read from");
        await visit.Button("Open in the form").ClickAsync();
        await Expect(visit.Button("Confirm")).ToBeVisibleAsync();
    }

    [Theory]
    [InlineData("two-beams.txt")]
    [InlineData("old-sleepers.pdf")]
    public async Task Audit_ASheet_RepliesAsTheCommandPrints(string name)
    {
        var path = Repository.Example($"sheets/{name}");
        using var body = new ByteArrayContent(await File.ReadAllBytesAsync(path));

        using var reply = await site.Client.PostAsync($"api/audit?file={Uri.EscapeDataString(path)}", body);

        Assert.Equal(Tool.Run("audit", path, "--format", "json").Output, await reply.Content.ReadAsStringAsync());
    }

    private static ILocator CurrentLine(Visit visit) => visit.Page.Locator(".sheet-line[aria-current]");

    private static ILocator OriginOf(Visit visit, string input) =>
        visit.Page.Locator($".field:has([name={input}]) .origin");

    private static async Task DropAsync(Visit visit, string target, string name, byte[] bytes)
    {
        var dragged = await visit.Page.EvaluateHandleAsync(
            """
            ([name, encoded]) => {
              const data = new DataTransfer();
              data.items.add(new File([Uint8Array.from(atob(encoded), each => each.charCodeAt(0))], name));
              return data;
            }
            """,
            new[] { name, Convert.ToBase64String(bytes) }
        );
        await visit.Page.DispatchEventAsync(target, "drop", new { dataTransfer = dragged });
    }

    private Task<Visit> StartAsync() => Visit.StartAsync(browser, site.Server.Address, "sleeper");
}
