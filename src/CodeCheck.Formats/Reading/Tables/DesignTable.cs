using System.Globalization;
using CodeCheck.Designs;
using CodeCheck.Formulas;
using CodeCheck.Rulebooks;

namespace CodeCheck.Formats.Reading.Tables;

/// <summary>One header's columns, which make a design of each row below it.</summary>
internal sealed class DesignTable
{
    private readonly Place place;
    private readonly Heading?[] headings;
    private readonly bool?[] known;
    private readonly CommaHabit commas;
    private readonly bool isText;
    private readonly int headerWidth;
    private int usualWidth;
    private bool hasRowNumbers;

    /// <param name="separator">Null for a workbook.</param>
    public DesignTable(Row header, Place place, char? separator)
    {
        (this.place, commas, isText, headerWidth) = (
            place,
            new CommaHabit(separator),
            separator is not null,
            header.Cells.Length
        );
        var named = Array.FindLastIndex(header.Cells, cell => cell.Text.Length > 0) + 1;
        headings = Array.ConvertAll(header.Cells[..named], cell =>
            cell.Text.Length > 0 ? new Heading(cell.Text) : null
        );
        known = new bool?[named];
    }

    /// <summary>A fault of the header or the title block, which spoils every row.</summary>
    public string? Fault { get; init; }

    /// <summary>Looks over the first rows for the table's habits, before any is read.</summary>
    public void Survey(List<Row> rows)
    {
        rows.ForEach(NoteDecimalMarks);
        usualWidth = rows.CountBy(row => row.Cells.Length)
            .OrderByDescending(width => width.Value)
            .ThenBy(width => width.Key)
            .FirstOrDefault()
            .Key;

        // As pandas and R write them.
        hasRowNumbers =
            headings[0] is null
            && rows.Count > 0
            && rows.Index()
                .All(row =>
                    row.Item[0] == (row.Index + (rows[0][0] == "0" ? 0 : 1)).ToString(CultureInfo.InvariantCulture)
                );
    }

    public Design Read(Row row)
    {
        NoteDecimalMarks(row);
        var design = new Design(place with { Line = row.Line }, headings.Length) { IsTableRow = true };
        if ((Fault ?? row.Fault ?? Misfit(row)) is { } fault)
        {
            // The other cells may have shifted, and errors about them would mislead.
            var id = Array.FindIndex(headings, heading => heading?.Role == Role.Id);
            design.Fields.AddRange(
                row[id].Length is > 0 and <= Limits.CellCharacters ? [new Field(headings[id]!, row[id], row.Line)] : []
            );
            return design.Refuse(row.Line, fault);
        }

        for (var i = 0; i < Math.Max(headings.Length, row.Cells.Length); i++)
        {
            var cell = i < row.Cells.Length ? row.Cells[i] : Cell.Blank;
            if (i < headings.Length && headings[i] is { } heading)
            {
                design.Fields.Add(
                    new Field(
                        heading,
                        TextOf(cell, i, design),
                        row.Line,
                        cell.Kind == CellKind.Stored ? Commas.Thousands : commas.For(cell.Text)
                    )
                );
            }
            else if (cell.Text.Length > 0 && !(i == 0 && hasRowNumbers))
            {
                design.Refuse(
                    row.Line,
                    $"Column {Cell.ColumnName(i)} holds {Spelling.Quote(cell.Text)} and has no heading. Give it one, or clear it."
                );
            }
        }

        return design;
    }

    private static bool IsExcelError(string text) =>
        text is ['#', ..]
        && (
            text is "#N/A" or "#NAME?" or "#DIV/0!" or "#GETTING_DATA"
            || (text is [.., '!'] && text[1..^1].All(char.IsAsciiLetterUpper))
        );

    private static bool IsForRemarks(Heading? heading) =>
        heading is null || Spelling.Fold(heading.Text).TrimEnd('s') is "comment" or "note" or "remark";

    private bool IsKnown(int column) =>
        known[column] ??= headings[column] is { } heading && Vocabulary.IsKnown(heading);

    private string TextOf(Cell cell, int column, Design design)
    {
        var heading = headings[column]!;
        var fault = cell switch
        {
            { Text.Length: > Limits.CellCharacters } =>
                $"is longer than {Limits.CellCharacters:N0} characters, which is the limit. Shorten it.",
            { Kind: CellKind.NoValue } when IsKnown(column) =>
                "has a formula with no stored value. Open the workbook in Excel, and save it again.",
            _ when IsExcelError(cell.Text) && IsKnown(column) => $"shows the error {cell.Text}. Mend its formula.",
            _ => null,
        };
        if (fault is not null)
        {
            design.Refuse(design.Place.Line, $"The cell in column {Cell.ColumnName(column)} {fault}", heading.Text);
            return "";
        }

        // An audit needs the digits that were printed: 0.80 says more than 0.8.
        return heading.Role == Role.Claim && cell.Decimals > 0
            ? Workbooks.NumberFormat.Padded(cell.Text, cell.Decimals)
            : cell.Text;
    }

    // A column of the user's own shows nothing: "1,2" there may be a list of lots.
    private void NoteDecimalMarks(Row row)
    {
        for (var i = 0; i < Math.Min(headings.Length, row.Cells.Length); i++)
        {
            if (
                row.Cells[i].Kind == CellKind.Typed
                && headings[i]?.Role is Role.Other or Role.Claim
                && known[i] != false
                && commas.NewMarkIn(row[i]) is { } mark
                && IsKnown(i)
            )
            {
                commas.Note(mark);
            }
        }
    }

    /// <summary>Why a line's cells may not be under their own headings.</summary>
    private string? Misfit(Row row)
    {
        var count = row.Cells.Length;
        if (!isText || count == headerWidth)
        {
            return null;
        }

        var endsBlank = Array.FindLastIndex(row.Cells, cell => cell.Text.Length > 0) < headings.Length;
        var lacksOnlyRemarks =
            count > 0
            && count < headings.Length
            && headings.Skip(count).All(IsForRemarks)
            && row[count - 1].Length > 0
            && IsKnown(count - 1);
        return (count >= headings.Length && count == usualWidth && endsBlank) || lacksOnlyRemarks
            ? null
            : $"This row has {count} {(count == 1 ? "cell" : "cells")} and the header has {headerWidth}, so its values may be under the wrong headings. "
                + (
                    count > headerWidth
                        ? "Put quotation marks round any cell with a separator in it, such as \"2,400\"."
                        : "Give each column a cell, even a blank one."
                );
    }
}
