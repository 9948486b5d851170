using CodeCheck.Studies;

namespace CodeCheck.Formats.Reports.Html;

internal static class HtmlReport
{
    public static IReport Create(Study study, Stream output, ReportOptions options) => throw new CodeCheckException("This format is not built yet.");
}
