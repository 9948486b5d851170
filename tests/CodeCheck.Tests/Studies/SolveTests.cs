using CodeCheck.Studies;
using CodeCheck.Tests.Support;
using Newtonsoft.Json.Linq;

namespace CodeCheck.Tests.Studies;

public class SolveTests
{
    [Theory]
    [InlineData("B-80x2000", "1800,2000,2400", "shear", "2881 2576 2563 2257 2085 1779")]
    [InlineData("B-80x2000", "1800,2000,2400", "bending", "2665 2360 2101 1795 1365 1060")]
    [InlineData("B-100x2400", "2400", "shear", "2804 2498")]
    [InlineData("B-100x2400", "2400", "bending", "3373 3067")]
    public void Solve_PrecastersTable_GivesTheRightHeights(string id, string spans, string check, string heights)
    {
        var solver = new SolveStudy(
            Samples.Checker,
            new SolveRequest("retained_height") { Vary = [$"span={spans}", "surcharge=5,10"], Checks = [check] }
        );

        var solutions = solver.Run(Samples.From("sleepers.json", id)).Solutions;

        Assert.Equal(heights.Split(' '), solutions.Select(solution => solution.ShownValue));
        Assert.All(solutions, solution => Assert.Equal(check, solution.Governing));
    }

    [Fact]
    public void Solve_SomeChecksIncomplete_AnswersFromTheRestAndNamesThem()
    {
        var row = Row("\"end_length\": null", "--for", "retained_height");

        Assert.Equal(
            (double)Row("\"ends_anchored\": true", "--for", "retained_height")["value"]!,
            (double?)row["value"]
        );
        Assert.Contains("leaves out the incomplete checks: end-bending, end-shear", (string?)row["message"]);
    }

    [Theory]
    [InlineData("text")]
    [InlineData("html")]
    public void Solve_Table_GivesEveryNoteThatItsCellsHave(string format)
    {
        var report = Tool.Piped(
            Samples.Wall("ka: 0.3"),
            "solve",
            "-",
            "--for",
            "retained_height",
            "--vary",
            "backfill_slope=0,10",
            "--format",
            format
        ).Output;

        Assert.Matches(@"friction.angle\s+is\s+given\s+as\s+30\s*(deg|°),\s+and\s+is\s+not\s+used", report);
        Assert.Matches(@"must\s+already\s+allow", report);
    }

    [Fact]
    public void Solve_AnySleeper_PassesAllTheWayToTheAnswerAndNotJustBeyond()
    {
        var solver = new SolveStudy(Samples.Checker, new SolveRequest("retained_height"));
        var answered = 0;

        Generated.Sleepers.Holds(60, sleeper =>
        {
            // Short ends would be a doubt, which is no pass.
            Design WithLongEnds() => sleeper.Design().Set("end_length", 200);
            var solution = Assert.Single(solver.Run(WithLongEnds()).Solutions);
            CheckResult At(double height) => WithLongEnds().Set("retained_height", height).Check();
            if (solution.Value is not { } limit)
            {
                Assert.Equal(Status.Fail, At(30).Finding(solution.Governing!).Status);
                return;
            }

            answered++;
            Assert.All(Enumerable.Range(0, 21), i =>
                Assert.Equal(Verdict.Pass, At(30 + ((limit - 30) * i / 20)).Verdict)
            );
            Assert.Equal(Status.Fail, At(limit + 1).Finding(solution.Governing!).Status);
        });

        Assert.InRange(answered, 10, 59);
    }

    [Theory]
    [InlineData("if(retained_height > 1003 mm and retained_height < 1007 mm, 2, 0.5) <= 1", 1003)]
    [InlineData("1.001 - abs(retained_height / m - 1.005) / 2 <= 1", 1003)]
    public void Solve_NarrowFailAmongPasses_EndsTheRunThere(string that, double expected)
    {
        using var pack = new UserPack().Clause("narrow", $$""" "check": { "id": "narrow", "that": "{{that}}" } """);

        var row = pack.Run(
            "solve",
            Repository.Example("wall.json"),
            "--for",
            "retained_height",
            "--edition",
            "DRAFT",
            "--format",
            "json"
        ).Json["rows"]![0]!;

        Assert.Equal((expected, "narrow"), ((double)row["value"]!, (string?)row["governing"]));
    }

