using System.Globalization;
using System.Text.RegularExpressions;
using CodeCheck.Engine;
using CodeCheck.Formats.Reports.Html;
using CodeCheck.Formats.Reports.Html.Maths;
using CodeCheck.Formulas;
using CodeCheck.Reporting;
using CodeCheck.Tests.Support;

namespace CodeCheck.Tests.Sheets;

public class SheetTests
{
    [Fact]
    public void Check_Wall_HasItsTitleBlockAndLimits()
    {
        var words = Sheet.Of(Samples.Wall(), "check", "--job", "24-118", "--details").Words();

        Assert.Contains("W1 Boundary wall, lowest sleeper", words);
        Assert.Contains("Job 24-118", words);
        Assert.Contains("Standards AS 3600:2018 Amd 2; AS 4678:2002", words);
        Assert.Contains(Samples.From("wall.json", "W1").Check().RulesDigest!, words);
        Assert.Contains("Checked by", words);
        Assert.Contains("Aggregate size assumed d g 20 mm", words);
        Assert.Contains("Span L 2000 mm", words);
        Assert.Contains("Not checked Posts; piers", words);
        Assert.Contains("AS 4678:2002, Table 4.1: Least surcharge", words.Part("Unconfirmed rules", "Not checked"));
        Assert.Contains(Phrases.Responsibility, words);
    }

    [Fact]
    public void Check_Wall_ShowsFormulaNumbersResultAndTableCell()
    {
        var words = Sheet.Of(Samples.Wall(), "check", "--details").Words();

        Assert.Contains("c exposed = D − d − d b 2 = 75 mm − 40 mm − 10 mm 2 30 mm", words);
        Assert.Contains("row soil class in-situ, column factor: 0.85", words);
        Assert.Contains("c exposed.min ≤ c exposed : 20 mm ≤ 30 mm 0.67 pass", words);
        Assert.DoesNotContain("It is a slab", words);
    }

    [Theory]
    [MemberData(nameof(Sheet.Members), MemberType = typeof(Sheet))]
    public void Check_AnyMember_DefinesEveryNumberThatACheckUses(string member)
    {
        var run = Samples.Of(member).Check().Run!;
        var html = Sheet.Of(Sheet.Starter(member), "check", "--details");
        var numbers = Trace
            .Of(run, run.Ruleset.Checks)
            .Slots.Select(index => run.Ruleset.Slots[index])
            .Where(slot => slot.Type.Kind == Kind.Number && !run.Values[slot.Index].IsGap && slot.Whole is null)
            .ToList();

        Assert.NotEmpty(numbers);
        Assert.All(numbers, slot =>
            Assert.Matches(
                slot.Input is null
                    ? $"(<div class=\"equation\"><span>|<span title=\"[^\"]*\">|<span class=\"symbol\">){Regex.Escape(Symbol.Of(slot).ToMath().ToString())}"
                    : $"data-input=\"{slot.Name}\"",
                html
            )
        );
        Assert.All(run.Ruleset.Checks, clause => Assert.Contains($"id=\"d1-{clause.Check!.Id}\"", html));
    }

    [Fact]
    public void Check_FailByAHair_NeverPrintsOne()
    {
        var html = Sheet.Of(Samples.Wall("surcharge: 4.9999"));

        Assert.Contains("5 4.9999 kPa 1.01 fail", html.Part("data-check=\"surcharge\"", "</tbody>").Words());
        Assert.Contains("5 kPa > 4.9999 kPa", html.Part("id=\"d1-surcharge\"", "<h3>Bending").Words());
    }

    [Fact]
    public void Check_Waivers_GivesEachReasonAndWhatCameOfIt()
    {
        var waivers =
            "waivers: [{ check: 'surcharge', up_to: 1.3, reason: 'No traffic' }, { check: 'shear', up_to: 1.1, reason: 'Tested' }]";
        var words = Sheet.Of(Samples.Wall($"surcharge: 4, {waivers}")).Words();

        Assert.Contains("WAIVED", words);
        Assert.Contains("up to 1.3: “ No traffic ” Used, at 1.25.", words);
        Assert.Contains("up to 1.1: “ Tested ” Not needed.", words);
    }

