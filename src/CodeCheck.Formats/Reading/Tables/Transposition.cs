using CodeCheck.Designs;

namespace CodeCheck.Formats.Reading.Tables;

/// <summary>Turns a table that has a design in each column, and its headings down the side, the usual way up.</summary>
internal sealed class Transposition(KnownInputs known)
{
    // Section titles, numbers and descriptions may stand to the left of the headings.
    private const int MostColumnsBeforeHeadings = 3;

    /// <summary>The header, any units, and a row for each design; null if the rows are not such a table.</summary>
    /// <param name="needsIdentity">It must have an id or a member, so as not to be a mere list of settings.</param>
    /// <param name="passOver">Told of each row and column that is no part of the table.</param>
    public List<Row>? Turn(IReadOnlyList<Row> rows, bool needsIdentity, Action<Row> passOver)
    {
        var side = Enumerable.Range(0, MostColumnsBeforeHeadings + 1).MaxBy(column => KnownIn(ColumnOf(rows, column)));
        var body = rows.Where(row => row.FilledWidth > side + 1).ToList();
        var header = ColumnOf(body, side);
        var hasIdentity = header.Texts().Exists(text => known.HeadingOf(text).Role is Role.Id or Role.Member);
        var isHeader = new HeaderDetector(known).IsHeader(header, HeaderEvidence.Strong);
        if (!isHeader || (needsIdentity && !hasIdentity) || rows.Any(row => KnownIn(row) >= KnownIn(header)))
        {
            return null;
        }

        var fault = rows.FirstOrDefault(row => row.Fault is not null) is { } bad
            ? $"Line {bad.Line}: {bad.Fault}"
            : null;
        var width = body.Max(row => row.FilledWidth);
        var columns = Enumerable.Range(0, width).Where(i => i != side).Select(i => ColumnOf(body, i, fault)).ToList();
        var units = columns.Find(column => IsOfUnits(column, header));
        var designs = columns.FindAll(column =>
            column.SourceColumn > side && column != units && IsOfDesign(column, header)
        );
        if (!designs.Exists(IsMostlyFigures))
        {
            return null;
        }

        var others = columns.Where(column => column != units).Except(designs).Concat(rows.Except(body));
        foreach (var other in others.Where(other => other.FilledCount > 0))
        {
            passOver(other);
        }

        return units is null ? [header, .. designs] : [header, units, .. designs];
    }

    private static Row ColumnOf(IReadOnlyList<Row> rows, int column, string? fault = null)
    {
        Cell[] cells = [.. rows.Select(row => column < row.Cells.Length ? row.Cells[column] : Cell.Blank)];
        return new Row(rows.Count > 0 ? rows[0].Line : 0, cells, fault)
        {
            SourceColumn = column,
            SourceLines = [.. rows.Select(row => row.Line)],
        };
    }

    // A sheet of help also lists the inputs down its side, with a few defaults among its phrases.
    private static bool IsMostlyFigures(Row column)
    {
        var phrases = column.Texts().Count(text => text.Count(' ') >= 2);
        var repeats = column.Texts().Where(text => text.Length > 5).CountBy(text => text).Any(text => text.Value > 3);
        return column.HasUncalculatedCell
            || (column.NumericCount * 3 >= column.FilledCount && phrases <= 3 && !repeats);
    }

    private static bool IsOfUnits(Row column, Row header) =>
        column.FilledCount > 0
        && column.Texts().Count(MultiRowHeader.IsUnit) * 2 > column.FilledCount
        && MultiRowHeader.IsUnitsUnder(column, header);

    // A column of symbols or of remarks has no numbers. One of a later load case may have a single one.
    private bool IsOfDesign(Row column, Row header)
    {
        var member = Enumerable
            .Range(0, header.Cells.Length)
            .Where(i => known.HeadingOf(header[i]).Role == Role.Member);
        return column.NumericCount > 0 || column.HasUncalculatedCell || member.Any(i => known.NamesAMember(column[i]));
    }

    private int KnownIn(Row row) =>
        row.Texts()
            .Distinct()
            .Take(ReadLimits.Columns)
            .Count(text => known.StartsWithAName(text) && known.IsKnown(text));
}
