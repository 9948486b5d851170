using CodeCheck.Tests.Support;
using Newtonsoft.Json.Linq;

namespace CodeCheck.Tests.Authoring;

public class ShortcutTests
{
    private const string OverallDepth =
        """ "shortcuts": [{ "value": "dv", "is": "D", "when": "D < 300 mm", "say": "the overall depth" }] """;

    [Fact]
    public void Audit_UsersShortcutForAShippedValue_ExplainsTheFigure()
    {
        using var pack = new UserPack().Clause("habits", OverallDepth);
        var design = pack.Folder.Write("wall.json", Samples.Wall(""" "claimed": { "dv": 75 } """));

        var claim = pack.Run("audit", design, "--edition", "DRAFT", "--format", "json").Result["claims"]![0]!;

        Assert.Equal("the overall depth", (string?)Assert.Single(claim["explanations"]!)["message"]);
    }

    [Fact]
    public void Check_ShortcutThatWouldBreak_ChangesNothing()
    {
        using var plain = new UserPack();
        using var pack = new UserPack().Clause(
            "habits",
            """ "shortcuts": [{ "value": "dv", "is": "D / (span / span - 1)", "say": "nonsense" }] """
        );

        var result = pack.Check().Result;

        Assert.Equal("pass", (string?)result["verdict"]);
        Assert.True(JToken.DeepEquals(plain.Check().Result["values"], result["values"]));
    }

    [Theory]
    [InlineData(""" "shortcuts": [{ "value": "dvv", "is": "D", "say": "x" }] """, "Did you mean 'dv'?")]
    [InlineData(""" "shortcuts": [{ "value": "span", "is": "D", "say": "x" }] """, "not a value that a clause works")]
    [InlineData(""" "shortcuts": [{ "value": "dv", "is": "fc", "say": "x" }] """, "dimensions do not match")]
    [InlineData(""" "shortcuts": [{ "value": "dv", "is": "thicknes", "say": "x" }] """, "Did you mean 'thickness'?")]
    [InlineData(""" "shortcuts": [{ "value": "dv", "is": "D", "when": "D", "say": "x" }] """, "a yes or no")]
    [InlineData(""" "shortcuts": [{ "value": "dv", "is": "D" }] """, "say")]
    [InlineData(""" "note": "Reading: so.", "reading_sways": [{ "values": ["dvv"] }] """, "Did you mean 'dv'?")]
    [InlineData(""" "reading_sways": [{ "values": ["dv"] }] """, "has no reading")]
    public void Validate_FaultyEntry_IsReportedOnItsLine(string keys, string words)
    {
        using var pack = new UserPack().Clause("habits", keys);

        var fault = Assert.Throws<CodeCheckException>(() => Checker.Load(pack.Folder.Root)).Problems.Single();

        Assert.Equal(2, fault.Line);
        Assert.Contains(words, fault.Message);
    }

    [Fact]
    public void ShowAndDiff_Shortcut_AreGiven()
    {
        using var pack = new UserPack().Clause("habits", OverallDepth);

        Assert.Contains(
            "dv = D, when D < 300 mm (the overall depth)",
            pack.Run("rules", "show", "DRAFT", "habits").Output
        );
        Assert.Contains("+ shortcut 1 for dv = D, when D < 300 mm", pack.Run("rules", "diff", "2018", "DRAFT").Output);
    }

    // Across the width the column has 400 - 60 = 340 mm to its bars.
    [Fact]
    public void Audit_ShortcutInARepeatedClause_ServesItsTwin()
    {
        const string Column = """
            { "member": "column", "width": 400, "depth": 500, "bars": "8N24", "bars_across": 3, "edge_distance": 60,
              "fc": 40, "N_star": 2000, "M_star": 180, "V_star": 60, "V_star_y": 40, "claimed": { "dv_y": 340 } }
            """;

        var claim = Tool.Piped(Column, "audit", "-", "--format", "json").Result["claims"]![0]!;

        Assert.Equal("dv_y", (string?)Assert.Single(claim["explanations"]!)["name"]);
    }
}
