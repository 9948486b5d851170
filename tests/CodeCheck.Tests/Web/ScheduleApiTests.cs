using System.Net.Http.Headers;
using ClosedXML.Excel;
using CodeCheck.Tests.Support;
using CodeCheck.Web.Api;
using Newtonsoft.Json.Linq;

namespace CodeCheck.Tests.Web;

public class ScheduleApiTests(Site site) : IClassFixture<Site>
{
    private const string FullMap = "map=Lower steel=bottom_bars&map=Max moment=M_star&map=Crane load=ignore";

    private static readonly (string, string, string) Designs = ("designs", "beams.csv", Schedules.Plain);
    private static readonly (string, string, string) Forces = ("actions", "forces.csv", Schedules.Forces);

    [Fact]
    public async Task Check_WithAMap_ReadsTheColumnsAsItSays()
    {
        var reply = await (await site.PostAsync($"api/check?{FullMap}", Schedules.OddHeadings)).JsonAsync();

        Assert.Equal(["pass", "fail"], reply["results"]!.Select(result => (string?)result["verdict"]));
        Assert.Equal(250, (double)reply["results"]![1]!.Finding("bending")["demand"]!);
    }

    [Fact]
    public async Task Check_WithAMapOfManyHeadings_TakesThemAll()
    {
        var others = Enumerable.Range(1, 900).Select(i => $"map=A heading of another office {i}=ignore");

        var response = await site.PostAsync($"api/check?{string.Join('&', others)}&{FullMap}", Schedules.OddHeadings);

        Assert.Equal("pass", (string?)(await response.JsonAsync())["results"]![0]!["verdict"]);
    }

    [Fact]
    public async Task Check_AMapThatNamesAFile_DoesNotReadIt()
    {
        using var folder = new TempFolder();
        var path = folder.Write("map.json", """{ "Zone": "ignore" }""");

        var response = await site.PostAsync($"api/check?map={Uri.EscapeDataString(path)}", Schedules.OddHeadings);

        await response.AssertRefusedAsync(400, "No file is read here");
    }

    [Theory]
    [InlineData("check?map=Zone=spam", "not an input of any member type")]
    [InlineData("columns?map=Zone=span&map=Zone=ignore", "two meanings")]
    [InlineData("check?cases=ULS*", "Give that too")]
    public async Task Post_ABadMapOrPattern_IsRefused(string address, string words) =>
        await (await site.PostAsync($"api/{address}", Schedules.OddHeadings)).AssertRefusedAsync(400, words);

    [Theory]
    [InlineData("check", "")]
    [InlineData("compare?editions=2009,current", "--editions 2009,current")]
    [InlineData("audit", "")]
    [InlineData("solve?for=depth&least", "--for depth --least")]
    [InlineData("explain?name=bending&id=B2", "bending --id B2")]
    public async Task Post_AnyStudyWithForces_GivesTheCommandLinesJson(string address, string options)
    {
        using var folder = new TempFolder();
        var forces = folder.Write("forces.csv", Schedules.Forces);
        var wind = folder.Write("wind.csv", Schedules.WindForces);
        string[] withForces = ["--actions", forces, "--actions", wind, "--cases", "ULS*", "--service-cases", "SLS"];
        var expected = Tool.Piped(
            Schedules.Plain,
            [
                address.Split('?')[0],
                "-",
                .. options.Split(' ', StringSplitOptions.RemoveEmptyEntries),
                .. withForces,
                "--format",
                "json",
            ]
        );

        var response = await site.PostPartsAsync(
            $"api/{address}{(address.Contains('?') ? '&' : '?')}cases=ULS*&service-cases=SLS",
            ("designs", "-", Schedules.Plain),
            ("actions", forces, Schedules.Forces),
            ("actions", wind, Schedules.WindForces)
        );

        Assert.Contains("ULS wind", expected.Output, StringComparison.Ordinal);
        Assert.Equal(expected.Output, await response.Content.ReadAsStringAsync());
    }

    [Fact]
    public async Task Check_OneWorkbookSentAsBoth_TakesEachSheetForWhatItIs()
    {
        using var workbook = new XLWorkbook();
        foreach (var (name, text) in new[] { ("Beams", Schedules.Plain), ("Forces", Schedules.WindForces) })
        {
            workbook.AddWorksheet(name).Cell(1, 1).InsertData(text.Split('\n').Select(line => line.Split(',')));
        }

        using var bytes = new MemoryStream();
        workbook.SaveAs(bytes);
        using var form = new MultipartFormDataContent
        {
            { new ByteArrayContent(bytes.ToArray()), "designs", "Façade.xlsx" },
            { new ByteArrayContent(bytes.ToArray()), "actions", "Façade.xlsx" },
        };

        var results = (await (await site.Client.PostAsync("api/check", form)).JsonAsync())["results"]!;

        Assert.Equal(["B1 incomplete", "B2 fail"], results.Select(result => $"{result["id"]} {result["verdict"]}"));
        Assert.Equal("Façade.xlsx", (string?)results[0]!["source"]!["file"]);
    }