    [Fact]
    public void Solve_Step_RoundsTowardSafety()
    {
        var (exact, stepped) = (
            (double)Row("", "--for", "span")["value"]!,
            (double)Row("", "--for", "span", "--step", "0.2 m")["value"]!
        );

        Assert.Equal(Math.Floor(exact / 200) * 200, stepped);
        Assert.Equal(45, (double)Row("", "--for", "fc", "--step", "5")["value"]!);
    }

    [Fact]
    public void Solve_LeastStrength_StartsFromTheTopOfTheScope()
    {
        // Cover of 30 mm in B1 needs 32 MPa, and a low wall needs no more.
        var row = Row("\"retained_height\": 600", "--for", "fc");

        Assert.Equal(32, (double)row["value"]!);
        Assert.Contains("only up to 120 MPa", (string?)row["message"]);
    }

    [Theory]
    [InlineData("\"effective_depth\": 55", "retained_height", null, "cover-exposed fails whatever the retained_height")]
    [InlineData("", "creep_coefficient", 8.0, "whole plausible range passes")]
    [InlineData(
        "\"soil_weight\": null",
        "retained_height",
        null,
        "Needs soil_weight. It leaves out the incomplete checks: bending"
    )]
    public void Solve_NoOrdinaryLimit_SaysWhy(string changes, string input, double? value, string words)
    {
        var row = Row(changes, "--for", input);

        Assert.Equal(value, (double?)row["value"]);
        Assert.Contains(words, (string?)row["message"]);
    }

    [Fact]
    public void Solve_CheckThatTurnsIncomplete_SetsTheLimit()
    {
        var solver = new SolveStudy(Samples.Checker, new SolveRequest("effective_length"));

        // Unbraced, it is short up to 22 × 0.3 × 400 mm.
        Assert.Equal(2640, Assert.Single(solver.Run(Samples.Of("column").Set("braced", false)).Solutions).Value);
    }

    [Fact]
    public void Solve_OtherDirection_CanBeAskedFor() =>
        Assert.Equal(5, (double)Row("", "--for", "surcharge", "--least")["value"]!);

    [Fact]
    public void Solve_VaryingBars_LaysOutAGrid()
    {
        var text = Tool.Piped(
            Samples.Wall(),
            "solve",
            "-",
            "--for",
            "retained_height",
            "--vary",
            "span=1.8 m,2400",
            "--vary",
            "bars=2N10,3N10",
            "--checks",
            "bending"
        ).Output;

        Assert.Matches(@"span +bars 2N10 +bars 3N10\n +1800 mm +\d{4} +bending +\d{4} +bending\n +2400 mm ", text);
    }

    [Theory]
    [InlineData("--for hieght", "not an input")]
    [InlineData("--for bars", "use --vary")]
    [InlineData("--for span --checks sheer", "Did you mean 'shear'?")]
    [InlineData("--for span --vary span=1,2", "not while it is solved for")]
    [InlineData("--for span --vary fc=40,4000", "plausible range")]
    [InlineData("--for span --step 0", "more than 0")]
    public void Solve_BadRequest_ExitsTwoAndSaysWhy(string options, string words)
    {
        var run = Tool.Piped(Samples.Wall(), ["solve", "-", .. options.Split(' ')]);

        Assert.Equal(2, run.ExitCode);
        Assert.Contains(words, run.Output + run.Error);
    }

    private static JToken Row(string changes, params string[] options)
    {
        var run = Tool.Piped(Samples.Wall(changes), ["solve", "-", "--format", "json", .. options]);
        Assert.Equal(0, run.ExitCode);
        return Assert.Single(run.Json["rows"]!);
    }
}
