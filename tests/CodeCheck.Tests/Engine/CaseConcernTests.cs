using CodeCheck.Tests.Support;
using Newtonsoft.Json.Linq;

namespace CodeCheck.Tests.Engine;

public class CaseConcernTests
{
    private const string TwoCases = "cases: [{ name: 'light', surcharge: 5 }, { name: 'heavy', surcharge: 6 }]";

    [Fact]
    public void Doubts_RaisedInEveryCase_AreEachGivenOnce()
    {
        using var pack = new UserPack().Clause(
            "doubts",
            """
            "doubts": [
              { "about": "span", "when": "surcharge > 0", "say": "First, at {surcharge}." },
              { "about": "span", "when": "surcharge > 0", "say": "Second." } ],
            "examples": [{ "given": { "surcharge": 0 }, "doubts": [] }]
            """
        );

        var doubts = pack.Check(TwoCases).Result["doubts"]!;

        Assert.Collection(
            doubts.Select(doubt => (string)doubt["message"]!),
            first => Assert.StartsWith("First, at", first),
            second => Assert.Equal("Second.", second)
        );
    }

    [Fact]
    public void Check_AFormulaThatBreaksInACaseThatGovernsNothing_IsStillAnError()
    {
        using var pack = new UserPack().Clause(
            "broken",
            """
            "let": [{ "name": "odd", "is": "1 kPa / (surcharge - 6 kPa)" }],
            "examples": [{ "given": { "surcharge": 7 }, "expect": { "odd": 1 } }]
            """
        );
        const string Ends = "{ name: 'least', surcharge: 5 }, { name: 'most', surcharge: 7 }";

        Assert.Empty(pack.Check($"cases: [{Ends}]").Result["errors"]!);
        Assert.NotEmpty(pack.Check($"cases: [{Ends}, {{ name: 'between', surcharge: 6 }}]").Result["errors"]!);
    }

    [Theory]
    [InlineData("span <= 1 m and end_length <= 1 m")]
    [InlineData("end_length <= 1 m and span <= 1 m")]
    public void Check_OnePartFailsAndTheOtherLacksAnInput_FailsAndSaysSo(string criterion)
    {
        using var pack = new UserPack().Clause(
            "both",
            $$"""
            "check": { "id": "both", "that": "{{criterion}}" },
            "examples": [{ "given": { "span": 900, "end_length": 100 }, "status": "pass" }]
            """
        );

        var finding = pack.Check("end_length: null").Result.Finding("both");

        Assert.Equal("fail", (string?)finding["status"]);
        Assert.Contains("Another part of the check needs end_length", (string?)finding["message"]);
    }

    [Fact]
    public void Check_ALaterCaseThatMakesNoSense_IsAnErrorOfTheDesign()
    {
        var design = Samples.Wall(
            "cases: [{ name: 'sound', effective_depth: 40 }, { name: 'outside', effective_depth: 90 }]"
        );

        var result = Tool.Piped(design, "check", "-", "--format", "json").Result;

        Assert.Equal("error", (string?)result["verdict"]);
        Assert.Equal("effective_depth", (string?)Assert.Single((JArray)result["errors"]!)["input"]);
    }
}
