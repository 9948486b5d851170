using System.Text.RegularExpressions;

namespace CodeCheck.Importing;

/// <summary>
/// Follows a sheet line by line, and reads the rows of any table that has a heading over each column.
/// </summary>
internal sealed partial class SheetTable(SheetWords words)
{
    private const int FewestValues = 2;

    private readonly List<SheetLine> wrapped = [];
    private string header = "";
    private string[] units = [];
    private bool hasHadRows;

    /// <returns>Null for a line that is no row.</returns>
    public List<Statement>? Read(SheetLine line, string text)
    {
        var cells = text.Split('\t');
        var underOneLine = Row(cells, header.Split('\t')) ?? Row(TightCells(text), TightHeadings(header));
        var underSeveral = UnderWrappedHeadings(line, cells);
        var row = units.Length > 0 ? underOneLine ?? underSeveral : underSeveral ?? underOneLine;
        if (row is not null)
        {
            hasHadRows = true;
            return [.. row.SelectMany(cell => StatementFinder.InCell(line, cell.Text, cell.Heading))];
        }

        // A short heading may stand alone, between the two lines of the others.
        var isOfHeadings = CanBeAHeader(text) && line.Spans.Count > (wrapped.Count == 1 ? 0 : 1);
        if (!isOfHeadings || hasHadRows)
        {
            wrapped.Clear();
        }

        wrapped.AddRange(isOfHeadings ? [line] : []);
        hasHadRows = false;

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

    /// <summary>In a PDF, headings that run over several lines are told by the column that they stand above.</summary>
    private IEnumerable<(string Text, string Heading)>? UnderWrappedHeadings(SheetLine line, string[] cells)
    {
        if (wrapped.Count < 2 || line.Spans.Count != cells.Length)
        {
            return null;
        }

        static double Gap((double Left, double Right) one, (double Left, double Right) other) =>
            Math.Max(one.Left, other.Left) - Math.Min(one.Right, other.Right);

        var pieces = wrapped.SelectMany(above => above.Text.Split('\t').Zip(above.Spans));
        var byColumn = pieces.ToLookup(
            piece => line.Spans.MinBy(span => Gap(span, piece.Second)),
            piece => piece.First
        );
        var headings = line.Spans.Select(span => Notation.Plain(string.Join(' ', byColumn[span]))).ToArray();
        return IsARow(cells, headings) && !headings.Contains("") ? cells.Zip(headings) : null;
    }

    private IEnumerable<(string Text, string Heading)>? Row(string[] cells, string[] headings) =>
        IsARow(cells, headings) && WithUnits(headings, cells) is { } full ? cells.Zip(full) : null;

    // "Item, Symbol, Value, Unit" heads a list of statements, whose rows have one value each.
    private bool IsARow(string[] cells, string[] headings) =>
        cells.Length == headings.Length
        && cells.Count(Value().IsMatch) >= Math.Max(FewestValues, (cells.Length + 1) / 2)
        && !Array.Exists(cells, cell => cell.Contains('='))
        && !Array.Exists(headings, words.HeadsValues);

    /// <summary>
    /// A row of units may have one for each column, or only for those of numbers. Null if they do not tally.
    /// </summary>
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
