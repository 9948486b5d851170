using CodeCheck.Designs;
using CodeCheck.Formulas;

namespace CodeCheck.Formats.Reports.Tables;

/// <summary>The user's own columns, gathered from every file in the order in which they turn up.</summary>
internal sealed class OwnColumns
{
    private const int MostColumns = 2000;
    private const string Overflow = "other columns";

    private readonly List<string> names = [];
    private readonly Dictionary<string, List<int>> positions = [];

    public IReadOnlyList<string> Names => names;

    /// <summary>Our headings and then the user's, each marked where it would be taken for an earlier one.</summary>
    public List<string> After(IEnumerable<string> ours)
    {
        var headings = ours.ToList();
        var reserved = headings.Select(Spelling.Fold).ToHashSet();
        var taken = headings.ToHashSet(StringComparer.OrdinalIgnoreCase);
        foreach (var name in names.Select(name => reserved.Contains(Spelling.Fold(name)) ? $"{name} (yours)" : name))
        {
            headings.Add(
                Enumerable.Range(1, int.MaxValue).Select(copy => copy == 1 ? name : $"{name} ({copy})").First(taken.Add)
            );
        }

        return headings;
    }

    public void AppendTo(List<Entry> row, BoundDesign design)
    {
        var first = row.Count;
        foreach (var field in design.Unused)
        {
            var at = first + PositionOf(field.Heading.Text, row, first);
            while (row.Count <= at)
            {
                row.Add(default);
            }

            row[at] =
                at < first + MostColumns ? Entry.Typed(field.Text)
                : field.Text.Length == 0 ? row[at]
                : $"{row[at].Text}{field.Heading.Text}: {field.Text}; ";
        }

        for (var i = first; i < row.Count; i++)
        {
            row[i] = row[i].Text is null ? "" : row[i];
        }
    }

    // A table may have two columns of one name, so this is the first of that name which the row has not filled.
    private int PositionOf(string name, List<Entry> row, int first)
    {
        if (positions.TryGetValue(name, out var known))
        {
            foreach (var position in known)
            {
                if (first + position >= row.Count || row[first + position].Text is null)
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
