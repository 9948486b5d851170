using CodeCheck.Formats.Reports.Html;
using CodeCheck.Studies;

namespace CodeCheck.Formats.Reports.Pdf;

/// <summary>The HTML report, printed by a browser that is installed.</summary>
internal sealed class PdfReport : IReport
{
    private readonly Stream output;
    private readonly InstalledBrowser browser;
    private readonly DirectoryInfo folder;
    private readonly FileStream page;
    private readonly HtmlReport html;

    /// <exception cref="CodeCheckException">There is no browser, which is known before any work is done.</exception>
    public PdfReport(Study study, Stream output, ReportOptions options)
    {
        this.output = output;
        browser = InstalledBrowser.Find(Environment.GetEnvironmentVariable);
        folder = Directory.CreateTempSubdirectory("codecheck-");
        page = File.Create(Path.Combine(folder.FullName, "sheet.html"));
        html = new HtmlReport(study, page, options, isOnlyForPrint: true);
    }

    public Action Prepare(IReadOnlyList<Outcome> outcomes) => html.Prepare(outcomes);

    public void Finish(Tally tally)
    {
        html.Finish(tally);
        page.Dispose();
        using var printed = File.OpenRead(browser.Print(page.Name));
        printed.CopyTo(output);
    }

    public void Dispose()
    {
        html.Dispose();
        page.Dispose();
        try
        {
            folder.Delete(recursive: true);
        }
        catch (Exception fault) when (fault is IOException or UnauthorizedAccessException)
        {
            // A browser's helpers may hold its profile for a moment longer, and the report is none the worse.
        }
    }
}
