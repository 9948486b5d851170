using CodeCheck.Tests.Support;

namespace CodeCheck.Tests.Studies;

public class ExplainTests
{
    [Theory]
    [InlineData("phi_Mu", "phi_Mu = 2.383 kNm  Design bending capacity  [AS3600-2018-A2 8.1, corroborated]")]
    [InlineData("phi_Mu", "phi_Mu = phi_b * Mu")]
    [InlineData("phi_Mu", "= 0.85 * 2.803 kNm")]
    [InlineData("phi_Mu", "= max(0.85 - 0.0015 * 60, 0.67)")]
    [InlineData("phi_Mu", "thickness = 75 mm  Thickness  [given]")]
    [InlineData(
        "cover-exposed",
        "Table 4.10.3.3 (cover_rigid), row exposure B1, fc 50 MPa (the next lower), column cover: 20 mm"
    )]
    [InlineData("cover-exposed", "aggregate = 20 mm  Aggregate size  [assumed]")]
    [InlineData("p_star", "strength gives 17.77 kPa")]
    public void Explain_ValueOrCheck_ShowsItsWorkingDownToTheInputs(string name, string line)
    {
        var run = Tool.Run("explain", Repository.Example("wall.json"), name);

        Assert.Equal(0, run.ExitCode);
        Assert.Contains(line, run.Output);
    }

    [Fact]
    public void Explain_OneDesignOfMany_IsChosenById()
    {
        var result = Tool.Run(
            "explain",
            Repository.Example("members.json"),
            "phi_Mu",
            "--id",
            "basics-5.2",
            "--format",
            "json"
        ).Result;

        Assert.Equal("432.5 kNm", (string?)result["working"]![0]!["result"]);
    }

    [Theory]
    [InlineData("phi_Muu", "W1", "Did you mean 'phi_Mu'?")]
    [InlineData("phi_Mu", "W2", "The ids are W1")]
    public void Explain_UnknownNameOrId_ExitsTwoAndSaysWhatThereIs(string name, string id, string words)
    {
        var run = Tool.Run("explain", Repository.Example("wall.json"), name, "--id", id);

        Assert.Equal(2, run.ExitCode);
        Assert.Contains(words, run.Output + run.Error);
    }

    [Fact]
    public void Explain_EveryValueAndCheckOfEveryMember_HasATree() =>
        Assert.All(Samples.Checker.Rulebook.MemberNames, member =>
            Assert.All(new[] { Samples.Of(member).Check(), new Design(member).Check() }, result =>
                Assert.All(
                    result
                        .Ruleset!.Slots.Values.Select(slot => slot.Name)
                        .Concat(result.Findings.Select(finding => finding.Check)),
                    name => Assert.NotEmpty(CodeCheck.Studies.Explanation.Of(result, name)[0].Shown)
                )
            )
        );
}
