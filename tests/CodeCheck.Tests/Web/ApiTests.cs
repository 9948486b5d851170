using System.Net;
using CodeCheck.Tests.Support;
using Newtonsoft.Json.Linq;

namespace CodeCheck.Tests.Web;

public class ApiTests(Site site) : IClassFixture<Site>
{
    [Theory]
    [InlineData("wall.json", "check", "")]
    [InlineData(
        "members.json",
        "check?edition=2009&set=aggregate=14&set=psi_s=0.6",
        "--edition 2009 --set aggregate=14 --set psi_s=0.6"
    )]
    [InlineData("sleepers.json", "compare?editions=2001,2009&editions=current", "--editions 2001,2009,current")]
    [InlineData("sleepers.json", "audit?tolerance=5", "--tolerance 5")]
    [InlineData(
        "wall.json",
        "solve?for=retained_height&vary=span=1800,2400&vary=bars=2N10,2N12&checks=bending,shear&step=50",
        "--for retained_height --vary span=1800,2400 --vary bars=2N10,2N12 --checks bending,shear --step 50"
    )]
    [InlineData("wall.json", "solve?for=surcharge&least", "--for surcharge --least")]
    [InlineData("sleepers.json", "explain?name=shear&id=B-80x2000", "shear --id B-80x2000")]
    public async Task Post_AnyStudy_GivesTheCommandLinesJson(string example, string address, string options)
    {
        var designs = await File.ReadAllTextAsync(Repository.Example(example));
        var expected = Tool.Piped(
            designs,
            [
                address.Split('?')[0],
                "-",
                .. options.Split(' ', StringSplitOptions.RemoveEmptyEntries),
                "--format",
                "json",
            ]
        );

        var response = await site.PostAsync($"api/{address}", designs);

        Assert.Equal(HttpStatusCode.OK, response.StatusCode);
        Assert.Contains("\"rules_digest\": \"sha256:", expected.Output, StringComparison.Ordinal);
        Assert.Equal(expected.Output, await response.Content.ReadAsStringAsync());
    }

    [Theory]
    [InlineData("text", "text/plain")]
    [InlineData("csv", "text/csv")]
    [InlineData("html", "text/html")]
    public async Task Check_AnotherFormat_GivesTheCommandLinesReport(string format, string mediaType)
    {
        var response = await site.PostAsync($"api/check?format={format}&job=J%2012", Samples.Wall());

        Assert.Equal(mediaType, response.Content.Headers.ContentType?.MediaType);
        Assert.Equal(
            Tool.Piped(Samples.Wall(), "check", "-", "--format", format, "--job", "J 12").Bytes,
            await response.Content.ReadAsByteArrayAsync()
        );
    }

    [Theory]
    [InlineData("json")]
    [InlineData("csv")]
    [InlineData("xlsx")]
    public async Task Check_TheBytesOfAStarter_Passes(string format)
    {
        var starter = await site.Client.GetByteArrayAsync($"api/new?member=slab&format={format}");

        var response = await site.Client.PostAsync($"api/check?file=slabs.{format}", new ByteArrayContent(starter));

        var result = Assert.Single((await response.JsonAsync())["results"]!);
        Assert.Equal(
            ("slab", "pass", $"slabs.{format}"),
            ((string?)result["member"], (string?)result["verdict"], (string?)result["source"]!["file"])
        );
    }

    [Fact]
    public async Task Check_ABatch_SaysTheExitCodeInAHeader()
    {
        var response = await site.PostAsync(
            "api/check",
            $"[{Samples.Wall()}, {Samples.Wall("retained_height: '4 m'")}]"
        );

        var summary = JObject.Parse(response.Headers.GetValues("CodeCheck-Summary").Single());
        Assert.Equal(
            (1, 2, "sleeper"),
            ((int)summary["exit_code"]!, (int)summary["designs"]!, (string?)summary["members"]!.Single())
        );
    }

    [Theory]
    [InlineData("")]
    [InlineData("{ \"member\": \"sleeper\", ")]
    [InlineData("{ \"member\": \"bridge\" }")]
    [InlineData("{ \"member\": \"sleeper\", \"span\": \"wide\" }")]
    public async Task Check_ABadDesign_IsAnErrorResult(string body)
    {
        var response = await site.PostAsync("api/check", body);

        Assert.Equal(HttpStatusCode.OK, response.StatusCode);
        Assert.Equal("error", (string?)Assert.Single((await response.JsonAsync())["results"]!)["verdict"]);
    }

