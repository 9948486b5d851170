using CodeCheck.Formats.Reading;
using CodeCheck.Tests.Support;
using CsCheck;
using UglyToad.PdfPig.Content;
using UglyToad.PdfPig.Core;
using UglyToad.PdfPig.Fonts.Standard14Fonts;
using UglyToad.PdfPig.Writer;

namespace CodeCheck.Tests.Importing;

public sealed class DraftTests : IDisposable
{
    internal const string SoundBeam = """
        Beam B1 to AS 3600:2018
        Section 300 x 600
        Bottom bars 4N24, top bars 2N16
        Ligs N10@200
        Cover = 30 mm
        Exposure: A1
        f'c = 32 MPa
        M* = 150 kNm
        V* = 100 kN
        Ast = 1810.0 mm2
        """;

    private readonly TempFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Theory]
    [InlineData("json")]
    [InlineData("csv")]
    [InlineData("xlsx")]
    public void Draft_InAnyFormat_PassesOnlyOnceConfirmed(string format)
    {
        var drafts = folder.PathOf($"drafts.{format}");
        Tool.Run("import", folder.Write("beam.txt", SoundBeam), "--output", drafts);

        var result = Tool.Run("audit", drafts, "--format", "json").Result;

        Assert.Equal("incomplete", (string?)result["verdict"]);
        Assert.Equal("draft", (string?)Assert.Single(result["doubts"]!)["about"]);
        Assert.Contains("1810.0", Tool.Run("audit", drafts).Output);
    }

    [Fact]
    public void Draft_WithItsFlagRemoved_Passes()
    {
        var drafts = Imported.FromText(SoundBeam);
        drafts[0]["draft"]!.Parent!.Remove();

        Assert.Equal(0, Tool.Piped(drafts.ToString(), "check", "-").ExitCode);
    }

    [Fact]
    public void Draft_ConfirmedWithAQuery_KeepsItAsACaution()
    {
        var result = Tool.Piped(
            Samples.Wall("draft: false, draft_queries: ['Two bars or three?']"),
            "check",
            "-",
            "--format",
            "json"
        ).Result;

        Assert.Equal("pass", (string?)result["verdict"]);
        Assert.Contains("Two bars or three?", result["cautions"]!.ToString());
    }

    [Fact]
    public void Draft_ThatIsNeitherYesNorNo_IsRefused() =>
        Assert.Equal(2, Tool.Piped(Samples.Wall("draft: 'checked'"), "check", "-").ExitCode);

    [Fact]
    public void Draft_ACellWithAnyOtherWord_ConfirmsNothing()
    {
        var table = Tool.Piped(SoundBeam, "import", "-", "--format", "csv").Output;

        Assert.Equal(2, Tool.Piped(table.Replace(",yes,", ",to check,"), "check", "-").ExitCode);
        Assert.Equal(0, Tool.Piped(table.Replace(",yes,", ",,"), "check", "-").ExitCode);
    }

    [Fact]
    public void Audit_APdf_FindsItsSlipAndSaysWhereEachValueIsFrom()
    {
        // The block is 111 mm deep, so 0.85 x 1810 x 500 x (548 - 55) is about 380 kNm.
        var sheet = folder.Write("beam.pdf", PdfOf("Title page", SoundBeam + "\nphiMu = 450 kNm"));

        var run = Tool.Run("audit", sheet);

        Assert.Equal(1, run.ExitCode);
        Assert.Contains("UNSAFE  phi_Mu: the sheet has 450 kNm", run.Output);
        Assert.Contains("cover: page 2, line 5: Cover = 30 mm", run.Output);
    }

    [Fact]
    public void Audit_ATextFileOfDesigns_IsStillATable()
    {
        var table = folder.Write("register.txt", File.ReadAllText(Repository.Example("register.csv")));

        Assert.Equal(10, Tool.Run("audit", table, "--format", "json").Results.Count);
    }

    [Fact]
    public void Check_AFolderWithAPdf_LeavesItAlone()
    {
        folder.Write("wall.json", Samples.Wall());
        var sheet = folder.Write("beam.pdf", PdfOf(SoundBeam));

        Assert.Equal(0, Tool.Run("check", folder.Root).ExitCode);
        Assert.Contains("codecheck import", Tool.Run("check", sheet).Output);
    }

    [Fact]
    public void Import_AFolderWithBadFiles_SaysWhatToDoAndReadsTheRest()
    {
        folder.Write("a-scan.pdf", PdfOf(""));
        folder.Write("b-cut.pdf", PdfOf(SoundBeam)[..200]);
        folder.Write("c-long.pdf", PdfOf([.. Enumerable.Repeat("", ReadLimits.SheetPages + 1)]));
        folder.Write("d-letter.txt", "Dear Sir");
        folder.Write("e-good.pdf", PdfOf(SoundBeam, ""));

        var run = Tool.Run("import", folder.Root);

        Assert.Equal(2, run.ExitCode);
        Assert.Matches(@"(?s)a-scan.*OCR.*b-cut.*damaged.*c-long.*500\s+pages.*d-letter.*No\s+design", run.Error);
        Assert.Contains("These pages have no text, and were not read: 2.", run.Output);
    }

    [Theory]
    [InlineData("Sleeper S{0}\nSpan = 2 m\n", "1,000 designs")]
    [InlineData("Surcharge = 5 kPa\n", "2,000 statements")]
    public void Import_PastALimit_IsRefused(string lines, string limit)
    {
        var repeated = Enumerable
            .Range(0, 2001)
            .Select(i => lines.Replace("{0}", $"{(char)('A' + (i / 900))}{i % 900}"));

        var run = Tool.Piped(Imported.Sleeper + string.Concat(repeated), "import", "-");

        Assert.Equal((2, ""), (run.ExitCode, run.Output));
        Assert.Contains($"more than {limit}", run.Error);
    }

    [SkippableFact]
    public void Import_APdfWithAPassword_SaysWhatToDo()
    {
        const string Locked =
            """pdf:calc_pdf_Export:{"EncryptFile":{"type":"boolean","value":"true"},"DocumentOpenPassword":{"type":"string","value":"x"}}""";

        var run = Tool.Run(
            "import",
            folder.Write("locked.pdf", LibreOffice.SaveAs(Locked, [.. "Sleeper"u8], from: "csv"))
        );

        Assert.Contains("has a password", run.Error);
    }

    [Fact]
    public void Import_ASheetWithCharactersStruckOut_NeverThrowsAndIsRepeatable()
    {
        var whole =
            File.ReadAllText(Repository.Example("sheets/two-beams.txt"))
            + File.ReadAllText(Imported.PathOf("scanned.txt"));
        var smudges = Gen.Select(Gen.Int[0, whole.Length - 1], Gen.Char["=\t\n 0(x.$"]).Array[40];

        smudges.Holds(25, each =>
        {
            var letters = whole.ToCharArray();
            Array.ForEach(each, smudge => letters[smudge.Item1] = smudge.Item2);
            var text = new string(letters);

            var run = Tool.Piped(text, "import", "-");

            Assert.DoesNotContain("Exception", run.Error);
            Assert.Contains("draft", run.Error);
            Assert.Equal(run.Output, Tool.Piped(text, "import", "-").Output);
        });
    }

    internal static byte[] PdfOf(params string[] pages)
    {
        using var pdf = new PdfDocumentBuilder();
        var font = pdf.AddStandard14Font(Standard14Font.Courier);
        foreach (var text in pages)
        {
            var page = pdf.AddPage(PageSize.A4);
            foreach (var (number, line) in text.Split('\n', StringSplitOptions.RemoveEmptyEntries).Index())
            {
                page.AddText(line, 10, new PdfPoint(50, 800 - (14 * number)), font);
            }
        }

        return pdf.Build();
    }
}
