using CodeCheck.Tests.Support;
using CodeCheck.Web;
using Microsoft.Playwright;
using static Microsoft.Playwright.Assertions;

namespace CodeCheck.Tests.Web;

public class FormTests(Site site, Browser browser) : IClassFixture<Site>, IClassFixture<Browser>
{
    [SkippableFact]
    public async Task Form_EveryMember_HasEveryInputAndItsExamplePasses()
    {
        await using var visit = await Visit.StartAsync(browser, site.Server.Address);
        foreach (var member in Samples.Checker.Rulebook.Members)
        {
            await visit.ChooseMemberAsync(member.Name);

            await visit.ExpectVerdictAsync("pass");
            var names = await visit
                .Page.Locator("form [name]")
                .EvaluateAllAsync<string[]>("controls => controls.map(control => control.name)");
            Assert.Superset(member.Inputs.Select(input => input.Name).ToHashSet(), names.ToHashSet());
        }
    }

    [SkippableFact]
    public async Task Typing_AGreaterHeight_ChangesTheVerdictFindingsAndSheet()
    {
        await using var visit = await StartAsync();
        await visit.ExpectVerdictAsync("pass");

        await visit.Field("retained_height").FillAsync("");
        await visit.Field("retained_height").PressSequentiallyAsync("4 m");

        await Expect(visit.Verdict).ToContainTextAsync("fail");
        await Expect(visit.Page.Locator("tr[data-check=bending]")).ToContainTextAsync("fail");
        await visit.TabAsync("Sheet");
        await Expect(visit.Report).ToContainTextAsync("4000");
        await visit.Field("retained_height").FillAsync("1234");
        await Expect(visit.Report).ToContainTextAsync("1234");
        await visit.ExpectVerdictAsync("pass");
    }

    [SkippableFact]
    public async Task Typing_AnUnusableValue_ShowsTheErrorBesideItsField()
    {
        await using var visit = await StartAsync();
        var field = visit.Page.Locator(".field:has([name=span])");

        await visit.Field("span").FillAsync("2");

        await Expect(field).ToContainTextAsync("did you mean 2 m?");
        await Expect(visit.Field("span")).ToHaveAttributeAsync("aria-invalid", "true");
        await visit.ExpectVerdictAsync("error");
        await visit.Field("span").FillAsync("2 m");
        await Expect(field).Not.ToContainTextAsync("did you mean");
    }

    [SkippableFact]
    public async Task Clearing_ANeededInput_IsIncompleteAndLeadsToTheField()
    {
        await using var visit = await StartAsync();

        await visit.Field("end_length").FillAsync("");

        await visit.ExpectVerdictAsync("incomplete");
        await visit.Page.Locator("tr[data-check=end-bending] .link").ClickAsync();
        await Expect(visit.Field("end_length")).ToBeFocusedAsync();
    }

    [SkippableFact]
    public async Task Choosing_AnEdition_ChecksUnderIt()
    {
        await using var visit = await StartAsync();

        await visit.Field("edition").SelectOptionAsync("AS3600-2009");

        await Expect(visit.Verdict).ToContainTextAsync("AS3600-2009");
    }

    [SkippableFact]
    public async Task Choosing_AUsersPackOfASecondStandard_KeepsTheChiefEdition()
    {
        using var folder = new TempFolder();
        Assert.Equal(0, Tool.Run("rules", "new", "Mine", "--extends", "AS4678-2002", "--rules", folder.Root).ExitCode);
        await using var server = await PageServer.StartAsync(Checker.Load(folder.Root), 0);
        await using var visit = await Visit.StartAsync(browser, server.Address, "sleeper");

        await visit.Labelled("Edition of AS4678").SelectOptionAsync("Mine");

        await Expect(visit.Verdict.Locator(".editions p")).ToHaveTextAsync(["AS3600-2018-A2", "Mine"]);
        await visit.Field("edition").SelectOptionAsync("AS3600-2009");
        await Expect(visit.Verdict.Locator(".editions p")).ToHaveTextAsync(["AS3600-2009", "Mine"]);
    }

