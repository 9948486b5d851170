using CodeCheck.Tests.Sheets;
using CodeCheck.Tests.Support;

namespace CodeCheck.Tests.Engine;

/// <summary>Doubts, cautions and estimates: how they are raised, and that every report shows them.</summary>
public class ConcernTests
{
    private const string DoubtfulWall = "end_length: 60, claimed: { phi_b: 0.8 }";

    public static TheoryData<string, string> StudiesAndFormats()
    {
        var data = new TheoryData<string, string> { { "explain shear", "text" }, { "explain shear", "json" } };
        foreach (
            var study in new[]
            {
                "check",
                "compare --editions 2018-A1,2018-A2",
                "audit --tolerance 50",
                "solve --for span",
            }
        )
        {
            foreach (var format in new[] { "text", "json", "csv", "html" })
            {
                data.Add(study, format);
            }
        }

        return data;
    }

    [Theory]
    [MemberData(nameof(StudiesAndFormats))]
    public void Report_AnyStudyAndFormat_ShowsTheDoubtAndTheCaution(string study, string format)
    {
        var words = study.Split(' ');

        var run = Tool.Piped(
            Samples.Wall($"{DoubtfulWall}, retained_height: 900"),
            [words[0], "-", .. words[1..], "--format", format]
        );

        Assert.Matches(@"does\s+not\s+develop\s+in\s+60", run.Output);
        Assert.Matches(@"Left\s+out\s+for\s+lack\s+of\s+an\s+input", run.Output);
        Assert.Equal(words[0] == "explain" ? 0 : 3, run.ExitCode);
    }

    [Fact]
    public void Check_ABatch_CountsThemByWhatTheyAreAbout()
    {
        var walls = Enumerable.Repeat(Samples.Wall(DoubtfulWall), 20).Concat(Enumerable.Repeat(Samples.Wall(), 10));

        var summary = Tool.Piped(string.Join('\n', walls), "check", "-").Output;

        Assert.Matches(@"Doubt[\s\S]*end_length +20\b[\s\S]*Caution[\s\S]*deflection +30\b", summary);
    }

    [Theory]
    [InlineData("doubts", "span > 1 m", "incomplete")]
    [InlineData("doubts", "span > 3 m", "pass")]
    [InlineData("doubts", "climate == 'arid'", "incomplete")]
    [InlineData("cautions", "span > 1 m", "pass")]
    public void Check_AUsersPack_RaisesThemAsData(string kind, string condition, string verdict)
    {
        using var pack = new UserPack().Clause(
            "ours",
            $$""" "{{kind}}": [{ "about": "span", "when": "{{condition}}", "say": "It spans {span}." }] """
        );

        var result = pack.Check().Result;

        Assert.Equal(verdict, (string?)result["verdict"]);
        Assert.Equal(condition != "span > 3 m", result[kind]!.Any(concern => (string?)concern["about"] == "span"));
    }

    [Fact]
    public void Check_AWaivedDesignWithADoubt_IsIncompleteAndGivesTheWaiver()
    {
        var design = Samples.Of("sleeper").With("deflection_limit=100; waivers=deflection up to 9: Hidden by planting");
        Assert.Equal(Verdict.Waived, design.Check().Verdict);

        var result = design.Set("end_length", 60).Check();

        Assert.Equal(Verdict.Incomplete, result.Verdict);
        Assert.Contains(
            $"deflection fails at {result.Finding("deflection").ShownUtilisation}, and is waived up to 9: Hidden by planting.",
            result.Cautions.Select(caution => caution.Message)
        );
    }

    [Theory]
    [InlineData("sleeper", "ka=0.35", "soil_class friction_angle")]
    [InlineData("sleeper", "ends_anchored=yes", "end_length")]
    [InlineData("sleeper", "climate=arid", "climate")]
    [InlineData("beam", "layer_gap=40; flange=L", "flange layer_gap")]
    [InlineData("column", "deflection_limit=250", "deflection_limit")]
    [InlineData("beam", "", "")]
    [InlineData("slab", "", "")]
    [InlineData("column", "", "")]
    [InlineData("sleeper", "creep_coefficient=3", "")]
    public void Check_AnInputThatIsGivenAndNotUsed_SaysSo(string member, string changes, string inputs)
    {
        var cautions = Samples.Of(member).With(changes).Check().Cautions;

        var unused = cautions.Where(caution => caution.Message.Contains("is not used")).Subjects();
        Assert.Equal(inputs.Split(' ', StringSplitOptions.RemoveEmptyEntries).Order(), unused.Order());
    }

