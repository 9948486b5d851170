using CodeCheck.Formats.Reports.Xlsx;
using CodeCheck.Formulas;
using CodeCheck.Reporting;
using CodeCheck.Rulebooks;
using SpreadCheetah;
using SpreadCheetah.Styling;
using SpreadCheetah.Validations;
using SpreadCheetah.Worksheets;

namespace CodeCheck.Formats.Starters;

/// <summary>A starter in Excel: a sheet of designs with drop-downs and a tip on each column, and one of help.</summary>
internal static class StarterWorkbook
{
    private const int GuidedRows = 5000;
    private const int CellPadding = 3;

    // Excel will not open a workbook with a longer one.
    private const int LongestTip = 255;
    private const int LongestTipTitle = 32;
    private const int LongestList = 250;

    private static readonly string[] HelpHeadings = ["Column", "Meaning", "Takes", "If blank"];
    private static readonly int[] HelpWidths = [28, 80, 36, 36];

    public static void Write(MemberType member, Stream output)
    {
        var columns = StarterColumn.Of(member);

        // The output may not take asynchronous writes.
        using var saved = new MemoryStream();
        XlsxPackage.Write(saved, async book =>
        {
            await AddDesignsAsync(book, columns);
            await AddHelpAsync(book, member, columns);
        });
        saved.WriteTo(output);
    }

    private static async Task AddDesignsAsync(Spreadsheet book, List<StarterColumn> columns)
    {
        var options = new WorksheetOptions { FrozenRows = 1, FrozenColumns = 1 };
        foreach (var (index, column) in columns.Index())
        {
            var format = options.Column(index + 1);
            format.Width = WidthOf(column);

            // Excel would turn an id such as 3-1 into a date.
            if (column.Heading == "id")
            {
                format.DefaultStyle = new Style { Format = NumberFormat.Standard(StandardNumberFormat.Text) };
            }
        }

        await book.StartWorksheetAsync("Designs", options);
        await AddRowAsync(book, Look.Heading, columns.Select(column => column.Heading));
        await book.AddRowAsync(columns.Select(ExampleCell).ToArray());
        foreach (var (index, column) in columns.Index())
        {
            var letters = SpreadsheetUtility.GetColumnName(index + 1);
            book.AddDataValidation($"{letters}2:{letters}{GuidedRows}", GuideTo(column));
        }
    }

    private static int WidthOf(StarterColumn column)
    {
        const int WidestInExcel = 255;
        return Math.Min(Math.Max(column.Heading.Length, column.Example.Length) + CellPadding, WidestInExcel);
    }

    private static DataCell ExampleCell(StarterColumn column)
    {
        if (column.Example.Length == 0)
        {
            return default;
        }

        if (column.Input?.Kind == Kind.Number && Numbers.TryParse(column.Example, out var number))
        {
            return new DataCell(number);
        }

        return new DataCell(XlsxText.ForCell(column.Example));
    }

    private static DataValidation GuideTo(StarterColumn column)
    {
        // A tip must belong to a rule, so a column with no drop-down has one that anything meets.
        var guide = FitsADropDown(column.Choices)
            ? DataValidation.ListValues(column.Choices)
            : DataValidation.TextLengthGreaterThanOrEqualTo(0);
        guide.InputTitle = Cut(column.Heading, LongestTipTitle);
        guide.InputMessage = TipFor(column);

        // Other spellings are read too, so a list advises and does not forbid.
        guide.ErrorType = ValidationErrorType.Warning;
        return guide;
    }

    private static string TipFor(StarterColumn column)
    {
        // XML would read a bare line break in a tip as a space. This is how Excel itself stores one.
        const string LineBreak = "_x000a_";

        var meaning = column.Meaning.ReplaceLineEndings(" ");
        var whenBlank = column.WhenBlank.ReplaceLineEndings(" ");
        var tip = Cut($"{meaning}\nIf blank: {whenBlank}.", LongestTip - LineBreak.Length + 1);
        return tip.Replace("\n", LineBreak, StringComparison.Ordinal);
    }

    private static bool FitsADropDown(IReadOnlyList<string> choices)
    {
        var length = string.Join(',', choices).Length;
        var hasSeparators = choices.Any(choice => choice.AsSpan().ContainsAny(',', '"'));
        return length is > 0 and <= LongestList && !hasSeparators;
    }

    private static async Task AddHelpAsync(Spreadsheet book, MemberType member, List<StarterColumn> columns)
    {
        var options = new WorksheetOptions();
        foreach (var (index, width) in HelpWidths.Index())
        {
            options.Column(index + 1).Width = width;
        }

        var introduction =
            $"{member.Description} Each row of the Designs sheet is one design. "
            + "A number is in its heading's unit, unless you type another after it.";
        await book.StartWorksheetAsync("Help", options);
        await AddRowAsync(book, Look.Title, [member.Title]);
        await AddRowAsync(book, Look.Plain, [introduction.Trim()]);
        await AddRowAsync(book, Look.Plain, []);
        await AddRowAsync(book, Look.Heading, HelpHeadings);
        foreach (var column in columns)
        {
            await AddRowAsync(book, Look.Wrapped, [column.Heading, column.Meaning, Takes(column), column.WhenBlank]);
        }
    }

    private static ValueTask AddRowAsync(Spreadsheet book, Look look, IEnumerable<string> texts)
    {
        var style = book.AddStyle(XlsxStyles.Of(look));
        var cells = texts.Select(text => new StyledCell(XlsxText.ForCell(text), style));
        return book.AddRowAsync(cells.ToArray());
    }

    private static string Takes(StarterColumn column)
    {
        if (column.Choices.Count > 0)
        {
            return $"one of {string.Join(", ", column.Choices)}";
        }

        if (column.Input is { Kind: Kind.Number } input)
        {
            return $"from {Numbers.Show(input.Least)} to {input.Unit.Label(Numbers.Show(input.Greatest))}";
        }

        return "text";
    }

    private static string Cut(string text, int most)
    {
        if (text.Length <= most)
        {
            return text;
        }

        // Half of a surrogate pair is not a character.
        var kept = text[..(most - 3)];
        return $"{(char.IsHighSurrogate(kept[^1]) ? kept[..^1] : kept)}...";
    }
}
