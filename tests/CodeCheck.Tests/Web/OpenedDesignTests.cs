using CodeCheck.Tests.Support;
using CodeCheck.Web;
using Newtonsoft.Json.Linq;

namespace CodeCheck.Tests.Web;

public class OpenedDesignTests(Site site) : IClassFixture<Site>
{
    [Theory]
    [InlineData("Point load", "25", "", "incomplete", "error")]
    [InlineData("Point load", "0", "", "pass", "pass")]
    [InlineData("Point load", "25", "map=Point load=ignore", "pass", "pass")]
    [InlineData("Comments", "as built", "", "pass", "pass")]
    [InlineData("Top", "2N12", "", "incomplete", "error")]
    [InlineData("Section", "A-A", "", "pass", "pass")]
    [InlineData("Size", "400x900", "", "pass", "pass")]
    [InlineData("Type", "Cantilever", "", "incomplete", "incomplete")]
    [InlineData("Type", "Cantilever", "set=member=beam", "incomplete", "incomplete")]
    [InlineData("Level,Floor", "L1,Ground", "", "pass", "pass")]
    [InlineData("Pull (MN)", "-0.9", "map=Pull=N_star", "incomplete", "incomplete")]
    [InlineData("span", "99", "map=span=ignore", "pass", "pass")]
    [InlineData("span", "25", "map=span=surcharge", "incomplete", "error")]
    [InlineData("Case,Combo", "ULS,1", "", "pass", "pass")]
    public async Task Open_ARowWithAnotherColumn_PassesOnlyIfItDidInItsFile(
        string headings,
        string cells,
        string query,
        string inFile,
        string inForm
    )
    {
        var verdicts = await VerdictsAsync(query, Schedules.OneBeam(headings, cells));

        Assert.Equal((inFile, inForm), verdicts);
    }

    [Theory]
    [InlineData("B1,Wind,250,", "fail", "fail")]
    [InlineData("B1,ULS,250,", "fail", "fail")]
    [InlineData(",Wind,90,as built", "pass", "pass")]
    [InlineData("B1,Wind,-,", "incomplete", "incomplete")]
    [InlineData("B1,Wind,90,25 kN", "incomplete", "error")]
    public async Task Open_ADesignWithALaterRow_PassesOnlyIfItDidInItsFile(string row, string inFile, string inForm)
    {
        var table = $"""
            id,case,M_star,Extra,member,size,Btm,Top,Ligs,cover,fc,exposure,V*
            B1,ULS,100,,beam,300x500,3N20,3N20,N10-200,30,32,A1,80
            {row},,,,,,,,,
            """;

        Assert.Equal((inFile, inForm), await VerdictsAsync("", table));
    }

    [Fact]
    public async Task Open_CasesInRows_KeepsOnlyWhatEachReplaces()
    {
        var design = await OpenAsync("", Schedules.CasesInRows);

        Assert.Equal(
            ["Gravity: ", "Wind: M* (kNm)=-250, V*=60"],
            design["cases"]!.Select(each => $"{each["name"]}: {string.Join(", ", Written(each))}")
        );
        Assert.Equal("L2", (string?)design["fields"]!.Single(field => (string?)field["means"] == "storey")["text"]);
        Assert.Equal(["Comments"], design["left_out"]!.Values<string>());
    }

    [Fact]
    public async Task Open_ARowWhoseErrorTheFormWouldLose_IsNotOpened()
    {
        // A mapped column is a second id in the table, and JSON would let "mark" give way to "id".
        var design = await OpenAsync("map=Ref=mark", Schedules.OneBeam("Ref", "B7"));

        Assert.Contains("would not read this design", (string?)Assert.Single(design["errors"]!));
    }

    [Fact]
    public async Task Open_WithASizeSupplied_KeepsIt()
    {
        const string Table = """
            id,member,bottom_bars,top_bars,fitments,cover,fc,exposure,M_star,V_star
            B1,beam,3N20,3N20,N10-200,30,32,A1,250,80
            """;

        Assert.Equal(("fail", "fail"), await VerdictsAsync("set=size=300x500", Table));
    }

    [Fact]
    public async Task Open_UnderTheUsersOwnWords_ReadsTheirHeadings()
    {
        using var folder = new TempFolder();
        folder.Write("rules/words/office.json", """{ "format": 1, "general": { "storey": { "later": ["etage"] } } }""");
        await using var server = await PageServer.StartAsync(Checker.Load(folder.Root), 0);
        using var client = Site.NewClient();
        using var body = new StringContent(Schedules.OneBeam("Etage", "3"));

        var reply = await (await client.PostAsync(new Uri(server.Address, "api/open"), body)).JsonAsync();

        Assert.Equal("storey", (string?)reply["designs"]![0]!["fields"]!.Last()["means"]);
    }

    private static IEnumerable<string> Written(JToken opened) =>
        opened["fields"]!.Select(field => $"{field["key"]}={field["text"]}");

    private async Task<JToken> OpenAsync(string query, string text) =>
        Assert.Single((await (await site.PostAsync($"api/open?{query}", text)).JsonAsync())["designs"]!);

    private static JObject ObjectOf(JToken opened) =>
        new(opened["fields"]!.Select(field => new JProperty((string)field["key"]!, field["text"])));

    private async Task<(string? InFile, string? InForm)> VerdictsAsync(string query, string table)
    {
        var opened = await OpenAsync(query, table);
        Assert.Empty(opened["errors"]!);
        var cases = new JArray();
        foreach (var openedCase in opened["cases"]!)
        {
            var loadCase = ObjectOf(openedCase);
            loadCase["name"] = openedCase["name"];
            cases.Add(loadCase);
        }

        var design = ObjectOf(opened);
        design["cases"] = cases;
        return (await VerdictAsync(query, table), await VerdictAsync("", design.ToString()));
    }

    private async Task<string?> VerdictAsync(string query, string text)
    {
        var reply = await (await site.PostAsync($"api/check?{query}", text)).JsonAsync();
        return (string?)Assert.Single(reply["results"]!)["verdict"];
    }
}
