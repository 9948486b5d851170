using System.Text.RegularExpressions;

namespace CodeCheck.Importing;

/// <summary>Follows a sheet line by line, and reads the rows of any table that has a heading over each column.</summary>
internal sealed partial class SheetTable(SheetWords words)
{
    private const int FewestValues = 2;

    private string header = "";
    private string[] units = [];

    /// <returns>Null for a line that is no row.</returns>
    public List<Statement>? Read(SheetLine line, string text)
    {
        if ((Row(text.Split('\t'), header.Split('\t')) ?? Row(TightCells(text), TightHeadings(header))) is { } row)
        {
            return [.. row.SelectMany(cell => StatementFinder.InCell(line, cell.Text, cell.Heading))];
        }

        var asUnits = text.Split('\t', ' ').Select(cell => cell.Trim('(', ')', '[', ']')).ToArray();
        var isOfUnits =
            header.Length > 0
            && Array.TrueForAll(asUnits, unit => unit == "-" || FigureFinder.UnitOf(unit) is not null);
        units = isOfUnits ? asUnits : [];
        header =
            isOfUnits ? header
            : CanBeAHeader(text) ? text
            : "";
        return null;
    }

    private static bool CanBeAHeader(string text) => !text.Contains('=') && !text.Split('\t', ' ').Any(Value().IsMatch);

    // Narrow columns leave only a space between cells.
    private static string[] TightCells(string text) => text.Split('\t', ' ');

    private static string[] TightHeadings(string text) => BetweenTightHeadings().Split(text);

    [GeneratedRegex(@"^(-?\d|[A-Z]\d{1,2} ?[@-] ?\d)")]
    private static partial Regex Value();

    [GeneratedRegex(@"^-?[\d.,]+$")]
    private static partial Regex BareNumber();

    // A heading goes on with a word in lower case, or a unit in brackets.
    [GeneratedRegex(@"\t| (?![a-z]{3,}\b|of\b|[(\[])")]
    private static partial Regex BetweenTightHeadings();

    private IEnumerable<(string Text, string Heading)>? Row(string[] cells, string[] headings)
    {
        // "Item, Symbol, Value, Unit" heads a list of statements, whose rows have one value each.
        var isARow =
            cells.Length == headings.Length
            && cells.Count(Value().IsMatch) >= Math.Max(FewestValues, (cells.Length + 1) / 2)
            && !Array.Exists(cells, cell => cell.Contains('='))
            && !Array.Exists(headings, words.HeadsValues);
        return isARow && WithUnits(headings, cells) is { } full ? cells.Zip(full) : null;
    }

    /// <summary>A row of units may have one for each column, or only for those of numbers. Null if they do not tally.</summary>
    private string[]? WithUnits(string[] headings, string[] cells)
    {
        var all = Enumerable.Range(0, cells.Length).ToList();
        List<int>[] choices = [all, all.FindAll(column => BareNumber().IsMatch(cells[column])), all[1..]];
        if (units.Length == 0 || Array.Find(choices, choice => choice.Count == units.Length) is not { } columns)
        {
            return units.Length == 0 ? headings : null;
        }

        return
        [
            .. headings.Select(
                (heading, column) =>
                    columns.IndexOf(column) is >= 0 and var place ? $"{heading} ({units[place]})" : heading
            ),
        ];
    }
}