    [Theory]
    [InlineData("check?edition=1994", 400, "'1994' is not an edition")]
    [InlineData("check?editon=2009", 400, "Did you mean 'edition'?")]
    [InlineData("check?rules=mine", 400, "'rules' is not an option")]
    [InlineData("check?output=report.json", 400, "'output' is not an option")]
    [InlineData("check?format=pdf", 400, "'pdf' is not written here")]
    [InlineData("check?format=csv&format=json", 400, "given twice")]
    [InlineData("check?details=perhaps", 400, "not yes or no")]
    [InlineData("check?set=spam=1", 400, "not an input")]
    [InlineData("audit?tolerance=90", 400, "from 0 to 50")]
    [InlineData("solve", 400, "'for' is required")]
    [InlineData("solve?for=span&greatest&least", 400, "not both")]
    [InlineData("explain?name=shear&id=W9", 400, "No design has the id 'W9'")]
    [InlineData("chek", 404, "/api/check")]
    [InlineData("members", 405, "takes GET")]
    public async Task Post_ABadCall_IsRefusedWithAMessage(string address, int status, string words) =>
        await (await site.PostAsync($"api/{address}", Samples.Wall())).AssertRefusedAsync(status, words);

    [Fact]
    public async Task Check_AMultipartForm_SaysHowToSendAFile()
    {
        using var form = new MultipartFormDataContent { new StringContent(Samples.Wall()) };

        await (await site.Client.PostAsync("api/check", form)).AssertRefusedAsync(400, "--data-binary");
    }

    [Fact]
    public async Task Open_ADesignWithOtherSpellings_SaysWhatEachFieldMeans()
    {
        var response = await site.PostAsync(
            "api/open",
            """{ "Mark": "W2", "member": "sleeper", "Wall height (m)": 1.80, "colour": "grey", "claimed.phi_b": 0.80, "waivers": "shear up to 1.1: Tested" }"""
        );

        var expected = JObject.Parse(
            """
            { "member": "sleeper",
              "fields": [
                { "key": "Mark", "text": "W2", "means": "id", "unit": null },
                { "key": "member", "text": "sleeper", "means": "member", "unit": null },
                { "key": "Wall height (m)", "text": "1.80", "means": "retained_height", "unit": "m" },
                { "key": "colour", "text": "grey", "means": null, "unit": null } ],
              "cases": [],
              "claims": [{ "name": "phi_b", "text": "0.80" }],
              "waivers": [{ "check": "shear", "up_to": "1.1", "reason": "Tested" }],
              "source": null, "left_out": [], "errors": [] }
            """
        );
        Assert.Equal(expected.ToString(), Assert.Single((await response.JsonAsync())["designs"]!).ToString());
    }

    [Fact]
    public async Task Open_ARowWithDecimalCommas_GivesPointsAndKeepsADoubtfulColumn()
    {
        var response = await site.PostAsync(
            "api/open?file=walls.csv&set=member=sleeper",
            "id;span (m);surcharge;Client;GWL\nW1;1,800;2,5;Acme;1,2\n"
        );

        var design = Assert.Single((await response.JsonAsync())["designs"]!);
        Assert.Equal(
            ["id=W1", "span (m)=1.800", "surcharge=2.5", "GWL=1.2", "member=sleeper"],
            design["fields"]!.Select(field => $"{field["key"]}={field["text"]}")
        );
        Assert.Equal(["Client"], design["left_out"]!.Values<string>());
    }

    [Fact]
    public async Task Open_WithInputsSupplied_AddsOnlyThoseThatTheDesignLacks()
    {
        var response = await site.PostAsync(
            "api/open?set=water_depth=500&set=span=2400&set=member=beam",
            """{ "member": "sleeper", "span": 2000, "water table": null }"""
        );

        var design = Assert.Single((await response.JsonAsync())["designs"]!);
        Assert.Equal(
            ["member=sleeper", "span=2000", "water_depth=500"],
            design["fields"]!.Select(field => $"{field["key"]}={field["text"]}")
        );
    }

    [Fact]
    public async Task Open_TooManyDesigns_IsRefused() =>
        await (
            await site.PostAsync("api/open", string.Join('\n', Enumerable.Repeat(Samples.Wall(), 1001)))
        ).AssertRefusedAsync(400, "more than 1000 designs");

    [Fact]
    public async Task RulesShow_Unconfirmed_ListsThoseThatTheCommandLineCounts()
    {
        var provisions = (await site.GetJsonAsync("api/rules/show?pack=AS4678-2002&unconfirmed"))["provisions"]!;

        Assert.All(provisions, provision => Assert.Equal("unconfirmed", (string?)provision["confidence"]));
        Assert.Contains(
            $"\n{provisions.Count()} unconfirmed.",
            Tool.Run("rules", "show", "AS4678-2002", "--unconfirmed").Output,
            StringComparison.Ordinal
        );
    }

    [Fact]
    public async Task RulesShow_EveryPack_GivesEachProvisionARuleOrATable()
    {
        var packs = (await site.GetJsonAsync("api/rules/list"))["packs"]!.Select(pack => (string)pack["id"]!).ToList();

        Assert.Superset(Samples.ConcreteEditions.ToHashSet(), packs.ToHashSet());
        foreach (var pack in packs)
        {
            Assert.All((await site.GetJsonAsync($"api/rules/show?pack={pack}"))["provisions"]!, provision =>
                Assert.NotEqual(provision["rule"]!.HasValues, provision["table"]!.HasValues)
            );
        }
    }
}
