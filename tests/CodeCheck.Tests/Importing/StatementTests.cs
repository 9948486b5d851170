using CodeCheck.Tests.Support;

namespace CodeCheck.Tests.Importing;

public class StatementTests
{
    [Theory]
    [InlineData(@"$\phi M_u = 2.27 \text{ kNm}$", "claimed.phi_Mu", "2.27 kNm")]
    [InlineData("фMu\t=\t2.270\tkN.m", "claimed.phi_Mu", "2.270 kN.m")]
    [InlineData("fV_{uc}\t4.34 kN", "claimed.phi_Vuc", "4.34 kN")]
    [InlineData("| Design moment | M* | 1.95 | kNm |", "claimed.M_star", "1.95 kNm")]
    [InlineData("M* = wL²/8 = 3.9 × 2²/8 = 1.95 kNm < φMu", "claimed.M_star", "1.95 kNm")]
    [InlineData("Shear capacity factor   0.7", "claimed.phi_v", "0.7")]
    [InlineData("Es = 200 000 MPa", "claimed.Es", "200000 MPa")]
    [InlineData("Surcharge (kPa)\t7.5", "surcharge", "7.5 kPa")]
    [InlineData("Allow a 5 kPa surcharge.", "surcharge", "5 kPa")]
    [InlineData("Soil density ........ 19 kN/m³", "soil_weight", "19 kN/m3")]
    [InlineData("Ka = 0.35", "ka", "0.35")]
    public void Import_OneMoreLine_GivesItsValueWithItsOrigin(string line, string name, string text)
    {
        var draft = Imported.FromText(Imported.Sleeper + line).Single();

        Assert.Equal(text, (string?)draft.SelectToken(name));
        Assert.Equal((1, 8), ((int)draft["origins"]![name]!["page"]!, (int)draft["origins"]![name]!["line"]!));
    }

    [Theory]
    [InlineData("w* = 1.25 G + 1.5 Q")]
    [InlineData("M* = 0.125 w L^2")]
    [InlineData("Surcharge ≥ 5 kPa")]
    [InlineData("Minimum surcharge allowed = 5 kN")]
    [InlineData("Surcharge = 1O kPa")]
    [InlineData("Surcharge\t2.5\t5\t10")]
    [InlineData("Depth of footing D = 900 mm")]
    [InlineData("Lap length = 450 mm")]
    [InlineData("Drain spacing d = 45 mm")]
    [InlineData("M* = 9.8 kNm/m")]
    [InlineData("Friction angle = 300")]
    public void Import_ALineThatOnlyLooksLikeAValue_AddsNothing(string line)
    {
        var draft = Imported.FromText(Imported.Sleeper + line).Single();

        Assert.Equal(
            "id sheet; member sleeper; edition 2009; span 2000 mm; width 200 mm; thickness 80 mm; bars 2N10; "
                + "retained_height 1.6 m; fc 50 MPa",
            draft.Listed()
        );
        Assert.Equal("", draft.Claims());
    }

    [Theory]
    [InlineData("Ast = 236 mm2", "2N10")]
    [InlineData("Ast = 79 mm2", "1N10")]
    public void Import_AnAreaOfOtherBars_TakesTheLeastAndRaisesADoubt(string line, string bars)
    {
        var draft = Imported.FromText(Imported.Sleeper + line).Single();

        Assert.Equal(bars, (string?)draft["bars"]);
        Assert.Contains("contradicts itself on the bars", draft.Queries());
    }

    [Fact]
    public void Import_TwoValuesThatNothingDecides_TakesNeither()
    {
        var draft = Imported.FromText(Imported.Sleeper + "Concrete strength f'c = 40 MPa").Single();

        Assert.Null(draft["fc"]);
        Assert.Contains(
            "fc as 50 MPa (page 1, line 6) and as 40 MPa (page 1, line 8). It is left out",
            draft.Queries()
        );
    }

    [Fact]
    public void Import_BarsWithNoGrade_LeavesThemOut()
    {
        var draft = Imported.FromText(Imported.Sleeper.Replace("2N10", "2 x 10mm bars")).Single();

        Assert.Null(draft["bars"]);
        Assert.Contains("no grade", draft.Queries());
    }

    [Fact]
    public void Import_AFirmsOwnWords_AreReadOnceTaught()
    {
        using var folder = new TempFolder();
        folder.Write(
            "rules/sheets/ours.json",
            """{ "format": 1, "terms": { "surcharge": { "labels": ["yard loading"] } } }"""
        );
        var sheet = Imported.Sleeper + "Yard loading = 7 kPa";

        Assert.Null(Imported.FromText(sheet).Single()["surcharge"]);
        Assert.Equal("7 kPa", (string?)Imported.FromText(sheet, "--rules", folder.Root).Single()["surcharge"]);
    }

    [Theory]
    [InlineData("""{ "terms": { "surcharg": { "labels": ["x"] } }""", "Did you mean 'surcharge'")]
    [InlineData("""{ "members": { "sleper": {} }""", "not a member type")]
    [InlineData("""{ "terms": { "span": { "labels": ["{gone}"] } }""", "no set {gone}")]
    public void Import_FaultyWords_AreRefusedWithTheirPlace(string start, string remedy)
    {
        using var folder = new TempFolder();
        folder.Write("rules/sheets/ours.json", start + """, "format": 1 }""");

        var run = Tool.Piped(Imported.Sleeper, "import", "-", "--rules", folder.Root);

        Assert.Equal(2, run.ExitCode);
        Assert.Contains("ours.json:1", run.Error);
        Assert.Contains(remedy, run.Error);
    }

    [Fact]
    public void Import_AMemberWithNoWordsOfItsOwn_IsReadByItsTitles()
    {
        var pump = Samples.Checker.Rulebook.Member("pump");
        var numbers = pump
            .Inputs.Where(input => pump.Example.GetValueOrDefault(input.Name).Number is not null)
            .ToList();
        var lines = numbers.Select(input => $"{input.Title} = {input.Unit.Label(pump.Example[input.Name].Scalar!)}");

        var draft = Imported.FromText("Pump\n" + string.Join('\n', lines)).Single();

        Assert.NotEmpty(numbers);
        Assert.All(numbers, input => Assert.StartsWith(pump.Example[input.Name].Scalar, (string?)draft[input.Name]));
    }
}
