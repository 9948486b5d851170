using CodeCheck.Actions;
using CodeCheck.Formats.Reading.Tables;
using CodeCheck.Formulas;
using CodeCheck.Rulebooks;

namespace CodeCheck.Formats.Reading.Forces;

/// <summary>One file's tables that say which load cases are combinations, and what they are called.</summary>
internal sealed class CaseLists(string file, IReadOnlyList<ExportLayout> layouts)
{
    private readonly HashSet<(ExportLayout Layout, string Case)> combinations = [];
    private readonly Dictionary<(ExportLayout Layout, string Case), string> titles = [];

    public bool IsEmpty => combinations.Count + titles.Count == 0;

    /// <summary>They then speak for that file alone, as another model may use the same numbers.</summary>
    public bool IsBesideForces { get; set; }

    /// <summary>What takes the rows under a header; null if it is the header of no such table.</summary>
    public Action<Row>? ReaderUnder(Row header)
    {
        foreach (var layout in layouts)
        {
            var listed = ColumnOf(header, layout.CombinationList);
            if (listed >= 0)
            {
                return row => combinations.Add((layout, row[listed]));
            }

            var loadCase = ColumnOf(header, layout.TitleList.Case);
            var title = ColumnOf(header, layout.TitleList.Title);
            if (loadCase >= 0 && title >= 0)
            {
                return row => titles[(layout, row[loadCase])] = row[title];
            }
        }

        return null;
    }

    public void Mark(IEnumerable<AnalysisCase> cases)
    {
        foreach (var each in cases.Where(each => each.File == file || !IsBesideForces))
        {
            each.IsCombination |= combinations.Contains((each.Layout, each.Name));
            if (titles.TryGetValue((each.Layout, each.Name), out var title) && title.Length > 0)
            {
                each.Title = title;
            }
        }
    }

    private static int ColumnOf(Row header, string? heading) =>
        heading is null
            ? -1
            : Array.FindIndex(header.Cells, cell => Spelling.Fold(cell.Text) == Spelling.Fold(heading));
}
