using System.Globalization;
using System.Runtime.CompilerServices;
using System.Text.RegularExpressions;
using CodeCheck.Designs;
using CodeCheck.Formats.Reading.Workbooks;
using CodeCheck.Formulas;
using CodeCheck.Reporting;
using CodeCheck.Rulebooks;
using CodeCheck.TextFiles;

namespace CodeCheck.Formats.Reading.Tables;

/// <summary>Cells to designs: makes a design of each row of one table.</summary>
internal sealed partial class DesignTable
{
    private readonly TableColumns columns;
    private readonly Place place;
    private readonly bool isText;
    private readonly DecimalMarkDetector decimalMarks;
    private readonly int headerWidth;
    private readonly int usualWidth;
    private readonly bool hasRowNumbers;

    /// <param name="firstRows">One or more, which are looked over for the table's habits before any is read.</param>
    /// <param name="separator">Null for a workbook.</param>
    public DesignTable(TableColumns columns, List<Row> firstRows, Place place, char? separator)
    {
        this.columns = columns;
        this.place = place;
        isText = separator is not null;
        decimalMarks = new DecimalMarkDetector(separator);
        headerWidth = columns.Header.Headings.Cells.Length;
        usualWidth = Row.CommonestWidth(firstRows);
        hasRowNumbers = columns[0] is null && AreNumbered(firstRows);
        foreach (var row in firstRows)
        {
            NoteDecimalMarks(row);
        }
    }

    public Design Read(Row row)
    {
        NoteDecimalMarks(row);
        var design = new Design(row.PlaceIn(place), row.FilledCount) { IsTableRow = true, Headings = columns.Headings };
        var fault = columns.Header.Fault ?? row.Fault ?? DescribeWrongWidth(row) ?? DescribeSectionTitle(row);
        if (fault is not null)
        {
            // The other cells may have shifted, and errors about them would mislead.
            AddId(design, row);
            return design.Refuse(row.Line, fault);
        }

        row = columns.SpacingColumns.Aggregate(row, WithSpacingJoined);
        var width = Math.Max(columns.Count, isText ? row.FilledWidth : row.Cells.Length);
        for (var column = 0; column < width; column++)
        {
            var cell = row.CellAt(column);
            var heading = columns[column];
            if (heading is null)
            {
                RefuseIfFilled(design, row, column);
            }
            else if (IsUnfilledInput(cell, heading, column))
            {
                continue;
            }
            else if (columns.IsDitto(cell.Text) && columns.IsKnown(column))
            {
                design.Refuse(row.LineOf(column), $"The cell in {row.NameOf(column)} {Cell.DittoFault}", heading.Text);
            }
            else if (IsOrdinary(cell))
            {
                design.Fields.Add(new Field(heading, cell.Text, row.LineOf(column), decimalMarks.CommasIn(cell.Text)));
            }
            else
            {
                design.Fields.Add(ReadField(design, heading, row, column));
            }
        }

        return design;
    }

    // As pandas numbers them from 0, and R from 1.
    private static bool AreNumbered(List<Row> rows)
    {
        var first = rows[0][0] == "0" ? 0 : 1;
        var numbers = Enumerable.Range(first, rows.Count).Select(i => i.ToString(CultureInfo.InvariantCulture));
        return rows.Select(row => row[0]).SequenceEqual(numbers);
    }

    // "N10" and "200" are N10@200.
    private static Row WithSpacingJoined(Row row, int column)
    {
        var bars = row[column - 1];
        if (!Cell.StartsAsNumber(row[column]) || !BarWithNoSpacing().IsMatch(bars))
        {
            return row;
        }

        Cell[] cells = [.. row.Cells];
        cells[column - 1] = new Cell($"{bars}@{row[column]}");
        cells[column] = Cell.Blank;
        return row.WithCells(cells);
    }

    [GeneratedRegex(@"^([0-9]\s?legs?\s)?[A-Za-z]\s?[0-9]{1,2}$")]
    private static partial Regex BarWithNoSpacing();

    private static string? DescribeSectionTitle(Row row)
    {
        if (row.FilledWidth != 1 || !row[0].Contains(' '))
        {
            return null;
        }

        return $"This row has only {Spelling.Quote(row[0])}. If that is true of the rows below it, "
            + "give it a column, such as Level, and remove the row.";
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

    // Most cells of a register of mixed members are such, and they say nothing.
    private bool IsUnfilledInput(Cell cell, Heading heading, int column) =>
        cell.Text.Length == 0 && cell.Kind == CellKind.Typed && heading.Role == Role.Other && columns.IsKnown(column);

    private void AddId(Design design, Row row)
    {
        var ids = Enumerable.Range(0, columns.Count).Where(i => columns[i]?.Role == Role.Id);
        var column = ids.OrderBy(i => columns[i]!.Standing).FirstOrDefault(-1);
        if (row[column].Length is > 0 and <= CellText.Longest)
        {
            design.Fields.Add(new Field(columns[column]!, row[column], row.Line));
        }
    }

    private void RefuseIfFilled(Design design, Row row, int column)
    {
        var isRowNumber = column == 0 && hasRowNumbers;
        if (row.CellAt(column).Kind == CellKind.NoValue)
        {
            design.Refuse(row.LineOf(column), $"The cell in {row.NameOf(column)} {Cell.NoValueFault}");
        }
        else if (row[column].Length > 0 && !isRowNumber)
        {
            design.Refuse(
                row.LineOf(column),
                $"{Phrases.Capital(row.NameOf(column))} holds {Spelling.Quote(row[column])} and has no heading. "
                    + "Give it one, or clear it."
            );
        }
    }

    private Field ReadField(Design design, Heading heading, Row row, int column)
    {
        var cell = row.CellAt(column);
        var line = row.LineOf(column);
        var text = cell.Text;
        if (DescribeFault(cell, column) is { } fault)
        {
            design.Refuse(line, $"The cell in {row.NameOf(column)} {fault}", heading.Text);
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

        if (cell.Kind == CellKind.NoValue && columns.MayMatter(column))
        {
            return Cell.NoValueFault;
        }

        return IsExcelError(cell.Text) && columns.IsKnown(column)
            ? $"shows the error {cell.Text}. Mend its formula."
            : null;
    }

    private void NoteDecimalMarks(Row row)
    {
        var width = Math.Min(columns.Count, row.FilledWidth);
        for (var column = 0; column < width; column++)
        {
            var cell = row.Cells[column];
            if (cell.Text.Length == 0 || cell.Kind != CellKind.Typed)
            {
                continue;
            }

            // A column of the user's own shows nothing: "1,2" there may be a list of lots.
            var mayBeInput = columns[column]?.Role is Role.Other or Role.Claim && !columns.IsSurelyOwn(column);
            var mark = mayBeInput ? decimalMarks.NewMarkIn(cell.Text) : null;
            if (mark is not null && columns.IsKnown(column))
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
        row.Cells.Length == usualWidth && row.Cells.Length >= columns.Count && row.FilledWidth <= columns.Count;

    private bool LacksOnlyRemarks(Row row)
    {
        var count = row.Cells.Length;
        var isShortButEndsFilled = count > 0 && count < columns.Count && row.FilledWidth == count;
        return isShortButEndsFilled
            && Enumerable.Range(count, columns.Count - count).All(columns.IsForRemarks)
            && columns.IsKnown(count - 1);
    }
}
