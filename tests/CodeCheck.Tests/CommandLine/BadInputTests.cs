using CodeCheck.Tests.Support;

namespace CodeCheck.Tests.CommandLine;

public class BadInputTests
{
    [Theory]
    [InlineData("span", "2.4", "span", "did you mean 2.4 m?")]
    [InlineData("span", "\"2 kN\"", "span", "wrong kind of unit")]
    [InlineData("span", "NaN", "span", "not a number")]
    [InlineData("span", "[2000]", "span", "Give one value")]
    [InlineData("span", "2000, \"span\": 2000", "span", "given twice")]
    [InlineData("span", "2000, \"Span\": 2000", "span", "given twice")]
    [InlineData("effective_depth", "72", "effective_depth", "outside a section 75 mm thick")]
    [InlineData("bars", "\"0N10\"", "bars", "no bars")]
    [InlineData("bars", "\"30N10\"", "bars", "do not fit")]
    [InlineData("bar_area", "157", "bar_area", "not the area of one")]
    [InlineData("water_depth", "1.5", "water_depth", "did you mean 1.5 m?")]
    [InlineData("backfill_slope", "28", "backfill_slope", "cannot stand")]
    [InlineData("end_length", "1900", "end_length", "more than half of the span")]
    [InlineData("soil_class", "\"insitue\"", "soil_class", "Did you mean 'in-situ'?")]
    [InlineData("surchage", "5", "surchage", "Did you mean 'surcharge'?")]
    [InlineData("edition", "\"2015\"", "edition", "AS3600-2001, AS3600-2009, AS3600-2018-A1, AS3600-2018-A2")]
    [InlineData("date", "\"12/25/2006\"", "date", "day first")]
    [InlineData("member", "\"sleepr\"", "member", "Did you mean 'sleeper'?")]
    [InlineData("waivers", "[{ \"check\": \"shear\", \"up_to\": 1.1 }]", "waivers", "no reason")]
    [InlineData("waivers", "[{ \"check\": \"shear\", \"reason\": \"r\" }]", "waivers", "needs 'up_to'")]
    [InlineData(
        "waivers",
        "[{ \"check\": \"sheer\", \"up_to\": 1.1, \"reason\": \"r\" }]",
        "waivers",
        "Did you mean 'shear'?"
    )]
    public void Check_BadInput_GivesFileLineInputAndRemedyAndLosesNoOtherDesign(
        string key,
        string value,
        string input,
        string remedy
    )
    {
        using var folder = new TempFolder();
        var others = Newtonsoft.Json.Linq.JObject.Parse(Samples.Wall());
        others.Remove(key);
        var path = folder.Write(
            "walls.json",
            $"[{Samples.Wall()},\n{others.ToString(Newtonsoft.Json.Formatting.None)[..^1]},\n\"{key}\": {value} }},\n{Samples.Wall()}]"
        );

        var run = Tool.Run("check", path, "--format", "json");

        var error = Assert.Single(run.Results[1]["errors"]!);
        Assert.Equal(2, run.ExitCode);
        Assert.Equal(["pass", "error", "pass"], run.Results.Select(result => (string?)result["verdict"]));
        Assert.Equal((path, 3, input), ((string?)error["file"], (int)error["line"]!, (string?)error["input"]));
        Assert.Contains(remedy, (string?)error["message"]);
        Assert.Contains($"{path}:3: {input}: ", Tool.Run("check", path).Output);
    }

    [Theory]
    [InlineData("[WALL, { \"id\": \"W2\", \"span\": 20", "pass error", "cut off")]
    [InlineData("[WALL, WALL", "pass pass error", "cut off")]
    [InlineData("WALL\n{ \"id\": \"W2\", \"span\":\nWALL\n", "pass error pass", "cut off")]
    [InlineData("[\nWALL,\n{ \"id\": \"W2, \"span\": 2000 },\nWALL\n]", "pass error pass", "cut off")]
    [InlineData("[WALL, { \"id\": \"W2\" \"span\": 2000 }, WALL]", "pass error pass", "not valid JSON")]
    [InlineData("[WALL, 7, WALL]", "pass error pass", "not a design")]
    [InlineData("[WALL, { \"span\": DEEP }, WALL]", "pass error pass", "nested more than 16")]
    [InlineData("[WALL, { \"title\": \"LONG\" }, WALL]", "pass error pass", "longer than 1 MB")]
    [InlineData("[]", "error", "no designs")]
    [InlineData("", "error", "no designs")]
    public void Check_BadFile_SaysWhatIsWrongAndChecksTheRest(string text, string verdicts, string words)
    {
        using var folder = new TempFolder();
        var path = folder.Write(
            "walls.json",
            text.Replace("WALL", Samples.Wall())
                .Replace("DEEP", new string('[', 100_000) + new string(']', 100_000))
                .Replace("LONG", new string('x', 2 << 20))
        );

        var run = Tool.Run("check", path, "--format", "json");

        Assert.Equal(2, run.ExitCode);
        Assert.Equal(verdicts.Split(' '), run.Results.Select(result => (string?)result["verdict"]));
        Assert.Contains(words, run.Error);
    }

    [Fact]
    public void Check_JsonCutAtAnyPoint_NeverPasses()
    {
        var whole = $"[{Samples.Wall()}]";

        Assert.All(Enumerable.Range(0, whole.Length), length =>
            Assert.Equal(2, Tool.Piped(whole[..length], "check", "-").ExitCode)
        );
    }

    [Theory]
    [InlineData("--edition 2015", "AS3600-2009")]
    [InlineData("--edition 2009 --edition 2018", "codecheck compare")]
    [InlineData("--set surchage=5", "Did you mean 'surcharge'?")]
    [InlineData("--set surcharge", "NAME=VALUE")]
    [InlineData("--format docx", "text, json, csv, xlsx, html, pdf")]
    [InlineData("--output report.docx", "does not show the format")]
    [InlineData("--rules nowhere", "codecheck rules new")]
    [InlineData("--editon 2009", "not an option")]
    [InlineData("--threads many", "codecheck check --help")]
    public void Check_BadCall_ExitsTwoWithARemedyAndNoReport(string options, string remedy)
    {
        var run = Tool.Run(["check", Repository.Example("wall.json"), .. options.Split(' ')]);

        Assert.Equal((2, ""), (run.ExitCode, run.Output));
        Assert.Contains(remedy, run.Error);
    }
}