    [Fact]
    public void Check_MissingInput_NamesItAmongTheInputs()
    {
        var words = Sheet.Of(Samples.Wall("end_length: null")).Words();

        Assert.Contains("INCOMPLETE", words);
        Assert.Contains("Plain length at each end not given", words);
    }

    [Fact]
    public void Check_UnusableInput_GivesTheErrorAndNoFigureForIt()
    {
        var words = Sheet.Of(Samples.Wall("span: '2 kN'")).Words();

        Assert.Contains("ERROR", words);
        Assert.Contains("span: kN is the wrong kind of unit", words);
        Assert.Contains("Span unusable L –", words);
        Assert.DoesNotContain("Working", words);
    }

    [Fact]
    public void Check_UsersPack_SaysSoAndKeepsItsTextAsText()
    {
        using var folder = new TempFolder();
        folder.Write(
            "rules/Office/pack.json",
            """{ "format": 1, "title": "Office rules", "extends": "AS3600-2018-A2" }"""
        );
        folder.Write(
            "rules/Office/bending.json",
            """
            { "clause": "<u>1", "title": "<u>Ours", "confidence": "unconfirmed", "note": "<u>note", "members": ["sleeper", "beam", "slab"],
              "let": [{ "name": "phi_Mu", "is": "0.5 * Mu", "symbol": "<u>_<u>", "title": "<u>half" }],
              "check": { "id": "bending", "kind": "strength", "that": "M_star <= phi_Mu" }, "examples": [{ "given": { "Mu": 2 }, "expect": { "phi_Mu": 1 } }] }
            """
        );

        var html = Sheet.Of(Samples.Wall(), "check", "--rules", folder.Root, "--edition", "Office", "--details");
        var brief = Sheet.Of(Samples.Wall(), "check", "--rules", folder.Root, "--edition", "Office");

        Assert.Contains("Office rules, on AS 3600:2018 Amd 2; AS 4678:2002 with your own rules", brief.Words());
        Assert.Contains("<u>Ours your rule", html.Words());
        Assert.DoesNotContain("<u>", html + brief);
    }

    [Fact]
    public void Check_GermanLocale_GivesTheSameFile()
    {
        var (usual, culture) = (Sheet.Of(Sheet.Walls(2)), CultureInfo.CurrentCulture);
        CultureInfo.CurrentCulture = new CultureInfo("")
        {
            NumberFormat = { NumberDecimalSeparator = ",", NumberGroupSeparator = "." },
        };
        try
        {
            Assert.Equal(usual, Sheet.Of(Sheet.Walls(2)));
        }
        finally
        {
            CultureInfo.CurrentCulture = culture;
        }
    }

    [Fact]
    public void Check_Batch_GivesALineForEachAndPageOneOfThoseThatDoNotPass()
    {
        string[] walls =
        [
            Samples.Wall("id: 'A'"),
            Samples.Wall("id: 'B', surcharge: 4"),
            Samples.Wall("id: 'C', end_length: null"),
            Samples.Wall("id: 'D'"),
        ];

        var html = Sheet.Of(string.Join('\n', walls));

        Assert.Equal([1, 2, 3, 4], Numbered(html, "<tr data-verdict=\"[a-z]+\"><td>"));
        Assert.Equal([2, 3], Numbered(html, "<article class=\"sheet\" id=\"d"));
        Assert.Equal([2, 3], Numbered(html.Part("<table class=\"designs", "</table>"), "<a href=\"#d"));
        Assert.DoesNotContain("<h2>Working", html);
        Assert.Contains("cover to the exposed face 0.67", html.Part("<bdi>A<", "</details>"));
    }

