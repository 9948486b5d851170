using System.Text.RegularExpressions;

namespace CodeCheck.Importing;

/// <summary>Follows a sheet line by line, and reads the rows of any table that has a heading over each column.</summary>
internal sealed partial class SheetTable(SheetWords words)
{
    private const int FewestColumns = 2;

    private string[] headings = [];

    /// <returns>Null for a line that is no row.</returns>
    public List<Statement>? Read(SheetLine line, string text)
    {
        var cells = text.Split('\t');
        if (IsRow(cells))
        {
            return [.. cells.Zip(headings).SelectMany(cell => StatementFinder.InCell(line, cell.First, cell.Second))];
        }

        headings = WithUnits(cells) ?? (CanBeHeadings(cells) ? cells : []);
        return null;
    }

    private static bool CanBeHeadings(string[] cells) =>
        cells.Length >= FewestColumns
        && Array.TrueForAll(cells, cell => cell.Any(char.IsLetter) && !cell.Contains('=') && !Value().IsMatch(cell));

    // "Item, Symbol, Value, Unit" heads a list of statements, and its rows have one value each.
    private bool IsRow(string[] cells) =>
        cells.Length == headings.Length
        && !Array.Exists(cells, cell => cell.Contains('='))
        && cells.Count(Value().IsMatch) >= Math.Max(FewestColumns, (cells.Length + 1) / 2)
        && !Array.Exists(headings, words.HeadsValues);

    /// <summary>A row of units joins the headings above it. A first column of marks has none.</summary>
    private string[]? WithUnits(string[] cells)
    {
        var unitless = headings.Length - cells.Length;
        var units = Array.ConvertAll(cells, cell => cell.Trim('(', ')', '[', ']'));
        if (
            headings.Length == 0
            || unitless is not (0 or 1)
            || !Array.TrueForAll(units, unit => unit == "-" || FigureFinder.UnitOf(unit) is not null)
        )
        {
            return null;
        }

        return [.. headings[..unitless], .. headings[unitless..].Zip(units, (heading, unit) => $"{heading} ({unit})")];
    }

    [GeneratedRegex(@"^(-?\d|[A-Z]\d{1,2} ?[@-] ?\d)")]
    private static partial Regex Value();
}