    [SkippableFact]
    public async Task Findings_ABareFailThatIsThenWaived_NeverReadsOne()
    {
        // The least surcharge is 5 kPa, so this is over by one part in 50,000.
        await using var visit = await StartAsync();
        await visit.Field("surcharge").FillAsync("4.9999");

        await visit.ExpectVerdictAsync("fail");
        await Expect(visit.Page.Locator("tr[data-check=surcharge] .number")).ToHaveTextAsync(["5", "4.9999", "1.01"]);

        await visit.Button("Add a waiver").ClickAsync();
        await visit.Labelled("Waived check").SelectOptionAsync("surcharge");
        await visit.Labelled("Waived up to").FillAsync("1.05");
        await Expect(visit.Page.Locator("form")).ToContainTextAsync("has no reason");
        await visit.Labelled("Reason for the waiver").FillAsync("Fenced off");
        await visit.ExpectVerdictAsync("waived");
        await Expect(visit.Verdict).ToContainTextAsync("at 1.01");
        await visit.Button("Remove a waiver").ClickAsync();
        await visit.ExpectVerdictAsync("fail");
    }

    [SkippableFact]
    public async Task Findings_ByKeyboard_OpenToTheirWorking()
    {
        await using var visit = await StartAsync();
        await visit.ExpectVerdictAsync("pass");

        await visit.Button("Bending").PressAsync("Enter");

        await Expect(visit.Page.Locator(".working")).ToContainTextAsync("w_star * span^2 / 8");
        await visit.Page.GetByRole(AriaRole.Tab, new() { Name = "Findings" }).PressAsync("ArrowRight");
        await Expect(visit.Page.GetByRole(AriaRole.Tab, new() { Selected = true })).ToHaveTextAsync("Sheet");
    }

    [SkippableFact]
    public async Task Verdict_AnOlderReplyComesLast_ShowsOnlyTheNewer()
    {
        await using var visit = await StartAsync();
        await visit.ExpectVerdictAsync("pass");

        // The next reply is held back, and comes even though it is no longer wanted.
        await visit.Page.EvaluateAsync(
            """
            () => {
              const real = fetch;
              window.fetch = async (address, { signal, ...rest }) => {
                window.fetch = real;
                const reply = await real(address, rest);
                await new Promise(release => { window.release = release; });
                return reply;
              };
            }
            """
        );
        await visit.Field("retained_height").FillAsync("1500");
        await visit.Page.WaitForFunctionAsync("() => !!window.release");
        await Expect(visit.Verdict).ToHaveTextAsync("Checking…");
        await visit.Field("retained_height").FillAsync("4000");
        await visit.ExpectVerdictAsync("fail");

        await visit.Page.EvaluateAsync("() => window.release()");

        // A later round trip gives the old reply its chance to show.
        await visit.Button("Bending").ClickAsync();
        await Expect(visit.Page.Locator(".working")).ToContainTextAsync("M_star");
        Assert.Equal("fail", await visit.Verdict.GetAttributeAsync("data-verdict"));
    }

    [SkippableFact]
    public async Task Verdict_TheServerStops_IsTakenAwayUntilItStartsAgain()
    {
        var first = await PageServer.StartAsync(Samples.Checker, 0);
        var address = first.Address;
        await using var visit = await Visit.StartAsync(browser, address, "sleeper");
        await visit.TabAsync("Sheet");
        await Expect(visit.Report).ToContainTextAsync("sleeper-1");
        await visit.ExpectVerdictAsync("pass");
        await first.DisposeAsync();

        await visit.Field("retained_height").FillAsync("4000");

        await Expect(visit.Verdict).ToContainTextAsync("CodeCheck is not running");
        await Expect(visit.Page.Locator("tr[data-check], iframe")).ToHaveCountAsync(0);
        await Expect(visit.Button("Print")).ToBeDisabledAsync();
        await using var second = await PageServer.StartAsync(Samples.Checker, address.Port);
        await visit.ExpectVerdictAsync("fail");
        await Expect(visit.Report).ToContainTextAsync("4000");
    }

    [SkippableFact]
    public async Task Typing_Markup_StaysText()
    {
        const string Markup = "<marquee>A & B</marquee>";
        await using var visit = await StartAsync();

        await visit.Field("span").FillAsync(Markup);
        await Expect(visit.Verdict).ToContainTextAsync(Markup);
        await Expect(visit.Page.Locator("marquee")).ToHaveCountAsync(0);

        await visit.Field("span").FillAsync("2000");
        await visit.Field("title").FillAsync(Markup);
        await visit.TabAsync("Sheet");
        await Expect(visit.Report).ToContainTextAsync(Markup);
        await Expect(visit.Report.Locator("marquee")).ToHaveCountAsync(0);
    }

    private Task<Visit> StartAsync() => Visit.StartAsync(browser, site.Server.Address, "sleeper");
}