    [Fact]
    public void Check_MoreFailuresThanSheets_SaysHowManyHaveOne()
    {
        var html = Sheet.Of(
            string.Join('\n', Enumerable.Repeat(Samples.Wall("id: null, surcharge: 4"), HtmlReport.MostSheets + 2))
        );

        Assert.Equal(Enumerable.Range(1, HtmlReport.MostSheets), Numbered(html, "<article class=\"sheet\" id=\"d"));
        Assert.Contains("as far as the first 500 of 502", html);
    }

    [Fact]
    public void Check_Details_KeepsEverySheet()
    {
        var html = Sheet.Of(Sheet.Walls(27), "check", "--details");

        Assert.Equal(Enumerable.Range(1, 27), Numbered(html, "<article class=\"sheet\" id=\"d"));
        Assert.DoesNotContain("id=\"left-out\"", html);
    }

    [Fact]
    public void Compare_AmendmentTwo_MarksTheChangeAndItsClause()
    {
        var html = Sheet.Of(
            Samples.Wall("retained_height: 2200, water_depth: 900"),
            "compare",
            "--editions",
            "2018-A1,2018-A2"
        );

        Assert.Matches(@"fail 1\.\d\d .* pass 0\.\d\d changed", html.Part("data-check=\"shear\"", "<tr").Words());
        Assert.DoesNotContain("changed", html.Part("data-check=\"bending\"", "<tr"));
        Assert.Contains("8.2.4.3 Concrete shear factor, simplified method: k v 0.10 → 0.15", html.Words());
        Assert.Contains("8.2.4.3", html.Part("class=\"step changed\"", "class=\"step\""));
    }

    [Fact]
    public void Audit_SheetWithSlips_TellsSlipsFromCarriedFigures()
    {
        var html = Sheet.Of(Sheet.Example("sleepers.json", "A-120x2400"), "audit");
        string Row(string name) => html.Part($"data-claim=\"{name}\"", "</tbody>").Words();

        Assert.Contains("5.72 kN/m 4.85 kN/m +17.9 % slip, safe", Row("w_star"));
        Assert.Contains("carried, safe", Row("M_star"));
        Assert.Contains("slip, unsafe", Row("phi_b"));
        Assert.Contains("agrees", Row("Ka"));
    }

    [Fact]
    public void Solve_Table_HasTheSameLimitsAsJsonAndAPointForEach()
    {
        string[] request = ["--for", "retained_height", "--vary", "fc=40,60", "--vary", "span=1500,2000,2400"];
        var limits = Tool.Piped(Samples.Wall(), ["solve", "-", "--format", "json", .. request]).Json["rows"]!
            .Select(row => (int)row["value"]!)
            .ToList();

        var html = Sheet.Of(Samples.Wall(), "solve", request);

        Assert.Equal(limits, Numbered(html, "<td class=\"n\"><b>"));
        Assert.Equal(6 + 2, Regex.Count(html, "<circle class=\"series"));
    }

    [Fact]
    public void Solve_OneLimit_GivesTheSheetAtThatValue()
    {
        var words = Sheet.Of(Samples.Wall(), "solve", "--for", "retained_height").Words();
        var limit = Regex.Match(words, @"Greatest retained height: (\d+) mm, set by ").Groups[1].Value;

        Assert.Contains($"Retained height supplied H {limit} mm", words);
    }

    [Fact]
    public void Solve_SomeChecksOnly_WarnsThatOthersFail()
    {
        var words = Sheet.Of(Samples.Wall(), "solve", "--for", "retained_height", "--checks", "shear").Words();

        Assert.Contains("Only these checks set it: shear. The design fails other checks at that value.", words);
        Assert.Contains("Shear sets the limit", words);
    }

    private static IEnumerable<int> Numbered(string html, string before) =>
        Regex
            .Matches(html, before + @"(\d+)")
            .Select(match => int.Parse(match.Groups[1].Value, CultureInfo.InvariantCulture));
}
