using CodeCheck.Designs;
using CodeCheck.Formulas;

namespace CodeCheck.Formats.Reading.Tables;

/// <summary>Headings to inputs: what each column of one table is, by the rulebook's words and the user's map.</summary>
internal sealed class TableColumns
{
    private const int MostFirstValues = 4;
    private const int MostRowsSampled = 50;

    private readonly KnownInputs known;

    // Null for a column with no heading.
    private readonly Heading?[] headings;

    // Found only when it matters, as it loads every member type.
    private readonly bool?[] isKnown;

    public TableColumns(TableHeader header, List<Row> firstRows, Place sheet, KnownInputs known)
    {
        this.known = known;
        Header = header;
        headings =
        [
            .. header
                .Headings.Cells.Take(header.Headings.FilledWidth)
                .Select(cell => cell.Text.Length > 0 ? known.HeadingOf(cell.Text) : null),
        ];
        Headings = [.. headings.OfType<Heading>()];
        var table = header.AsWritten.PlaceIn(sheet);
        foreach (var (column, heading) in headings.Index())
        {
            var group = header.Groups.ElementAtOrDefault(column) ?? "";
            heading?.Site = new HeadingSite(table, Headings, group, FirstValues(firstRows, column))
            {
                SaysUnfactored = group.Length > 0 && known.Words.SaysUnfactored(group),
            };
        }

        isKnown = new bool?[headings.Length];
        SpacingColumns = [.. Enumerable.Range(0, headings.Length).Skip(1).Where(IsSpacingOfTheBarsBefore)];
    }

    public TableHeader Header { get; }

    /// <summary>Up to the last that has a heading.</summary>
    public int Count => headings.Length;

    public IReadOnlyList<Heading> Headings { get; }

    /// <summary>Those that give the spacing of the bars in the column before them.</summary>
    public int[] SpacingColumns { get; }

    /// <summary>Null for a column with no heading.</summary>
    public Heading? this[int column] => column < headings.Length ? headings[column] : null;

    public bool IsKnown(int column) => isKnown[column] ??= headings[column] is { } heading && known.IsKnown(heading);

    /// <summary>Whether it is read, or looks as if it should be.</summary>
    public bool MayMatter(int column) => IsKnown(column) || this[column]?.LooksLike(known.Rulebook) is not null;

    /// <summary>Whether it is already known to be a column of the user's own.</summary>
    public bool IsSurelyOwn(int column) => isKnown[column] == false;

    public bool IsForRemarks(int column) =>
        this[column] is not { } heading || known.Words.Suspects.IsForRemarks(heading.Text);

    public bool IsDitto(string text) => known.Words.IsDitto(text);

    public static List<string> FirstValues(List<Row> rows, int column)
    {
        var texts = rows.Take(MostRowsSampled).Where(row => row.Fault is null).Select(row => row[column]);
        return [.. texts.Where(text => !Field.MeansBlank(text)).Distinct().Take(MostFirstValues)];
    }

    private bool IsSpacingOfTheBarsBefore(int column) =>
        headings[column] is { Role: Role.Other, MappedTo: null, IsIgnored: false, Bracketed: null or "mm" } heading
        && known.Words.HasWordOf("spacings", heading.Text)
        && !IsKnown(column)
        && headings[column - 1]?.InputNamed(known.Rulebook) is { Kind: Kind.Bars };
}
