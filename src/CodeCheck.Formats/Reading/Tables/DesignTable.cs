using System.Globalization;
using System.Runtime.CompilerServices;
using CodeCheck.Designs;
using CodeCheck.Formats.Reading.Workbooks;
using CodeCheck.Formulas;
using CodeCheck.Rulebooks;
using CodeCheck.TextFiles;

namespace CodeCheck.Formats.Reading.Tables;

/// <summary>One header's columns, which make a design of each row below it.</summary>
internal sealed class DesignTable
{
    private readonly Place place;
    private readonly bool isText;
    private readonly DecimalMarkDetector decimalMarks;

    // Null for a column with no heading.
    private readonly Heading?[] headings;

    // Found only when it matters, as it loads every member type.
    private readonly bool?[] isKnown;

    private readonly int headerWidth;
    private readonly int usualWidth;
    private readonly bool hasRowNumbers;

    /// <param name="firstRows">One or more, which are looked over for the table's habits before any is read.</param>
    /// <param name="separator">Null for a workbook.</param>
    public DesignTable(Row header, List<Row> firstRows, Place place, char? separator)
    {
        this.place = place;
        isText = separator is not null;
        decimalMarks = new DecimalMarkDetector(separator);
        headings = Array.ConvertAll(header.Cells[..header.FilledWidth], HeadingIn);
        isKnown = new bool?[headings.Length];
        headerWidth = header.Cells.Length;
        usualWidth = CommonestWidth(firstRows);
        hasRowNumbers = headings[0] is null && AreNumbered(firstRows);
        foreach (var row in firstRows)
        {
            NoteDecimalMarks(row);
        }
    }

    /// <summary>A fault of the header or the title block, which spoils every row.</summary>
    public string? Fault { get; init; }

    public Design Read(Row row)
    {
        NoteDecimalMarks(row);
        var design = new Design(place with { Line = row.Line }, row.FilledCount) { IsTableRow = true };
        var fault = Fault ?? row.Fault ?? DescribeWrongWidth(row);
        if (fault is not null)
        {
            // The other cells may have shifted, and errors about them would mislead.
            AddId(design, row);
            return design.Refuse(row.Line, fault);
        }

        var cells = row.Cells;
        var width = Math.Max(headings.Length, row.FilledWidth);
        for (var column = 0; column < width; column++)
        {
            var cell = column < cells.Length ? cells[column] : Cell.Blank;
            var heading = column < headings.Length ? headings[column] : null;
            if (heading is null)
            {
                RefuseIfFilled(design, cell, column);
            }
            else if (IsUnfilledInput(cell, heading, column))
            {
                continue;
            }
            else if (IsOrdinary(cell))
            {
                design.Fields.Add(new Field(heading, cell.Text, row.Line, decimalMarks.CommasIn(cell.Text)));
            }
            else
            {
                design.Fields.Add(ReadField(design, heading, cell, column));
            }
        }

        return design;
    }

    private static Heading? HeadingIn(Cell cell) => cell.Text.Length > 0 ? new Heading(cell.Text) : null;

    private static int CommonestWidth(List<Row> rows) =>
        rows.GroupBy(row => row.Cells.Length)
            .OrderByDescending(sameWidth => sameWidth.Count())
            .ThenBy(sameWidth => sameWidth.Key)
            .First()
            .Key;

    // As pandas numbers them from 0, and R from 1.
    private static bool AreNumbered(List<Row> rows)
    {
        var first = rows[0][0] == "0" ? 0 : 1;
        var numbers = Enumerable.Range(first, rows.Count).Select(i => i.ToString(CultureInfo.InvariantCulture));
        return rows.Select(row => row[0]).SequenceEqual(numbers);
    }

    /// <summary>Whether it is plain text that can have no fault, as nearly every cell of a text file is.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool IsOrdinary(Cell cell) =>
        cell.Kind == CellKind.Typed && cell.Text.Length <= CellText.Longest && !cell.Text.StartsWith('#');

    private static bool IsExcelError(string text)
    {
        if (!text.StartsWith('#'))
        {
            return false;
        }

        return text is "#N/A" or "#NAME?" or "#DIV/0!" or "#GETTING_DATA"
            || (text.EndsWith('!') && text[1..^1].All(char.IsAsciiLetterUpper));
    }

