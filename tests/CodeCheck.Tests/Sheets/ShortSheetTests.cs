using System.Text.RegularExpressions;
using CodeCheck.Tests.Support;

namespace CodeCheck.Tests.Sheets;

public partial class ShortSheetTests
{
    private const string WeakAxisColumn = """
        { "member": "column", "size": "250x700", "bars": "8N20", "bars_across": 2, "cover": 30, "fitments": "N10@200",
          "fc": 32, "exposure": "A1", "effective_length": 3000, "N_star": 1200, "M_star": 20, "M_star_y": 120 }
        """;

    [Fact]
    public void PageOne_DeflectionAboveBending_NamesTheHighestOfEach()
    {
        var wall = Samples.Wall("deflection_limit: 50");

        var banner = Sheet.Of(wall).Part("class=\"banner", "<section").Words();

        // It deflects 55.91 mm, against 2000 / 50 = 40 mm.
        Assert.Contains("Highest in strength: bending at the plain-concrete end, at 0.83.", banner);
        Assert.Contains("Highest in service: deflection, at 1.40.", banner);
    }

    [Fact]
    public void PageOne_Scope_HasNoUtilisation()
    {
        var html = Sheet.Of(Samples.Wall());

        Assert.DoesNotContain("gauge", html.Part("data-check=\"scope\"", "</tbody>"));
        Assert.Contains("gauge", html.Part("data-check=\"bending\"", "</tbody>"));
    }

    [Fact]
    public void PageOne_AColumnBentAboutItsWeakAxis_DrawsThatAxis()
    {
        Assert.Contains("Interaction curve, bent across the width.", Sheet.Of(WeakAxisColumn));
        Assert.Contains("Interaction curve.", Sheet.Of(WeakAxisColumn.Replace("20, \"M_star_y\": 120", "400")));
    }

    [Theory]
    [MemberData(nameof(Sheet.Members), MemberType = typeof(Sheet))]
    public void UnconfirmedRules_OfAnyMember_AreAsManyInEveryFormat(string member)
    {
        var design = Sheet.Starter(member);
        var inJson = Tool.Piped(design, "check", "-", "--format", "json").Result["unconfirmed"]!.Count();

        var onSheet = Regex.Count(Sheet.Of(design).Part("class=\"caveats\"", "</section>"), "<li>");
        var inTerminal = Regex.Count(
            Tool.Piped(design, "check", "-").Output,
            "(?m)^  (Unconfirmed| {11})  [A-Za-z][^ ]* [^:\n]+: [A-Z]"
        );

        Assert.Equal((inJson, inJson), (onSheet, inTerminal));
    }

    [Theory]
    [MemberData(nameof(Sheet.Members), MemberType = typeof(Sheet))]
    public void PageOne_AnyMember_NamesEveryCheck(string member)
    {
        var html = Sheet.Of(Sheet.Starter(member));

        Assert.All(Samples.Of(member).Check().Findings, finding =>
            Assert.Contains($"data-check=\"{finding.Check}\"", html)
        );
    }

    [Fact]
    public void Working_ByDefault_IsOfStrengthAndOfWhatDoesNotPass()
    {
        var html = Sheet.Of(Samples.Wall("surcharge: 4"));

        var worked = Regex.Matches(html, "class=\"check\" id=\"d1-([a-z-]+)").Select(match => match.Groups[1].Value);

        Assert.Equal(["surcharge", "bending", "shear", "end-bending", "end-shear"], worked);
        Assert.Contains("A st = n b A b = 2 × 78.54 mm² = 157.1 mm²", html.Words());
        Assert.Contains("row soil class in-situ, column factor: 0.85", html.Words());
    }

    [Theory]
    [InlineData("check")]
    [InlineData("check --details")]
    [InlineData("compare --editions 2001,2009,2018-A1,2018-A2")]
    [InlineData("audit")]
    public void Body_OfEveryMember_HasOnlyEngineersWords(string command)
    {
        var words = command.Split(' ');
        foreach (var member in new[] { "sleeper", "beam", "slab", "column" })
        {
            var html = Sheet.Of(Sheet.Starter(member), words[0], words[1..]);
            var body = html.Part("<body", "<footer").Words();

            Assert.Empty(EnginesWord().Matches(body).Select(match => match.Value));
            Assert.Equal(member == "sleeper", body.Contains("sleeper", StringComparison.OrdinalIgnoreCase));
            Assert.Contains("sha256:", html.Part("<footer", "</footer>"));
        }
    }

    [GeneratedRegex(@"\w+_\w+|sha256|AS\d{4}\S*")]
    private static partial Regex EnginesWord();
}
