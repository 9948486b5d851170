using CodeCheck.Studies;

namespace CodeCheck.Formats.Reports.Csv;

internal static class CsvReport
{
    public static IReport Create(Study study, Stream output, ReportOptions options) => throw new CodeCheckException("This format is not built yet.");
}