    private static bool IsForRemarks(Heading? heading) =>
        heading is null || Spelling.Fold(heading.Text).TrimEnd('s') is "comment" or "note" or "remark";

    private bool IsKnown(int column) =>
        isKnown[column] ??= headings[column] is { } heading && KnownInputs.IsKnown(heading);

    // Most cells of a register of mixed members are such, and they say nothing.
    private bool IsUnfilledInput(Cell cell, Heading heading, int column) =>
        cell.Text.Length == 0 && cell.Kind == CellKind.Typed && heading.Role == Role.Other && IsKnown(column);

    private void AddId(Design design, Row row)
    {
        var column = Array.FindIndex(headings, heading => heading?.Role == Role.Id);
        if (row[column].Length is > 0 and <= CellText.Longest)
        {
            design.Fields.Add(new Field(headings[column]!, row[column], row.Line));
        }
    }

    private void RefuseIfFilled(Design design, Cell cell, int column)
    {
        var isRowNumber = column == 0 && hasRowNumbers;
        if (cell.Text.Length > 0 && !isRowNumber)
        {
            design.Refuse(
                design.Place.Line,
                $"Column {Cell.ColumnName(column)} holds {Spelling.Quote(cell.Text)} and has no heading. "
                    + "Give it one, or clear it."
            );
        }
    }

    private Field ReadField(Design design, Heading heading, Cell cell, int column)
    {
        var line = design.Place.Line;
        var text = cell.Text;
        if (DescribeFault(cell, column) is { } fault)
        {
            design.Refuse(line, $"The cell in column {Cell.ColumnName(column)} {fault}", heading.Text);
            text = "";
        }
        else if (cell.Decimals > 0 && heading.Role == Role.Claim)
        {
            // An audit needs the digits that were printed: 0.80 says more than 0.8.
            text = CellFormat.PadDecimals(text, cell.Decimals);
        }

        var commas = cell.Kind == CellKind.Stored ? Commas.Thousands : decimalMarks.CommasIn(cell.Text);
        return new Field(heading, text, line, commas);
    }

    private string? DescribeFault(Cell cell, int column)
    {
        if (cell.Text.Length > CellText.Longest)
        {
            return $"is longer than {CellText.Longest:N0} characters, which is the limit. Shorten it.";
        }

        if (cell.Kind == CellKind.NoValue && IsKnown(column))
        {
            return "has a formula with no stored value. Open the workbook in Excel, and save it again.";
        }

        return IsExcelError(cell.Text) && IsKnown(column) ? $"shows the error {cell.Text}. Mend its formula." : null;
    }

    private void NoteDecimalMarks(Row row)
    {
        var width = Math.Min(headings.Length, row.FilledWidth);
        for (var column = 0; column < width; column++)
        {
            var cell = row.Cells[column];
            if (cell.Text.Length == 0 || cell.Kind != CellKind.Typed)
            {
                continue;
            }

            // A column of the user's own shows nothing: "1,2" there may be a list of lots.
            var mayBeInput = headings[column]?.Role is Role.Other or Role.Claim && isKnown[column] != false;
            var mark = mayBeInput ? decimalMarks.NewMarkIn(cell.Text) : null;
            if (mark is not null && IsKnown(column))
            {
                decimalMarks.Note(mark.Value);
            }
        }
    }

    /// <summary>Why a line's cells may not be under their own headings.</summary>
    private string? DescribeWrongWidth(Row row)
    {
        var count = row.Cells.Length;
        if (!isText || count == headerWidth || DiffersOnlyInPadding(row) || LacksOnlyRemarks(row))
        {
            return null;
        }

        var remedy =
            count > headerWidth
                ? "Put quotation marks round any cell with a separator in it, such as \"2,400\"."
                : "Give each column a cell, even a blank one.";
        return $"This row has {count} {(count == 1 ? "cell" : "cells")} and the header has {headerWidth}, "
            + $"so its values may be under the wrong headings. {remedy}";
    }

    private bool DiffersOnlyInPadding(Row row) =>
        row.Cells.Length == usualWidth && row.Cells.Length >= headings.Length && row.FilledWidth <= headings.Length;

    private bool LacksOnlyRemarks(Row row)
    {
        var count = row.Cells.Length;
        var isShortButEndsFilled = count > 0 && count < headings.Length && row.FilledWidth == count;
        return isShortButEndsFilled && headings.Skip(count).All(IsForRemarks) && IsKnown(count - 1);
    }
}
