using CodeCheck.Reporting;

namespace CodeCheck.Formats.Reports.Xlsx;

/// <param name="Widths">Of its columns, in characters.</param>
/// <param name="Filter">For a table, the range that has filters, as A1:F9. A table's headings are frozen too.</param>
internal sealed record XlsxSheet(
    string Name,
    IReadOnlyList<int> Widths,
    IEnumerable<IReadOnlyList<Entry>> Rows,
    string? Filter = null
);
