using ClosedXML.Excel;
using CodeCheck.Formulas;
using CodeCheck.Rulebooks;

namespace CodeCheck.Formats.Starters;

/// <summary>A starter in Excel: a sheet of designs with drop-downs and a tip on each column, and a sheet of help.</summary>
internal static class StarterWorkbook
{
    private const int GuidedRows = 5000;

    // Excel will not open a workbook with a longer one.
    private const int LongestTip = 255;
    private const int LongestTipTitle = 32;
    private const int LongestList = 250;

    private static readonly int[] HelpWidths = [28, 80, 36, 36];

    public static void Write(MemberType member, Stream output)
    {
        var columns = StarterColumn.Of(member);
        using var book = new XLWorkbook();
        var designs = book.AddWorksheet("Designs");
        foreach (var (index, column) in columns.Index())
        {
            AddColumn(designs, index + 1, column);
        }

        designs.SheetView.Freeze(1, 1);
        AddHelp(book.AddWorksheet("Help"), member, columns);

        // The output may be a pipe, and ClosedXML must seek.
        using var saved = new MemoryStream();
        book.SaveAs(saved);
        saved.WriteTo(output);
    }

    private static void AddColumn(IXLWorksheet sheet, int number, StarterColumn column)
    {
        var isNumber = column.Input?.Kind == Kind.Number;
        sheet.Column(number).Width = Math.Max(column.Heading.Length, column.Example.Length) + 3;

        // Excel would turn an id such as 3-1 into a date.
        if (column.Heading == "id")
        {
            sheet.Column(number).Style.NumberFormat.Format = "@";
        }

        StyleAsHeading(sheet.Cell(1, number).SetValue(column.Heading));
        sheet.Cell(2, number).Value =
            column.Example.Length == 0 ? Blank.Value
            : isNumber && Numbers.TryParse(column.Example, out var figure) ? figure
            : column.Example;

        var guide = sheet.Range(2, number, GuidedRows, number).CreateDataValidation();
        (guide.InputTitle, guide.InputMessage) = (
            Cut(column.Heading, LongestTipTitle),
            Cut($"{column.Meaning}\nIf blank: {column.WhenBlank}.", LongestTip)
        );
        if (
            string.Join(',', column.Choices) is { Length: > 0 and <= LongestList } list
            && !column.Choices.Any(choice => choice.AsSpan().ContainsAny(',', '"'))
        )
        {
            guide.List($"\"{list}\"", inCellDropdown: true);

            // Other spellings are read too, so the list advises and does not forbid.
            guide.ErrorStyle = XLErrorStyle.Warning;
        }
    }

    private static void AddHelp(IXLWorksheet sheet, MemberType member, List<StarterColumn> columns)
    {
        sheet.Cell(1, 1).SetValue(member.Title).Style.Font.SetBold().Font.SetFontSize(14);
        sheet
            .Cell(2, 1)
            .SetValue(
                $"{member.Description} Each row of the Designs sheet is one design. A number is in its heading's unit, unless you type another after it.".Trim()
            );
        string[][] rows =
        [
            ["Column", "Meaning", "Takes", "If blank"],
            .. columns.Select(column => new[] { column.Heading, column.Meaning, Takes(column), column.WhenBlank }),
        ];
        sheet
            .Cell(4, 1)
            .InsertData(rows)
            .Style.Alignment.SetWrapText()
            .Alignment.SetVertical(XLAlignmentVerticalValues.Top);
        foreach (var (index, width) in HelpWidths.Index())
        {
            sheet.Column(index + 1).Width = width;
            StyleAsHeading(sheet.Cell(4, index + 1));
        }
    }

    private static string Takes(StarterColumn column) =>
        column switch
        {
            { Choices.Count: > 0 } => $"one of {string.Join(", ", column.Choices)}",
            { Input: { Kind: Kind.Number } input } =>
                $"from {Numbers.Show(input.Least)} to {input.Unit.Label(Numbers.Show(input.Greatest))}",
            _ => "text",
        };

    private static void StyleAsHeading(IXLCell cell) =>
        cell.Style.Font.SetBold().Fill.SetBackgroundColor(XLColor.FromHtml("#DDE3EA"));

    private static string Cut(string text, int most) => text.Length <= most ? text : $"{text[..(most - 3)]}...";
}
