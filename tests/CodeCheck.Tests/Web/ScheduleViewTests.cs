using CodeCheck.Tests.Support;
using Microsoft.Playwright;
using Newtonsoft.Json.Linq;
using static Microsoft.Playwright.Assertions;

namespace CodeCheck.Tests.Web;

public class ScheduleViewTests(Site site, Browser browser) : IClassFixture<Site>, IClassFixture<Browser>
{
    private const string Map = """{ "Lower steel": "bottom_bars", "Max moment": "M_star", "Crane load": "ignore" }""";

    [SkippableFact]
    public async Task Columns_NotUnderstood_OpenWithSuggestionsThatWaitToBeAccepted()
    {
        using var folder = new TempFolder();
        await using var visit = await StartAsync(Schedules.OddHeadings);
        await Expect(Misread(visit)).ToHaveTextAsync(["Lower steel", "Max moment", "Crane load"]);
        await Expect(visit.Headline).ToContainTextAsync("2 incomplete");
        await Expect(visit.Labelled("Meaning of Max moment")).ToHaveValueAsync("");
        await Expect(visit.Page.Locator("[data-heading=Zone] .samples")).ToHaveTextAsync("<b>North</b> · South");

        await visit.Button("Accept the suggestions").ClickAsync();
        await Expect(Misread(visit)).ToHaveTextAsync(["Crane load"]);
        await Expect(visit.Page.Locator("[data-heading='Max moment'] .unit")).ToHaveTextAsync("in kNm");
        await Expect(visit.Headline).ToContainTextAsync("1 incomplete, 1 fail");

        await visit.Labelled("Meaning of Crane load").SelectOptionAsync("ignore");
        await Expect(visit.Headline).ToContainTextAsync("1 pass, 1 fail");

        var saved = await visit.DownloadAsync("Save the map", folder);
        Assert.Equal(JObject.Parse(Map).ToString(), JObject.Parse(await File.ReadAllTextAsync(saved)).ToString());
        Assert.Contains(
            "1 pass, 1 fail",
            Tool.Piped(Schedules.OddHeadings, "check", "-", "--map", saved).Output,
            StringComparison.Ordinal
        );
    }

    [SkippableFact]
    public async Task Map_Loaded_IsFollowedByTheReportAndTheFormUntilAnEntryIsUndone()
    {
        await using var visit = await StartAsync(Schedules.OddHeadings);

        await visit.UploadAsync("Load a map…", Visit.File("map.json", Map.Replace("Max moment", "MAX MOMENT")));
        await Expect(visit.Headline).ToContainTextAsync("1 pass, 1 fail");
        await visit.Button("Open in the form").ClickAsync();
        await Expect(visit.Field("M_star")).ToHaveValueAsync("100");
        await visit.ExpectVerdictAsync("pass");

        await visit.ViewAsync("Spreadsheet");
        await Expect(visit.Labelled("Meaning of Max moment")).ToHaveValueAsync("M_star");
        await visit.Labelled("Meaning of Max moment").SelectOptionAsync("");
        await Expect(visit.Headline).ToContainTextAsync("2 incomplete");
    }

    [SkippableTheory]
    [InlineData("[1, 2]", "map.json is not a map")]
    [InlineData("""{ "Zone": "ignore", "Zone": "span" }""", "gives 'Zone' twice")]
    [InlineData("""{ "Zone": "spam" }""", "not an input of any member type")]
    public async Task Map_ThatCannotBeUsed_SaysWhy(string map, string words)
    {
        await using var visit = await StartAsync(Schedules.OddHeadings);

        await visit.UploadAsync("Load a map…", Visit.File("map.json", map));

        await Expect(visit.Page.Locator(".columns .notice")).ToContainTextAsync(words);
    }

    [SkippableFact]
    public async Task Columns_AllUnderstood_OpenOnlyByTheButton()
    {
        await using var visit = await StartAsync(Schedules.CasesInRows);
        await Expect(visit.Page.Locator(".columns")).ToHaveAttributeAsync("aria-busy", "false");
        await Expect(visit.Page.Locator(".columns")).ToBeHiddenAsync();

        await visit.Button("Columns").ClickAsync();

        await Expect(visit.Labelled("Meaning of Level").Locator("option:checked")).ToHaveTextAsync("Storey");
        await Expect(visit.Page.Locator(".column[data-state=unread] h3")).ToHaveTextAsync(["Comments"]);
    }

    [SkippableFact]
    public async Task Columns_WithNoMemberType_OfferTheLikeliest()
    {
        await using var visit = await StartAsync(Schedules.OddHeadings.Replace("Type,", "").Replace("Beam,", ""));
        await Expect(visit.Headline).ToContainTextAsync("2 error");

        await visit.Button("Use Concrete beam").ClickAsync();

        await Expect(visit.Page.Locator("#batch-member")).ToHaveValueAsync("beam");
        await Expect(visit.Headline).ToContainTextAsync("2 incomplete");
    }

    [SkippableFact]
    public async Task Forces_Chosen_ServeEveryStudyAndKeepTheDesignsOutOfTheForm()
    {
        await using var visit = await StartAsync(Schedules.Plain);

        await visit.UploadAsync(
            "Add forces…",
            Visit.File("forces.csv", Schedules.Forces),
            Visit.File("Façade wind.csv", Schedules.WindForces)
        );
        await visit.Labelled("Strength cases").FillAsync("ULS1, ULS w*");
        await visit.Labelled("Service cases").FillAsync("SLS");

        await Expect(visit.Headline).ToContainTextAsync("1 pass, 1 fail");
        await Expect(visit.Report).ToContainTextAsync("Façade wind.csv");
        await Expect(visit.Button("Open in the form")).ToBeDisabledAsync();
        await Expect(visit.Page.GetByText("The form cannot take member forces")).ToBeVisibleAsync();

        await visit.Button("Remove Façade wind.csv").ClickAsync();
        await Expect(visit.Page.Locator("#spreadsheet-view .stage")).ToContainTextAsync("matches no load case");
        await visit.Labelled("Strength cases").FillAsync("");
        await Expect(visit.Headline).ToContainTextAsync("2 pass");
        await visit.TabAsync("Compare");
        await Expect(visit.Report).ToContainTextAsync("Service cases: SLS");
    }

    [SkippableFact]
    public async Task Forces_DroppedOnTheirBox_DoNotReplaceTheSchedule()
    {
        await using var visit = await StartAsync(Schedules.Plain);
        var dragged = await visit.Page.EvaluateHandleAsync(
            "text => { const data = new DataTransfer(); data.items.add(new File([text], 'wind.csv')); return data; }",
            Schedules.WindForces
        );

        await visit.Page.DispatchEventAsync("#forces", "drop", new { dataTransfer = dragged });

        await Expect(visit.Headline).ToContainTextAsync("2 designs: 1 incomplete, 1 fail");
    }

    private static ILocator Misread(Visit visit) =>
        visit.Page.Locator(".column[data-state=misread] h3").Filter(new() { Visible = true });

    private async Task<Visit> StartAsync(string schedule)
    {
        var visit = await Visit.StartAsync(browser, site.Server.Address);
        await visit.ViewAsync("Spreadsheet");
        await visit.UploadAsync("Choose a file…", Visit.File("beams.csv", schedule));
        return visit;
    }
}
