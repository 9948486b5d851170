using CodeCheck.Tests.Support;

namespace CodeCheck.Tests.Importing;

public sealed class LayoutTests(Browser browser) : IClassFixture<Browser>, IDisposable
{
    private readonly TempFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public void Import_MarkedBeamsUnderGeneralNotes_GivesEachItsOwnAndWhatIsAbove()
    {
        var drafts = Imported.FromFile(Repository.Example("sheets/two-beams.txt"));

        Assert.Equal(
            [
                "id B1; member beam; edition 2009; date 2012-03-14; width 300 mm; depth 600 mm; bottom_bars 4N24; "
                    + "top_bars 2N16; span 7.0 m; support simple; dead_load 20.5 kN/m; live_load 12 kN/m; "
                    + "fitments N10@200; cover 30 mm; fc N32; fsy 500 MPa; exposure A2",
                "id B2; member beam; edition 2009; date 2012-03-14; width 250 mm; depth 450 mm; "
                    + "effective_depth 400 mm; bars 3N20; M_star 110 kNm; V_star 85 kN; fitments R10@150; fc N40; "
                    + "fsy 500 MPa; exposure A2",
            ],
            drafts.Select(Imported.Listed)
        );
        Assert.Equal(
            "w_star 48.0 kN/m; M_star 294.0 kNm; V_star 168.0 kN; Ast 1810 mm2; phi_b 0.8; phi_v 0.7",
            drafts[0].Claims()
        );
        Assert.Equal("page 1, line 26: Minimum cover = 25 mm", drafts[0].NotUsed());
    }

    [Fact]
    public void Import_LatexWithNoLabels_TakesTheReadingThatItsFiguresBearOut()
    {
        var draft = Assert.Single(Imported.FromFile(Imported.PathOf("scanned.txt")));

        Assert.Equal(
            "id scanned; member sleeper; edition 2001; date 2004-02-03; span 1800 mm; width 190 mm; thickness 90 mm; "
                + "bars 2Y12; effective_depth 50 mm; retained_height 1.5 m; soil_weight 20 kN/m3; "
                + "friction_angle 32 deg; soil_class as-given; surcharge 2.5 kPa; fc 40 MPa",
            draft.Listed()
        );
        Assert.Equal("Ka 0.307; Ast 226 mm2; phi_b 0.8; kuo 0.366; beta1 1.705", draft.Claims());
        Assert.Contains("50 mm (page 1, line 10) is read as effective_depth. It was chosen so", draft.Queries());
        Assert.Matches("(?s)Handling load.*2O deg.*L = 2700.*9.8", draft.NotUsed());
    }

    [SkippableFact]
    public async Task Import_ATableThatABrowserPrinted_ReadsItsSubscriptsAndPowers()
    {
        var page = await browser.NewPageAsync();
        await page.SetContentAsync(await File.ReadAllTextAsync(Imported.PathOf("column.html")));

        var draft = Assert.Single(Imported.FromFile(folder.Write("column.pdf", await page.PdfAsync())));

        Assert.Equal(
            "id C4; member column; edition 2018-A1; date 2021-08-02; width 400 mm; depth 500 mm; "
                + "effective_length 3.2 m; bars 8N24; N_star 2400 kN; M_star 95 kNm; fitments N10@300; cover 35 mm; "
                + "fc 40 MPa; fsy 500 MPa",
            draft.Listed()
        );
        Assert.Equal("Ag 200e3 mm2; As 3619 mm2; Nuo 8487 kN; M_min 60.0 kNm", draft.Claims());
        Assert.Equal("Width b 400 mm", (string?)draft["origins"]!["width"]!["text"]);
    }

    [SkippableFact]
    public void Import_ARangeThatLibreOfficePrinted_GivesADesignForEachRow()
    {
        var printed = LibreOffice.SaveAs("pdf", File.ReadAllBytes(Imported.PathOf("range.csv")), from: "csv");

        var drafts = Imported.FromFile(folder.Write("range.pdf", printed));

        Assert.Equal(["S1", "S2", "S3"], drafts.Select(draft => (string?)draft["id"]));
        Assert.Equal(
            "id S2; member sleeper; date 2015-10-09; span 2000 mm; width 200 mm; thickness 100 mm; bars 2N12; "
                + "retained_height 2.4 m; soil_weight 19 kN/m3; ka 0.35; surcharge 5 kPa; fc 50 MPa",
            drafts[1].Listed()
        );
        Assert.Equal("M_star 2.17 kNm; phi_Mu 3.92 kNm", drafts[1].Claims());
    }

    [Fact]
    public void Import_DesignsWithNoHeadings_SplitsWhereTheyRepeatAndTakesRowsFromFurtherOn()
    {
        const string Package = """
            Sleepers
            Surcharge = 10 kPa
            Length = 2400 mm
            Thickness = 80 mm
            Wall height = 1000 mm
            M* = 1.9 kNm
            Length = 2400 mm
            Thickness = 110 mm
            Wall height = 2000 mm
            M* = 3.1 kNm
            Plain concrete at the ends
            for t = 110 mm   V* = 4.9 kN
            for t = 80 mm   V* = 3.0 kN
            for t = 95 mm   V* = 4.0 kN
            """;

        var drafts = Imported.FromText(Package);

        Assert.Equal(["M_star 1.9 kNm; V_end 3.0 kN", "M_star 3.1 kNm; V_end 4.9 kN"], drafts.Select(Imported.Claims));
        Assert.All(drafts, draft => Assert.Equal("10 kPa", (string?)draft["surcharge"]));
        Assert.Contains("t = 95 mm", drafts[1].NotUsed());
    }
}
