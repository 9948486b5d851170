using CodeCheck.Designs;
using CodeCheck.Formats.Reading.Tables;
using CodeCheck.Formulas;
using CodeCheck.Rulebooks;

namespace CodeCheck.Formats.Reading.Forces;

/// <summary>A header of member forces, and where each thing that its layout names lies in it.</summary>
internal sealed class ForceHeader
{
    private readonly int[] columns;

    private ForceHeader(Row row, List<Heading> headings, ExportLayout layout)
    {
        Row = row;
        Headings = headings;
        Layout = layout;
        columns = Array.ConvertAll(Enum.GetValues<ExportColumn>(), column => Find(layout.HeadingsOf(column)));
        Forces =
        [
            .. layout.Forces.Select(force => (force, Column: Find(force.Headings))).Where(each => each.Column >= 0),
        ];
        var placed = columns.Concat(Forces.Select(force => force.Column)).ToList();
        Others = [.. Enumerable.Range(0, headings.Count).Where(i => !placed.Contains(i))];
    }

    public Row Row { get; }

    /// <summary>One for each column, even a blank one.</summary>
    public IReadOnlyList<Heading> Headings { get; }

    public ExportLayout Layout { get; }

    public IReadOnlyList<(ExportedForce Force, int Column)> Forces { get; }

    /// <summary>The columns that the layout does not name.</summary>
    public IReadOnlyList<int> Others { get; }

    /// <summary>The lines of text above it.</summary>
    public IReadOnlyList<string> Titles { get; set; } = [];

    public bool IsPlain => Layout.Forces.Count == 0;

    /// <summary>-1 when it has none.</summary>
    public int this[ExportColumn column] => columns[(int)column];

    /// <summary>By the layout that fits it best; null if none does.</summary>
    public static ForceHeader? Of(Row row, KnownInputs known)
    {
        if (row.NumericCount > 0 || row.FilledCount < 3 || row.FilledWidth > ReadLimits.Columns)
        {
            return null;
        }

        List<Heading> headings = [.. row.Cells.Take(row.FilledWidth).Select(cell => known.HeadingOf(cell.Text))];
        var candidates = known.Rulebook.ExportLayouts.Select(layout => new ForceHeader(row, headings, layout));
        return candidates.Where(header => header.Fits(known)).MaxBy(header => header.Forces.Count);
    }

    /// <summary>Whether a column has one of some headings.</summary>
    public bool IsHeaded(int column, IEnumerable<string> names) =>
        names.Any(name => Spelling.Fold(name) == Spelling.Fold(Headings[column].Name));

    // An export's other columns are not read, so a table that has inputs in them is no export.
    private bool Fits(KnownInputs known)
    {
        if (this[ExportColumn.Element] < 0 || this[ExportColumn.Case] < 0)
        {
            return false;
        }

        var hasEnoughForces = Forces.Count >= Math.Min(Layout.Forces.Count, 2);
        return hasEnoughForces && Others.Any(column => known.IsInput(Headings[column])) == IsPlain;
    }

    private int Find(IEnumerable<string> names) =>
        names
            .SelectMany(name => Enumerable.Range(0, Headings.Count).Where(column => IsHeaded(column, [name])))
            .FirstOrDefault(-1);
}
