using CodeCheck.Formats.Reading.Tables;

namespace CodeCheck.Formats.Reading.Workbooks;

/// <summary>Formulas that were never worked out, as in a workbook that a script wrote.</summary>
internal static class Uncalculated
{
    private const string RowFault =
        "This row holds formulas with no stored values. Open the workbook in Excel, and save it again.";

    public static Cell Cell { get; } = new("", CellKind.NoValue);

    /// <summary>The rows, with a fault on each that holds nothing else, as it would pass for an empty one.</summary>
    public static IEnumerable<Row> MarkRows(IEnumerable<Row> rows)
    {
        foreach (var row in rows)
        {
            var wouldVanish = row is { FilledCount: 0, Fault: null } && row.Cells.Contains(Cell);
            yield return wouldVanish ? new Row(row.Line, row.Cells, RowFault) : row;
        }
    }
}
