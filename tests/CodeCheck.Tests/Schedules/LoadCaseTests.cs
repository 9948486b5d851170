using CodeCheck.Tests.Support;
using CsCheck;
using Newtonsoft.Json.Linq;

namespace CodeCheck.Tests.Schedules;

public class LoadCaseTests
{
    private const string Section = """
        "id": "B1", "member": "beam", "size": "300x600", "fitments": "2 legs N10-200", "cover": 30, "fc": 32, "exposure": "A1"
        """;

    private const string ByFace = $""" {Section}, "bottom_bars": "4N20", "top_bars": "3N16" """;

    private const string TwoCases = """
        "cases": [{ "name": "span", "M_star": 150, "V_star": 20 }, { "name": "end", "M_star": -60, "V_star": 170 }]
        """;

    private const string Rows = $"{Office.BeamHeader},Case,M*,V*\n{Office.BeamRow},span,150,20\n";

    [Fact]
    public void Check_Cases_GiveOneResultWithEachChecksWorst()
    {
        var result = Run("check", $"{ByFace}, {TwoCases}").Result;

        Assert.Equal(("span", 150), (result.CaseOf("bending"), result.Demand("bending")));
        Assert.Equal(("end", 170), (result.CaseOf("shear"), result.Demand("shear")));
        Assert.Equal(result.CaseOf((string)result["governing"]!), (string?)result["case"]);
        Assert.Equal((string?)result["case"] == "end" ? 60 : 150, result.Value("M_star"));
    }

    [Theory]
    [InlineData("beam")]
    [InlineData("column")]
    public void Check_AnyCases_FindWhatTheWorstOfThemFindsAlone(string member)
    {
        var moments = Gen.Int[30, 330].Select(Gen.Bool, (size, hogs) => hogs ? -size : size);
        var loadCase = Gen.Select(moments, Gen.Int[0, 400], Gen.Int[0, member == "column" ? 3000 : 0]);
        var cases = loadCase.Select((m, v, n) => $"M_star={m}; V_star={v}; N_star={n}").List[1, 6];
        Design Plain() => Samples.Of(member).Without(member == "beam" ? ["span", "dead_load", "live_load"] : []);

        Gen.Select(cases, Seeded.Among(Samples.ConcreteEditions))
            .Holds(60, drawn =>
            {
                var (inputs, edition) = drawn;
                var design = Plain();
                design.Cases =
                [
                    .. inputs.Select(each => new Designs.LoadCase(each, default, Plain().With(each).Fields[^3..])),
                ];
                var alone = inputs.ConvertAll(each => Plain().With(each).Check(edition));

                var together = design.Check(edition);

                Assert.Equal(alone.Min(result => result.Verdict), together.Verdict);
                foreach (var finding in together.Findings)
                {
                    var rivals = alone.ConvertAll(result => result.Finding(finding.Check));
                    Assert.Equal(rivals.Min(each => each.Status), finding.Status);
                    Assert.Equal(
                        rivals.Where(each => each.Status == finding.Status).Max(each => each.Severity),
                        finding.Severity
                    );
                }
            });
    }

    [Fact]
    public void Check_MoreCasesThanACohort_LoseNoneAndTouchNoNeighbour()
    {
        var many = Enumerable
            .Range(1, 300)
            .Select(i => $$"""{ "name": "{{i}}", "M_star": {{(i == 299 ? 400 : 50)}}, "V_star": 9 }""");
        var designs =
            $$"""[{ {{ByFace}}, "cases": [{{string.Join(',', many)}}] }, {{Samples.Wall()}}, { {{ByFace}}, {{TwoCases}} }]""";

        var results = Tool.Piped(designs, "check", "-", "--format", "json").Results;

        Assert.Equal(["fail", "pass", "pass"], results.Select(Results.Verdict));
        Assert.Equal("299", results[0].CaseOf("bending"));
        Assert.Equal(300, (int)results[0]["load_cases"]!);
    }

