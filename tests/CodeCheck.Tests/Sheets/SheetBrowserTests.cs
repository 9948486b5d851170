using CodeCheck.Tests.Support;
using Microsoft.Playwright;
using Newtonsoft.Json;

namespace CodeCheck.Tests.Sheets;

public sealed class SheetBrowserTests(Browser browser) : IClassFixture<Browser>, IDisposable
{
    // A4 less its margins, in pixels.
    private const int PrintedWidth = 684;

    private const string CutOff = """
        () => [...document.querySelectorAll('math, svg text, td, th, .result, .margin, dd')].filter(element => {
            const box = element.getBoundingClientRect();
            const spills = element.matches('td, th, .margin, dd') && element.scrollWidth > element.clientWidth + 1;
            return spills || (box.width > 0 && (box.left < -1 || box.right > innerWidth + 1));
        }).map(element => element.textContent)
        """;

    // The sheets would only slow these tests, so all but one are cut from the file.
    private static readonly Lazy<string> LongBatch = new(() =>
    {
        var sheets = Sheet
            .Of($"{Sheet.Walls(210)}\n{Samples.Wall("id: 'Lot 4 & <5>', end_length: null")}")
            .Split("<article class=\"sheet\" ");
        return $"{sheets[0]}<article class=\"sheet\" {sheets.Single(sheet => sheet.StartsWith("id=\"d209\"", StringComparison.Ordinal))}";
    });

    private readonly TempFolder folder = new();
    private readonly List<string> complaints = [];

    public void Dispose() => folder.Dispose();

    [SkippableTheory]
    [MemberData(nameof(Sheet.Members), MemberType = typeof(Sheet))]
    public Task Print_AnyMember_CutsNothingOff(string member) => AssertPrintsWhole(Sheet.Of(Sheet.Starter(member)));

    [SkippableTheory]
    [InlineData("check")]
    [InlineData("audit")]
    [InlineData("compare --editions 2001,2009,2018-A1,2018-A2")]
    [InlineData("solve --for fc --vary width=230,300,400,450,500,600,700,800,900,1000")]
    public Task Print_AnyStudy_CutsNothingOff(string command)
    {
        var designs =
            $"[{Sheet.Example("members.json", "report-column")}, {Sheet.Example("members.json", "C-80-shear")}, {Sheet.Tee}, {Samples.Wall("fc: 'strong'")}]";
        return AssertPrintsWhole(Sheet.Of(designs, command.Split(' ')[0], command.Split(' ')[1..]));
    }

    [SkippableFact]
    public async Task Open_TextHoldingHtml_StaysText()
    {
        const string text = "</style></title><u>\"Lot 4\" & {{ Job }}</u>";
        var quoted = JsonConvert.ToString(text);
        var design = Samples.Wall(
            $"id: {quoted}, title: {quoted}, surcharge: 4, waivers: [{{ check: 'surcharge', up_to: 2, reason: {quoted} }}]"
        );

        var page = await Open(Sheet.Of($"{design}\n{Samples.Wall($"fc: {quoted}")}", "check", "--job", text));

        Assert.Equal(0, await page.Locator("u").CountAsync());
        Assert.Equal($"{text} {text}", await page.Locator("#d1 h1").TextContentAsync());
        Assert.Equal(text, await page.Locator(".designs a").First.TextContentAsync());
        Assert.StartsWith(text, await page.TitleAsync());
        Assert.Empty(complaints);
    }

    [SkippableFact]
    public async Task Summary_SortedAndFiltered_ShowsTheRightDesigns()
    {
        var page = await Open(LongBatch.Value);
        var rows = page.Locator(".designs tbody tr");
        Task<string?> FirstNumber() => rows.First.Locator("td").First.TextContentAsync();

        Assert.Equal(200, await rows.CountAsync());
        Assert.False(await page.IsVisibleAsync("#blocked"));
        await page.EvaluateAsync(
            "addEventListener('beforeprint', () => window.printed = document.querySelectorAll('.designs tbody tr').length)"
        );
        await page.PdfAsync(new() { PageRanges = "1" });
        Assert.Equal((211, 200), (await page.EvaluateAsync<int>("printed"), await rows.CountAsync()));

        await page.ClickAsync("#more");
        Assert.Equal(211, await rows.CountAsync());

        await page.SelectOptionAsync("#verdict", "incomplete");
        Assert.Equal(
            ("211", "1 of 211 designs match."),
            (await FirstNumber(), await page.TextContentAsync("#showing"))
        );

        await page.SelectOptionAsync("#verdict", "");
        await page.FillAsync("#find", "4 & <5");
        Assert.Equal("211", await FirstNumber());

        await page.FillAsync("#find", "w20");
        Assert.Equal(11, await rows.CountAsync());

        await page.ClickAsync(".designs th button:text('Utilisation')");
        Assert.Equal("209", await FirstNumber());

        await rows.First.Locator("a").First.ClickAsync();
        Assert.StartsWith("W209", await page.TextContentAsync(":target h1"));
        Assert.Empty(complaints);
    }

    [SkippableFact]
    public async Task Summary_WithScriptsOff_ListsEveryDesign()
    {
        await using var context = await (await browser.NewPageAsync()).Context.Browser!.NewContextAsync(
            new() { JavaScriptEnabled = false }
        );
        var page = await context.NewPageAsync();
        await page.GotoAsync(new Uri(folder.Write("sheet.html", LongBatch.Value)).AbsoluteUri);

        Assert.Equal(211, await page.Locator(".designs tbody tr:visible").CountAsync());
        Assert.False(await page.IsVisibleAsync("#blocked"));
    }

    private async Task AssertPrintsWhole(string html)
    {
        var page = await Open(html);
        await page.SetViewportSizeAsync(PrintedWidth, 1000);
        await page.EmulateMediaAsync(new() { Media = Media.Print });

        Assert.Empty(await page.EvaluateAsync<string[]>(CutOff));
        Assert.Empty(complaints);
        await page.CloseAsync();
    }

    private async Task<IPage> Open(string html)
    {
        var (page, address) = (await browser.NewPageAsync(), new Uri(folder.Write("sheet.html", html)).AbsoluteUri);
        page.Console += (_, message) => complaints.Add(message.Text);
        page.PageError += (_, error) => complaints.Add(error);
        page.Request += (_, request) => complaints.AddRange(request.Url == address ? [] : [request.Url]);
        await page.GotoAsync(address);
        return page;
    }
}
