using System.Text.RegularExpressions;
using CodeCheck.Formats.Reports.Html.Sheets;
using CodeCheck.Tests.Support;

namespace CodeCheck.Tests.Sheets;

/// <summary>Places where a sheet could give its signer a wrong idea.</summary>
public class FaithfulSheetTests
{
    private const string Loads = """ "span": 7000, "dead_load": 20, "live_load": 12 """;

    private const string Cases = """
        "edition": "2009", "flange_width": 1200, "flange_thickness": 120, "support": "continuous",
        "cases": [{ "name": "midspan", "M_star": 170, "V_star": 20 }, { "name": "pier", "M_star": -260, "V_star": 210 }]
        """;

    private const string Slab = """
        { "member": "slab", "edition": "2001", "depth": 180, "fc": 25, "exposure": "A1", "cover": 20,
          "bottom_bars": "N12-200", "span": 4500, "dead_load": "1.5 kPa", "live_load": "3 kPa" }
        """;

    [Theory]
    [InlineData("deflection_limit", "none")]
    [InlineData("lateral_restraint", "continuous")]
    public void Inputs_OneThatIsDeclined_IsPrintedAsItWasGiven(string input, string word)
    {
        var html = Sheet.Of(Beam($"{Loads}, \"{input}\": \"{word}\""));

        Assert.EndsWith($" {word} ", html.Part($"data-input=\"{input}\"", "</p>").Words());
    }

    [Fact]
    public void Inputs_WithLoadCases_NameTheirCase()
    {
        var html = Sheet.Of(Beam(Cases));

        Assert.Contains("of the case pier", html.Part("<h2>Inputs", "</h2>").Words());
        Assert.Contains("260", html.Part("data-input=\"M_star\"", "</p>"));
        Assert.Contains("Load cases", html.Part("<section class=\"kept-whole\"", "</h2>"));
    }

    [Fact]
    public void RegisterNote_FiguresThatDiffer_AreRanges()
    {
        var note = new RegisterNote(1, "Over 2 m it deflects 9 mm, or span/222.");

        note.Include("Over 2 m it deflects 48.5 mm, or span/41.");
        note.Include("Over 2 m it deflects 1.02 mm, or span/1964.");

        Assert.Equal("Over 2 m it deflects 1.02 to 48.5 mm, or span/41 to 1964.", note.Text);
    }

    // The taller wall deflects 55.91 mm, and 2000 / 55.91 is between 35 and 36.
    [Fact]
    public void Register_ANoteThatDesignsShare_ReachesTheWorstOfThem()
    {
        var html = Sheet.Of($"{Samples.Wall("id: 'Low', retained_height: 600")}\n{Samples.Wall()}");

        Assert.Matches("to 55.91 mm, which is span/35 to ", html.Part("class=\"register-notes\"", "</ol>").Words());
    }

    // The deflection clause of 2018 is confirmed, and the table that gives its limit is not.
    [Fact]
    public void PageOne_ACheckThatUsesAnUnconfirmedRule_IsMarked()
    {
        var html = Sheet.Of(Beam(Loads));

        Assert.Contains("class=\"unconfirmed\"", html.Part("data-check=\"deflection\"", "</tbody>"));
        Assert.DoesNotContain("class=\"unconfirmed\"", html.Part("data-check=\"scope\"", "</tbody>"));
    }

    [Fact]
    public void Working_AConstantFromAnUnconfirmedRule_IsMarked() =>
        Assert.Contains("△ (Table 2.3)", Sheet.Of(Slab).Part("class=\"short-working", "</section>").Words());

    [Fact]
    public void UnconfirmedRules_OfSeveralRulesets_AreEachListedOnce()
    {
        var compared = Tool.Piped(Samples.Wall(), "compare", "-", "--editions", "2001,2009,2018").Output;
        var register = Sheet.Of($"{Beam(Loads)}\n{Slab.Replace("2001", "2018")}");

        Assert.Equal(1, Regex.Count(compared, "Service combinations: Service loads"));
        Assert.Equal(1, Regex.Count(register.Part("class=\"caveats\"", "</section>"), "Limit on the total deflection"));
    }

    [Theory]
    [InlineData("least for")]
    [InlineData("bars c")]
    [InlineData("− 0 ")]
    [InlineData("fitments, without the fitments")]
    [InlineData("D s ")]
    public void Working_ABeamWithLoadCases_HasNoProgramWording(string wording) =>
        Assert.DoesNotContain(wording, Sheet.Of(Beam(Cases)).Words());

    private static string Beam(string more) =>
        $$"""
            { "member": "beam", "size": "300x550", "fc": 32, "exposure": "A2", "cover": 40, "bottom_bars": "3N20",
              "top_bars": "3N24", "fitments": "2 legs R10-250", {{more}} }
            """;
}