    [Theory]
    [InlineData("beam", "2018", "M_star=50", "M_star", "less than the span and loads give")]
    [InlineData("beam", "2018", "deflection_limit=none", "deflection_limit", "Deflection is not checked")]
    [InlineData("sleeper", "2018", "", "deflection", "which is span/")]
    [InlineData("sleeper", "2018", "", "backfill_slope", "water_depth = drained")]
    [InlineData("sleeper", "2018", "exposure=A1; coast_distance=5", "exposure", "B1 is used")]
    [InlineData("sleeper", "2009", "span=1200; retained_height=5500", "shear_waiver", "passes only by the waiver")]
    public void Check_WhatASignerMustKnow_IsACaution(
        string member,
        string edition,
        string changes,
        string about,
        string words
    )
    {
        var result = Samples.Of(member).With(changes).Check(edition);

        Assert.Contains(words, Assert.Single(result.Cautions, caution => caution.About == about).Message);
        Assert.Empty(result.Doubts);
    }

    [Fact]
    public void Check_APassOnAnEstimate_SaysSo()
    {
        var result = Samples.Of("beam").With("span=; dead_load=; live_load=; M_star=120; V_star=80").Check();

        Assert.Equal(100, result.Value("M_service"), 9);
        Assert.EndsWith("It passes on an estimate in place of M_service.", result.Finding("crack-control").Message);
        Assert.DoesNotContain("estimate", result.Finding("bending").Message);
        Assert.Equal(Verdict.Pass, result.Verdict);
    }

    [Fact]
    public void Check_AFailThatOwesNothingToTheEstimate_StaysAFail()
    {
        var design = Samples.Of("column").With("V_star=; moment_ratio=1; effective_length=500; fitments=N10@380");

        Assert.Equal(Status.Fail, design.Check().Finding("fitment-spacing").Status);
    }

    [Theory]
    [InlineData("--set", "backfill_slope=5", true, false)]
    [InlineData("--set", "span=1500", false, true)]
    [InlineData("--set", "edition=2009", false, true)]
    [InlineData("--override", "span=1500", true, false)]
    [InlineData("--override", "pipe_class=3", false, true)]
    public void Check_AValueFromTheCommand_IsACautionOrIfNoneTookItAWarning(
        string option,
        string value,
        bool isTaken,
        bool warns
    )
    {
        var run = Tool.Piped(Samples.Wall(), "check", "-", option, value, "--format", "csv");

        Assert.Equal(isTaken, run.Output.Contains($"comes from {option}"));
        Assert.Equal(warns, run.Error.Contains($"No design took {option} {value}"));
    }

    [Fact]
    public void Solve_ATableWithADoubtInSomeCells_SaysWhich()
    {
        var run = Tool.Piped(Samples.Wall(), "solve", "-", "--for", "retained_height", "--vary", "end_length=100,130");

        Assert.Matches(@"Doubt +end_length = 100 mm: A 10 mm bar", run.Output);
        Assert.Single(run.Output.Split('\n'), line => line.Contains("(in doubt)"));
    }

    [Fact]
    public void Sheet_ADesignWithTwoCases_WorksEachCheckInItsOwn()
    {
        const string Beam = """
            { "member": "beam", "size": "300x500", "bottom_bars": "4N20", "top_bars": "2N12", "cover": 30, "fc": 32,
              "fitments": "N10@200", "exposure": "A2", "M_star_sagging": 200, "M_star_hogging": 30, "V_star": 80 }
            """;

        var html = Sheet.Of(Beam, "check", "--details");

        Assert.Contains("Working: the case sagging", html);
        Assert.Contains("Working: the case hogging", html);
        Assert.All(Samples.Of("beam").Check().Findings, finding =>
            Assert.Equal(2, html.Split($"id=\"d1-{finding.Check}\"").Length)
        );
    }
}
