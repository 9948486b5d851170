using CodeCheck.Studies;

namespace CodeCheck.Formats.Reports.Xlsx;

internal static class XlsxReport
{
    public static IReport Create(Study study, Stream output, ReportOptions options) => throw new CodeCheckException("This format is not built yet.");
}