    [Fact]
    public void Check_DoubtInACaseThatGovernsNothing_StillStopsThePassAndNamesIt()
    {
        var cases = TwoCases.Replace("]", """, { "name": "wind", "M_star": 100, "V_star": 20, "N_star": 900 }]""");

        var result = Run("check", $"{ByFace}, {cases}").Result;

        Assert.Equal("incomplete", result.Verdict());
        Assert.StartsWith("In the case wind: A compression of 900 kN", result.Said("doubts"), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData(-4, "pass")]
    [InlineData(-8, "incomplete")]
    public void Check_HoggingWithNoSteelForIt_CountsAsZeroOnlyUnderTwoPercent(int moment, string verdict)
    {
        // 4N20 at d = 550 give about 0.85 × 628 kN × 0.51 m = 272 kNm, of which 2 % is 5.4.
        var cases = TwoCases.Replace("-60", $"{moment}");

        Assert.Equal(verdict, Run("check", $""" {Section}, "bottom_bars": "4N20", {cases} """).Result.Verdict());
        Assert.Equal(verdict, Run("check", $""" {Section}, "bars": "4N20", {cases} """).Result.Verdict());
    }

    [Fact]
    public void Check_ContinuousSpanWithACaseForEachFace_HasNoDoubt() =>
        Assert.Empty(Run("check", $""" {ByFace}, "support": "continuous", {TwoCases} """).Result.About("doubts"));

    [Fact]
    public void Check_OwnInputThatEveryCaseReplaces_IsACaution()
    {
        var result = Run("check", $""" {ByFace}, "M_star": 900, {TwoCases} """).Result;

        Assert.Contains(
            "M_star is given as 900 kNm, and every load case replaces it",
            result.Said("cautions"),
            StringComparison.Ordinal
        );
    }

    [Fact]
    public void Override_OfAnInputThatCasesGive_HoldsInEachOfThem() =>
        Assert.Equal(10, Run("check", $"{ByFace}, {TwoCases}", "--override", "V_star=10").Result.Demand("shear"));

    [Theory]
    [InlineData("""[{ "name": "a", "M_stra": 1 }]""", "Did you mean 'M_star'")]
    [InlineData("""[{ "name": "a", "M_star": "big" }]""", "'big' is not a number")]
    [InlineData("""[{ "name": "a", "edition": "2001" }]""", "cannot differ from one load case to another")]
    [InlineData("""[{ "name": "a" }, { "name": "a" }]""", "Two cases are called 'a'")]
    [InlineData("""[{ "name": "a" }, { "name": "b", "effective_depth": 700 }]""", "In the case b:")]
    [InlineData("[5]", "list of objects")]
    [InlineData("""{ "name": "a" }""", "list of objects")]
    public void Check_CaseThatCannotBeUsed_MakesTheDesignAnError(string cases, string words)
    {
        var result = Run("check", $""" {ByFace}, "M_star": 50, "V_star": 20, "cases": {cases} """).Result;

        Assert.Equal("error", result.Verdict());
        Assert.Contains(words, result.Said("errors"), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData($"{Office.BeamRow},end,-60,170")]
    [InlineData(",B1,,,,,,,,,end,-60,170")]
    [InlineData(",,,,,,,,,,end,-60,170")]
    public void Read_RowsOfOneId_AreItsCasesAndBlanksAreAsInTheFirst(string later)
    {
        var fromRows = Tool.Piped(Rows + later, "check", "-", "--format", "json").Result;

        Assert.Equal(
            Run("check", $"{ByFace}, {TwoCases}").Result["findings"]!,
            fromRows["findings"]!,
            JToken.EqualityComparer
        );
    }

    [Fact]
    public void Read_SameMarkOnAnotherStorey_IsAnotherDesign() =>
        Assert.Equal(
            ["B1 (L1)", "B1 (L2)"],
            Spreadsheets.Sheets.Check($"{Rows}L2{Office.BeamRow[2..]},end,-60,170").Select(result => result.Label)
        );

    [Fact]
    public void Read_FirstRowThatOnlyDescribesTheMember_IsNoCase()
    {
        var text = $"{Office.BeamHeader},Case,M*,V*\n{Office.BeamRow},,,\n,B1,,,,,,,,,span,150,20";

        Assert.Equal(Verdict.Pass, Assert.Single(Spreadsheets.Sheets.Check(text)).Verdict);
    }

    [Theory]
    [InlineData(",B1,,,,,,,,,end,-60,-", Verdict.Incomplete)]
    [InlineData(",B1,,,,,,,,end,-60", Verdict.Error)]
    [InlineData(",B1,Slab,,,,,,,,end,-60,10", Verdict.Error)]
    public void Read_LaterRowThatLacksOrBreaksSomething_StopsThePass(string later, Verdict verdict) =>
        Assert.Equal(verdict, Assert.Single(Spreadsheets.Sheets.Check(Rows + later)).Verdict);

    [Fact]
    public void Read_LoadInAnUnknownColumnOfALaterRow_IsADoubt()
    {
        var text = $"{Office.BeamHeader},Case,M*,V*,Point load\n{Office.BeamRow},a,150,20,0\n,B1,,,,,,,,,b,100,20,25";

        Assert.Equal(["Point load"], Assert.Single(Spreadsheets.Sheets.Check(text)).Doubts.Subjects());
    }

    [Fact]
    public void Solve_WithCases_FindsTheLimitOfTheWorstAndNamesIt()
    {
        string[] options = ["--for", "depth", "--checks", "bending"];
        var alone = Run("solve", $""" {ByFace}, "M_star": -120, "V_star": 170 """, options).Json["rows"]![0]!;

        var row = Run("solve", $"{ByFace}, {TwoCases.Replace("-60", "-120")}", options).Json["rows"]![0]!;

        Assert.Equal((double)alone["value"]!, (double)row["value"]!);
        Assert.Equal("end", (string?)row["case"]);
    }

    [Fact]
    public void Compare_ChangeInOneCase_HasThatCasesCauses()
    {
        string[] options = ["--editions", "2009,2018"];
        var alone = Run("compare", $""" {ByFace}, "M_star": -130, "V_star": 20 """, options).Json["changes"]!;
        var cases = TwoCases.Replace("-60", "-130");

        var changes = Run("compare", $"{ByFace}, {cases}", options).Json["changes"]!;

        var change = changes.Single(each => (string?)each["check"] == "bending");
        Assert.Equal("end", (string?)change["case"]);
        Assert.Equal(
            alone.Single(each => (string?)each["check"] == "bending")["causes"]!,
            change["causes"]!,
            JToken.EqualityComparer
        );
    }

    [Fact]
    public void Audit_FiguresOfEachChecksOwnWorstCase_AgreeAndOthersDoNot()
    {
        var right = Run(
            "audit",
            $$""" {{ByFace}}, {{TwoCases}}, "claimed": { "M_star": 150, "V_star": 170 } """
        ).Result;
        var wrong = Run("audit", $$""" {{ByFace}}, {{TwoCases}}, "claimed": { "V_star": 100 } """).Result;

        Assert.Equal(
            ["agrees span", "agrees end"],
            right["claims"]!.Select(claim => $"{claim["status"]} {claim["case"]}")
        );
        Assert.Equal("differs", (string?)wrong["claims"]![0]!["status"]);
    }

    [Fact]
    public void Audit_FiguresOnEachRow_AreMarkedInThatRowsCase()
    {
        var text =
            $"{Office.BeamHeader},Case,M*,V*,claimed.V_star\n{Office.BeamRow},a,150,20,20\n,B1,,,,,,,,,b,100,90,20";

        var claims = Tool.Piped(text, "audit", "-", "--format", "json").Result["claims"]!;

        Assert.Equal(["agrees a", "differs b"], claims.Select(claim => $"{claim["status"]} {claim["case"]}"));
    }

    [Theory]
    [InlineData("check", "text")]
    [InlineData("check", "csv")]
    [InlineData("check", "html")]
    [InlineData("compare", "text")]
    [InlineData("compare", "html")]
    [InlineData("audit", "html")]
    public void Report_OfADesignWithCases_NamesTheCaseOfEachCheckAsText(string command, string format)
    {
        var cases = TwoCases.Replace("\"span\"", "\"ULS<i>1\"").Replace("\"end\"", "\"ULS-2\"");

        var output = Tool.Piped($"{{ {ByFace}, {cases} }}", command, "-", "--format", format).Output;

        Assert.Contains(format == "html" ? "ULS&lt;i&gt;1" : "ULS<i>1", output, StringComparison.Ordinal);
        Assert.Contains("ULS-2", output, StringComparison.Ordinal);
    }

    [Fact]
    public void Sheet_OfAColumn_PlotsEveryCaseAndMarksThoseThatFail()
    {
        using var office = new Office(Office.Column);
        var forces = "id,case,N*,M*\nC1,ULS1,500,100\nC1,ULS2,1500,150\nC1,ULS3,2500,900";

        var html = office.Run("check", forces, "--format", "html").Output;

        var diagram = html.Split("<figure")
            .First(figure => figure.Contains("Interaction curve.", StringComparison.Ordinal));
        Assert.Equal(2, diagram.Split("class=\"case\"").Length - 1);
        Assert.Equal(1, diagram.Split("class=\"case over\"").Length - 1);
    }

    private static ToolRun Run(string command, string keys, params string[] options) =>
        Tool.Piped($"{{ {keys} }}", [command, "-", "--format", "json", .. options]);
}
