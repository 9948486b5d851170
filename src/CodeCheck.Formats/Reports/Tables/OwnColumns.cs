using CodeCheck.Designs;
using CodeCheck.Formulas;
using CodeCheck.Reporting;

namespace CodeCheck.Formats.Reports.Tables;

/// <summary>The user's own columns, gathered from every file in the order in which they turn up.</summary>
internal sealed class OwnColumns
{
    private const int MostColumns = 2000;
    private const string Overflow = "other columns";

    private readonly List<string> names = [];
    private readonly Dictionary<string, List<int>> positions = [];

    public IReadOnlyList<string> Names => names;

    /// <summary>
    /// A table's headings and then the user's, each marked where it would be taken for an earlier one. They are
    /// complete only once every row has been seen.
    /// </summary>
    public List<string> HeadingsOf(DataTable table)
    {
        var headings = table.Headings.ToList();
        if (!table.CarriesOwnColumns)
        {
            return headings;
        }

        var reserved = headings.Select(Spelling.Fold).ToHashSet();
        var taken = headings.ToHashSet(StringComparer.OrdinalIgnoreCase);
        foreach (var name in names)
        {
            var stem = reserved.Contains(Spelling.Fold(name)) ? $"{name} (yours)" : name;
            var heading = stem;
            for (var copy = 2; !taken.Add(heading); copy++)
            {
                heading = $"{stem} ({copy})";
            }

            headings.Add(heading);
        }

        return headings;
    }

    /// <summary>Rows must come in the order of the input, which decides the order of the columns.</summary>
    public void AppendTo(List<Entry> row, DataTable table, BoundDesign design)
    {
        if (!table.CarriesOwnColumns)
        {
            return;
        }

        var first = row.Count;
        foreach (var field in design.Unused)
        {
            var position = PositionOf(field.Heading.Text, row, first);
            var at = first + position;
            while (row.Count <= at)
            {
                row.Add(default);
            }

            if (position < MostColumns)
            {
                row[at] = Entry.Typed(field.Text);
            }
            else if (field.Text.Length > 0)
            {
                row[at] = $"{row[at].Text}{field.Heading.Text}: {field.Text}; ";
            }
        }

        for (var i = first; i < row.Count; i++)
        {
            if (!IsFilled(row, i))
            {
                row[i] = "";
            }
        }
    }

    private static bool IsFilled(List<Entry> row, int index) => index < row.Count && row[index].Text is not null;

    // A table may have two columns of one name, so this is the first of that name which the row has not filled.
    private int PositionOf(string name, List<Entry> row, int first)
    {
        if (positions.TryGetValue(name, out var known))
        {
            foreach (var position in known)
            {
                if (!IsFilled(row, first + position))
                {
                    return position;
                }
            }
        }

        if (names.Count < MostColumns)
        {
            positions[name] = [.. known ?? [], names.Count];
            names.Add(name);
        }
        else if (names.Count == MostColumns)
        {
            names.Add(Overflow);
        }

        return names.Count - 1;
    }
}
