using CodeCheck.Tests.Support;
using static Microsoft.Playwright.Assertions;

namespace CodeCheck.Tests.Web;

public class RulesViewTests(Site site, Browser browser) : IClassFixture<Site>, IClassFixture<Browser>
{
    [SkippableFact]
    public async Task Licences_FromTheFootOfThePage_AreThoseThatTheCommandPrints()
    {
        await using var visit = await Visit.StartAsync(browser, site.Server.Address);

        var address = await visit.Page.Locator("footer a").GetAttributeAsync("href");

        var response = await site.Client.GetAsync(address);
        Assert.Equal("text/plain", response.Content.Headers.ContentType?.MediaType);
        Assert.Equal(Tool.Run("notices").Output, await response.Content.ReadAsStringAsync());
    }

    [SkippableFact]
    public async Task Rules_FromAFindingsClause_ShowsItsCheckAndTable()
    {
        await using var visit = await Visit.StartAsync(browser, site.Server.Address, "sleeper");

        await visit.Page.Locator("tr[data-check=surcharge] a").ClickAsync();

        var rule = visit.Page.Locator(".provision");
        await Expect(rule.Locator("h2")).ToHaveTextAsync("AS4678-2002 Table 4.1: Least surcharge");
        await Expect(rule).ToContainTextAsync("surcharge_min <= surcharge");
        await Expect(rule.Locator("table.compact tbody tr")).ToHaveCountAsync(3);
    }

    [SkippableFact]
    public async Task Rules_UnconfirmedOnly_ListsNoOthers()
    {
        var expected = (await site.GetJsonAsync("api/rules/show?pack=AS3600-2009&unconfirmed"))["provisions"]!.Count();
        await using var visit = await Visit.StartAsync(
            browser,
            new Uri(site.Server.Address, "#rules?pack=AS3600-2009")
        );

        await visit.Labelled("Unconfirmed only").CheckAsync();

        await Expect(visit.Page.Locator(".contents .clause")).ToHaveCountAsync(expected);
        await Expect(visit.Page.Locator(".contents .unconfirmed")).ToHaveCountAsync(expected);
    }

    [SkippableFact]
    public async Task Rules_ChangesSinceAnEarlierPack_ShowsBothFormulas()
    {
        await using var visit = await Visit.StartAsync(
            browser,
            new Uri(site.Server.Address, "#rules?pack=AS3600-2018-A2")
        );

        await visit.Page.Locator("#earlier").SelectOptionAsync("AS3600-2018-A1");
        await visit.Labelled("Search").FillAsync("8.2.4.3");

        var kv = visit.Page.Locator(".changes tr", new() { HasText = "kv =" });
        await Expect(kv.Locator(".before")).ToContainTextAsync("0.1))");
        await Expect(kv.Locator(".after")).ToContainTextAsync("0.15))");
    }
}
