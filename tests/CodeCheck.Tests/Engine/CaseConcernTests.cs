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
