using CodeCheck.Tests.Support;
using Microsoft.Playwright;
using Newtonsoft.Json.Linq;
using static Microsoft.Playwright.Assertions;

namespace CodeCheck.Tests.Web;

public class LoadCaseFormTests(Site site, Browser browser) : IClassFixture<Site>, IClassFixture<Browser>
{
    private const string Beam = """
        { "id": "B1", "storey": "L2", "elements": "101-103", "member": "beam", "size": "300x500",
          "bottom_bars": "3N20", "top_bars": "3N20", "fitments": "N10-200", "cover": 30, "fc": 32, "exposure": "A1",
          "cases": [
            { "name": "Gravity", "M_star": 100, "V_star": 120, "claimed.phi_Mu": 168.0 },
            { "name": "Wind", "M_star (Nm)": -250000, "V_star": 60 } ] }
        """;

    [SkippableFact]
    public async Task Open_CasesInRows_NamesTheCaseThatGovernsEachCheck()
    {
        await using var visit = await OpenAsync("beams.csv", Schedules.CasesInRows);

        await visit.ExpectVerdictAsync("fail");
        await Expect(visit.Verdict).ToContainTextAsync("in the case Wind");
        await Expect(visit.Page.Locator(".identity")).ToContainTextAsync("B1 (L2): the worst of 2 load cases");
        await Expect(visit.Page.Locator("[data-check=bending] .case")).ToHaveTextAsync("Wind");
        await Expect(visit.Page.Locator("[data-check=shear] .case")).ToHaveTextAsync("Gravity");
    }

    [SkippableFact]
    public async Task Save_WithOneCaseEdited_KeepsTheRest()
    {
        using var folder = new TempFolder();
        await using var visit = await OpenAsync("beam.json", Beam);
        await visit.ExpectVerdictAsync("fail");

        await ValueIn(Case(visit, 1)).FillAsync("-90000");

        await visit.ExpectVerdictAsync("pass");
        Assert.Equal(
            JObject.Parse(Beam.Replace("-250000", "-90000", StringComparison.Ordinal)).ToString(),
            JObject.Parse(await File.ReadAllTextAsync(await visit.DownloadAsync("Save", folder))).ToString()
        );
    }

    [SkippableFact]
    public async Task Cases_AddedAndRemoved_ChangeTheVerdict()
    {
        await using var visit = await Visit.StartAsync(browser, site.Server.Address, "beam");
        await visit.ExpectVerdictAsync("pass");

        await visit.Button("Add a load case").ClickAsync();
        await visit.Page.Keyboard.TypeAsync("Storage");
        await visit.Labelled("Input of the case").SelectOptionAsync("live_load");
        await visit.Labelled("Value in the case").FillAsync("90");
        await visit.ExpectVerdictAsync("fail");
        await Expect(visit.Verdict).ToContainTextAsync("in the case Storage");

        await visit.Button("Remove a load case").ClickAsync();
        await visit.ExpectVerdictAsync("pass");
    }

    [SkippableFact]
    public async Task Case_WithABadValue_HasTheErrorBesideIt()
    {
        await using var visit = await OpenAsync("beam.json", Beam);

        await ValueIn(Case(visit, 1)).FillAsync("lots");

        await Expect(Case(visit, 1).Locator(".errors")).ToContainTextAsync("'lots'");
        await Expect(Case(visit, 0).Locator(".errors")).ToBeEmptyAsync();
        await Expect(visit.Field("M_star")).ToHaveAttributeAsync("aria-invalid", "false");
    }

    [SkippableFact]
    public async Task Open_AColumnThatLooksLikeALoad_StopsAPassUntilItIsRemoved()
    {
        await using var visit = await OpenAsync("beams.csv", Schedules.OneBeam("Point load", "25"));
        await visit.ExpectVerdictAsync("error");
        await Expect(visit.Field("Point load")).ToHaveValueAsync("25");

        await visit.Button("Remove Point load").ClickAsync();

        await visit.ExpectVerdictAsync("pass");
    }

    private static ILocator Case(Visit visit, int index) => visit.Page.Locator(".row:has(> .case-name)").Nth(index);

    private static ILocator ValueIn(ILocator loadCase) => loadCase.GetByLabel("Value in the case").First;

    private async Task<Visit> OpenAsync(string name, string text)
    {
        var visit = await Visit.StartAsync(browser, site.Server.Address, "sleeper");
        await visit.UploadAsync("Open…", Visit.File(name, text));
        await Expect(visit.Field("id")).ToHaveValueAsync("B1");
        return visit;
    }
}
