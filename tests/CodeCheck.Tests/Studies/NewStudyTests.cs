using System.Text;
using System.Text.RegularExpressions;
using ClosedXML.Excel;
using CodeCheck.Formats.Reports;
using CodeCheck.Tests.Support;

namespace CodeCheck.Tests.Studies;

/// <summary>A study is one folder: the formats draw it without knowing it.</summary>
public partial class NewStudyTests
{
    public static TheoryData<ReportFormat> Formats => [.. Enum.GetValues<ReportFormat>()];

    [SkippableTheory]
    [MemberData(nameof(Formats))]
    public void Write_NewStudy_ShowsEachAnswerInEveryFormat(ReportFormat format)
    {
        if (format == ReportFormat.Pdf)
        {
            Browser.Require();
        }

        var report = Draw(format);

        Assert.Matches(@"(?s)T1 has \d+ spare.*T2 has \d+ spare", report);
    }

    [Theory]
    [InlineData(ReportFormat.Text)]
    [InlineData(ReportFormat.Html)]
    public void Write_NewStudy_DrawsEachKindOfBlock(ReportFormat format) =>
        Assert.Matches("(?s)toy-paragraph.*toy-note.*toy-line.*toy-leaf.*toy-cell.*toy-caption", Draw(format));

    [Theory]
    [InlineData(ReportFormat.Json)]
    [InlineData(ReportFormat.Xlsx)]
    [InlineData(ReportFormat.Html)]
    public void Write_NewStudy_GivesItsOwnSums(ReportFormat format) => Assert.Contains("2 toys", Draw(format));

    [Fact]
    public void Reports_TheirSource_NamesNoStudy()
    {
        var folder = Path.Combine(Repository.Root, "src", "CodeCheck.Formats", "Reports");
        var files = Directory.GetFiles(folder, "*.cs", SearchOption.AllDirectories);

        Assert.NotEmpty(files);
        Assert.All(files, file => Assert.DoesNotMatch(TypeOfOneStudy(), File.ReadAllText(file)));
    }

    private static string Draw(ReportFormat format)
    {
        using var output = new MemoryStream();
        Design[] designs = [Samples.Of("sleeper").Set("id", "T1"), Samples.Of("beam").Set("id", "T2")];
        Assert.Equal(ToyStudy.OwnExitCode, Report.Write(new ToyStudy(Samples.Checker), designs, format, output));
        if (format == ReportFormat.Pdf)
        {
            return string.Join(' ', Pdf.Pages(output.ToArray()));
        }

        if (format != ReportFormat.Xlsx)
        {
            return Encoding.UTF8.GetString(output.ToArray());
        }

        using var book = new XLWorkbook(output);
        return string.Join(
            '\n',
            book.Worksheets.SelectMany(sheet => sheet.CellsUsed()).Select(cell => cell.GetString())
        );
    }

    [GeneratedRegex(@"\b((Check|Compare|Audit|Solve|Explain)(Study|Outcome|Tally)|Solution|Claim|(?<!"")Change)\b")]
    private static partial Regex TypeOfOneStudy();
}
