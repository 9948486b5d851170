using System.Text.RegularExpressions;
using CodeCheck.Tests.Support;
using Microsoft.Playwright;
using static Microsoft.Playwright.Assertions;

namespace CodeCheck.Tests.Web;

public partial class NewDesignTests(Site site, Browser browser) : IClassFixture<Site>, IClassFixture<Browser>
{
    [SkippableFact]
    public async Task BlankForm_OfEveryMember_HoldsNoValueAndDoesNotPass()
    {
        await using var visit = await StartAsync();

        await visit.Button("Blank form").ClickAsync();

        await Expect(visit.Field("id")).ToHaveValueAsync("");
        foreach (var member in Samples.Checker.Rulebook.Members)
        {
            await visit.Page.Locator("#member").SelectOptionAsync(member.Name);
            await Expect(visit.Page.Locator(".about")).ToHaveTextAsync(member.Description!);
            await Expect(visit.Verdict).ToHaveAttributeAsync("data-verdict", NoPass());
            var values = await visit
                .Page.Locator("form [name]")
                .EvaluateAllAsync<string[]>("controls => controls.map(control => control.value)");
            Assert.Equal([""], values.Distinct());
            await Expect(Notice(visit)).ToBeHiddenAsync();
        }
    }

    [SkippableFact]
    public async Task Example_ItsValuesThatAreLeft_AreMarkedAndCountedUntilKept()
    {
        var all = Samples.Checker.Rulebook.Member("sleeper").Example.Count;
        await using var visit = await StartAsync();
        visit.Page.Dialog += async (_, dialog) => await dialog.AcceptAsync();
        await Expect(Notice(visit)).ToContainTextAsync($"uses {all} values from the example");

        await visit.Field("span").FillAsync("1950");
        await visit.Field("exposure").SelectOptionAsync("A2");

        await Expect(visit.Page.Locator(".from-example")).ToHaveCountAsync(all - 2);
        await visit.Page.ReloadAsync();
        await visit.TabAsync("Sheet");
        await Expect(Notice(visit)).ToContainTextAsync($"uses {all - 2} values from the example");
        await Expect(visit.Report)
            .ToContainTextAsync($"Caution: This design still has {all - 2} values from the example.");

        await visit.Button("They are right").ClickAsync();

        await Expect(Notice(visit)).ToBeHiddenAsync();
        await Expect(visit.Page.Locator(".from-example")).ToHaveCountAsync(0);
        await Expect(visit.Report).Not.ToContainTextAsync("from the example");
        await visit.ExpectVerdictAsync("pass");
    }

    [SkippableFact]
    public async Task Example_Cleared_LeavesOnlyWhatWasTyped()
    {
        await using var visit = await StartAsync();
        await visit.Field("span").FillAsync("1950");

        await visit.Button("Clear them").ClickAsync();

        await Expect(visit.Field("thickness")).ToHaveValueAsync("");
        await Expect(visit.Field("span")).ToHaveValueAsync("1950");
        await Expect(Notice(visit)).ToBeHiddenAsync();
        await visit.ExpectVerdictAsync("incomplete");
    }

    [SkippableFact]
    public async Task Date_TypedIntoANewDesign_DecidesItsEditionUnlessOneIsNamed()
    {
        await using var visit = await StartAsync();
        await Expect(visit.Verdict).ToContainTextAsync("AS3600-2018-A2");

        await visit.Field("date").FillAsync("25/07/2012");

        await Expect(visit.Verdict).ToContainTextAsync("AS3600-2009");
        await visit.Field("edition").SelectOptionAsync("current");
        await Expect(visit.Verdict).ToContainTextAsync("AS3600-2018-A2");
    }

    [SkippableFact]
    public async Task Claims_PastedAsLines_BecomeRowsAndOtherLinesStayBehind()
    {
        using var folder = new TempFolder();
        await using var visit = await StartAsync();
        await visit.TabAsync("Audit");
        await visit.Button("Enter their figures").ClickAsync();
        var box = visit.Labelled("Lines of claimed figures");

        await box.FillAsync("phi_Mu = 9.80 kNm\r\n\r\n<b>Shear</b>\r\nM_star\t=\t1.5\r\nV_star =\r\nkv\t0.15");
        await box.DispatchEventAsync("paste");

        await Expect(visit.Labelled("Claimed value")).ToHaveCountAsync(3);
        await Expect(box).ToHaveValueAsync("<b>Shear</b>\nV_star =");
        await Expect(visit.Page.Locator(".paste")).ToContainTextAsync("2 lines not added");
        await Expect(visit.Report).ToContainTextAsync("9.80");
        Assert.Matches(
            """(?s)"phi_Mu": "9.80 kNm",\s+"M_star": 1.5,\s+"kv": 0.15\s""",
            await File.ReadAllTextAsync(await visit.DownloadAsync("Save", folder))
        );
    }

    [SkippableFact]
    public async Task Claims_OneNamePastedTwice_IsAnErrorBesideIt()
    {
        await using var visit = await StartAsync();

        await visit.Labelled("Lines of claimed figures").FillAsync("phi_Mu = 9.8\nphi_Mu = 2.1");
        await visit.Button("Add these lines").ClickAsync();

        await Expect(visit.Page.Locator(".claims")).ToContainTextAsync("twice");
    }

    [GeneratedRegex("incomplete|error")]
    private static partial Regex NoPass();

    private static ILocator Notice(Visit visit) => visit.Page.Locator(".example-notice");

    private Task<Visit> StartAsync() => Visit.StartAsync(browser, site.Server.Address, "sleeper");
}