    [Fact]
    public async Task Check_TheForcesSentAsTheDesignsToo_IsAnError()
    {
        var response = await site.PostPartsAsync("api/check", ("designs", "forces.csv", Schedules.Forces), Forces);

        var result = Assert.Single((await response.JsonAsync())["results"]!);
        Assert.Contains("holds no designs", (string?)result["errors"]![0]!["message"], StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("action", "wind.csv", Schedules.WindForces, "A part is named 'action'")]
    [InlineData("designs", "more.csv", Schedules.Plain, "several parts named 'designs'")]
    [InlineData("actions", "forces.csv", Schedules.WindForces, "Two files of member forces are called 'forces.csv'")]
    [InlineData("actions", "notes.csv", "Nothing here", "No member forces were found")]
    public async Task Check_APartThatCannotBeUsed_IsRefused(string name, string file, string text, string words) =>
        await (await site.PostPartsAsync("api/check", Designs, Forces, (name, file, text))).AssertRefusedAsync(
            400,
            words
        );

    [Fact]
    public async Task Check_AMultipartBodyCutShort_IsRefused()
    {
        using var body = new StringContent("--edge\r\nContent-Disposition: form-data; name=designs\r\n\r\nid,member");
        body.Headers.ContentType = MediaTypeHeaderValue.Parse("multipart/form-data; boundary=edge");

        await (await site.Client.PostAsync("api/check", body)).AssertRefusedAsync(400, "cut short");
    }

    [Fact]
    public async Task Check_PartsThatPassTheLimitTogether_AreRefused()
    {
        var half = new string(' ', Upload.MostBytes / 2);

        var response = await site.PostPartsAsync("api/check", ("designs", "a.csv", half), ("actions", "b.csv", half));

        await response.AssertRefusedAsync(413, "together are larger than 32 MB");
    }

    [Fact]
    public async Task Open_WithForces_SaysThatTheFormCannotTakeThem() =>
        await (await site.PostPartsAsync("api/open", Designs, Forces)).AssertRefusedAsync(400, "form cannot take");

    [Fact]
    public async Task Columns_OfOddHeadings_GiveEachMeaningAndOfferTheLikeliest()
    {
        var table = await TableAsync("file=beams.csv", Schedules.OddHeadings);

        var columns = table["columns"]!.ToDictionary(column => (string)column["heading"]!);
        Assert.Equal("beams.csv:1", (string?)table["name"]);
        Assert.Equal(
            ["Lower steel: bottom_bars", "Max moment: M_star", "Crane load: "],
            columns
                .Values.Where(each => !(bool)each["understood"]!)
                .Select(each => $"{each["heading"]}: {each["likeliest"]}")
        );
        Assert.Equal(
            [
                "id",
                "member",
                "size",
                null,
                "top_bars",
                "fitments",
                "cover",
                "fc",
                "exposure",
                null,
                "V_star",
                null,
                null,
            ],
            columns.Values.Select(column => (string?)column["means"])
        );
        Assert.Equal(["100", "250"], columns["Max moment"]["values"]!.Values<string>());
    }

    [Fact]
    public async Task Columns_UnderALooselySpeltMap_NameTheEntryThatMapsEach()
    {
        var table = await TableAsync("map=MAX MOMENT=M_star", Schedules.OddHeadings);

        var mapped = Assert.Single(table["columns"]!, column => (string?)column["mapped_by"] is not null);
        Assert.Equal(
            "Max moment, MAX MOMENT, M_star",
            $"{mapped["heading"]}, {mapped["mapped_by"]}, {mapped["means"]}"
        );
    }

    [Fact]
    public async Task Columns_AHeadingThatGaveWay_IsNotSaidToBeRead()
    {
        var table = await TableAsync("", Schedules.OneBeam("Size", "300x500"));

        Assert.Null((string?)table["columns"]!.Last()["means"]);
    }

    [Fact]
    public async Task Columns_WithAnOddHeadingAmongTheForces_ListIt()
    {
        const string Odd = "id,case,M_star,Max shear\nB1,ULS1,100,80\n";

        var response = await site.PostPartsAsync("api/columns", Designs, ("actions", "forces.csv", Odd));

        var column = Assert.Single((await response.JsonAsync())["tables"]![0]!["force_columns"]!);
        Assert.Equal("Max shear: an action", $"{column["heading"]}: {column["looks_like"]}");
    }

    private async Task<JToken> TableAsync(string query, string text) =>
        Assert.Single((await (await site.PostAsync($"api/columns?{query}", text)).JsonAsync())["tables"]!);
}
