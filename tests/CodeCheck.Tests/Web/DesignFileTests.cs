using CodeCheck.Tests.Support;
using Newtonsoft.Json.Linq;
using static Microsoft.Playwright.Assertions;

namespace CodeCheck.Tests.Web;

public class DesignFileTests(Site site, Browser browser) : IClassFixture<Site>, IClassFixture<Browser>
{
    private const string Unusual = """
        { "$schema": "./sleeper.schema.json", "Mark": "007", "title": "Say \"when\"", "member": "sleeper", "edition": "2018", "date": "July 2020",
          "Span (m)": 2.0, "width": 200, "thickness": "75 mm", "bars": "2N10", "effective_depth": 40, "fc": "N60", "wall height": 1800, "ka": null,
          "soil_class": "class II", "earthquake": false, "colour": "grey",
          "claimed": { "phi_b": 0.80, "M_star (Nm)": 1777 }, "waivers": [{ "check": "shear", "up_to": 1.1, "reason": "Load-tested" }] }
        """;

    [SkippableFact]
    public async Task Save_AnOpenedDesignWithOneEdit_KeepsEveryOtherField()
    {
        using var folder = new TempFolder();
        await using var visit = await StartAsync();
        await visit.UploadAsync("Open…", Visit.File("odd.json", Unusual));
        await Expect(visit.Field("id")).ToHaveValueAsync("007");
        await Expect(visit.Page.Locator(".field:has([name=span]) .unit")).ToHaveTextAsync("m");
        await Expect(visit.Field("soil_class")).ToHaveValueAsync("class II");
        await Expect(visit.Page.Locator(".field:has([name=colour])")).ToContainTextAsync("not an input of a sleeper");

        await visit.Field("retained_height").FillAsync("1500");
        var saved = await File.ReadAllTextAsync(await visit.DownloadAsync("Save", folder));

        Assert.Equal(
            JObject.Parse(Unusual.Replace("1800", "1500", StringComparison.Ordinal)).ToString(),
            JObject.Parse(saved).ToString()
        );
        Assert.Contains("\"phi_b\": 0.80", saved, StringComparison.Ordinal);
    }

    [SkippableFact]
    public async Task Save_AFileOfSeveralDesigns_KeepsThemAll()
    {
        using var folder = new TempFolder();
        var original = await File.ReadAllTextAsync(Repository.Example("sleepers.json"));
        await using var visit = await StartAsync();
        await visit.UploadAsync("Open…", Visit.File("sleepers.json", original));

        await visit.Page.Locator("#chosen-design").SelectOptionAsync("1");

        await Expect(visit.Field("id")).ToHaveValueAsync((string)JArray.Parse(original)[1]["id"]!);
        Assert.True(
            JToken.DeepEquals(
                JArray.Parse(original),
                JArray.Parse(await File.ReadAllTextAsync(await visit.DownloadAsync("Save", folder)))
            )
        );
    }

    [SkippableFact]
    public async Task Open_ABrokenFile_SaysWhereAndLeavesTheForm()
    {
        await using var visit = await StartAsync();

        await visit.UploadAsync("Open…", Visit.File("broken.json", "{ \"member\": \"beam\"\n  \"width\": 300 }"));

        await Expect(visit.Page.Locator(".head .notice")).ToContainTextAsync("broken.json:2");
        await Expect(visit.Field("id")).ToHaveValueAsync("sleeper-1");
    }

    [SkippableFact]
    public async Task Open_ADesignWithNoMember_KeepsItsFieldsWhenOneIsChosen()
    {
        await using var visit = await StartAsync();
        await visit.UploadAsync("Open…", Visit.File("wall.json", Samples.Wall("member: null")));
        await visit.ExpectVerdictAsync("error");

        await visit.Page.Locator("#member").SelectOptionAsync("sleeper");

        await visit.ExpectVerdictAsync("pass");
        await Expect(visit.Field("retained_height")).ToHaveValueAsync("1.8 m");
    }

    [SkippableFact]
    public async Task Edits_NotSaved_SurviveADeclinedChangeOfMemberAndAReload()
    {
        await using var visit = await StartAsync();
        visit.Page.Dialog += async (_, dialog) =>
            await (dialog.Type == "confirm" ? dialog.DismissAsync() : dialog.AcceptAsync());
        await visit.Field("span").FillAsync("1950");

        await visit.Page.Locator("#member").SelectOptionAsync("column");
        await Expect(visit.Page.Locator("#member")).ToHaveValueAsync("sleeper");
        await visit.Page.ReloadAsync();

        await Expect(visit.Field("span")).ToHaveValueAsync("1950");
    }

    private Task<Visit> StartAsync() => Visit.StartAsync(browser, site.Server.Address, "sleeper");
}
