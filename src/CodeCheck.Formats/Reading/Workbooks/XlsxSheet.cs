using System.Globalization;
using System.Xml;
using CodeCheck.Formats.Reading.Tables;
using CodeCheck.Formulas;

namespace CodeCheck.Formats.Reading.Workbooks;

/// <summary>Streams the rows of one sheet of an .xlsx workbook, hidden or not.</summary>
internal sealed class XlsxSheet(XlsxWorkbook book, XlsxPart part)
{
    private const int ExcelColumns = 16_384;

    // The blocks of cells that array formulas should have filled. Only the first cell of each holds the formula.
    private readonly List<(int LastLine, int FirstColumn, int LastColumn)> uncalculatedBlocks = [];
    private readonly List<MergedRange> merges = [];
    private bool isMarkedForRecalculation = book.IsMarkedForRecalculation;

    public IEnumerable<Row> Rows()
    {
        // This much is listed after the rows, so the sheet is read twice.
        // A damaged one is then refused before any of it is checked.
        ReadMergesAndCalculation();
        foreach (var row in Uncalculated.MarkRows(MergedCells.FillDown(StoredRows(), merges)))
        {
            yield return row;
        }
    }

    /// <summary>12 for "C12".</summary>
    private static int LineOf(string reference)
    {
        var digits = reference.AsSpan(reference.TakeWhile(char.IsAsciiLetter).Count());
        return int.TryParse(digits, out var line) ? line : throw new InvalidDataException();
    }

    /// <summary>2 for "C12".</summary>
    private static int ColumnOf(string reference)
    {
        var column = 0;
        for (var i = 0; i < reference.Length && char.IsAsciiLetter(reference[i]) && column <= ExcelColumns; i++)
        {
            column = (column * 26) + (char.ToUpperInvariant(reference[i]) - 'A' + 1);
        }

        return column is > 0 and <= ExcelColumns ? column - 1 : throw new InvalidDataException();
    }

    /// <returns>A fault, if the cell lies past the limit.</returns>
    private static string? Put(List<Cell> cells, int column, Cell cell)
    {
        if (cell is { Text: "", Kind: not CellKind.NoValue })
        {
            return null;
        }

        // One column past the limit is enough to show that it was passed.
        var index = Math.Min(column, ReadLimits.Columns);
        while (cells.Count <= index)
        {
            cells.Add(Cell.Blank);
        }

        cells[index] = cell;
        if (column < ReadLimits.Columns)
        {
            return null;
        }

        return $"This row has a cell beyond the first {ReadLimits.Columns:N0} columns, which is the limit. "
            + $"Clear column {Cell.ColumnName(column)}.";
    }

    private static (string? Value, bool HasFormula, string? Block) ReadContent(XmlReader xml)
    {
        if (xml.IsEmptyElement)
        {
            return (null, false, null);
        }

        string? value = null;
        string? block = null;
        var hasFormula = false;
        var depth = xml.Depth;
        while (xml.Read() && xml.Depth > depth)
        {
            if (xml is { NodeType: XmlNodeType.Element, LocalName: "f" })
            {
                hasFormula = true;
                block = xml.GetAttribute("t") is "array" or "dataTable" ? xml.GetAttribute("ref") : null;
            }
            else if (xml is { NodeType: XmlNodeType.Element, LocalName: "v" or "is" })
            {
                value = XlsxPart.TextIn(xml, isRich: xml.LocalName == "is");
            }
        }

        return (value, hasFormula, block);
    }

    // A time alone must not be given today's date.
    private static bool TryParseDate(string text, out DateTime date)
    {
        const DateTimeStyles AsWritten = DateTimeStyles.RoundtripKind | DateTimeStyles.NoCurrentDateDefault;
        return DateTime.TryParse(text, CultureInfo.InvariantCulture, AsWritten, out date);
    }

    private void ReadMergesAndCalculation()
    {
        foreach (var xml in part.Elements())
        {
            if (xml.LocalName == "mergeCell" && xml.GetAttribute("ref")?.Split(':') is [var from, var to])
            {
                merges.Add(new MergedRange(LineOf(from), LineOf(to), ColumnOf(from)));
            }
            else if (xml.LocalName == "sheetCalcPr")
            {
                isMarkedForRecalculation |= XlsxPart.IsSet(xml, "fullCalcOnLoad");
            }
        }
    }

    private IEnumerable<Row> StoredRows()
    {
        var cells = new List<Cell>();
        var line = 0;
        var column = -1;
        string? fault = null;
        foreach (var xml in part.Elements())
        {
            if (xml.LocalName == "row" && xml.Depth == 2)
            {
                if (cells.Count > 0)
                {
                    yield return RowOf(line, cells, fault);
                }

                cells.Clear();
                line = int.TryParse(xml.GetAttribute("r"), out var number) ? number : line + 1;
                column = -1;
                fault = null;
            }
            else if (xml.LocalName == "c" && xml.Depth == 3)
            {
                column = xml.GetAttribute("r") is { } reference ? ColumnOf(reference) : column + 1;
                fault = Put(cells, column, ReadCell(xml)) ?? fault;
            }
        }

        if (cells.Count > 0)
        {
            yield return RowOf(line, cells, fault);
        }
    }

    private Row RowOf(int line, List<Cell> cells, string? fault)
    {
        foreach (var (lastLine, firstColumn, lastColumn) in uncalculatedBlocks)
        {
            for (var column = firstColumn; line <= lastLine && column <= lastColumn; column++)
            {
                Put(cells, column, Uncalculated.Cell);
            }
        }

        uncalculatedBlocks.RemoveAll(block => block.LastLine <= line);
        return new Row(line, [.. cells], fault);
    }

    private Cell ReadCell(XmlReader xml)
    {
        var type = xml.GetAttribute("t");
        var format = book.FormatOf(xml.GetAttribute("s"));
        var (value, hasFormula, block) = ReadContent(xml);

        // A formula that gives "" is stored as empty text, and is a blank.
        var isText = type is "str" or "inlineStr";
        var lacksValue = value is null || (value.Length == 0 && !isText);

        // Where Excel is told to calculate afresh, what is stored is a placeholder or out of date.
        if (hasFormula && (lacksValue || isMarkedForRecalculation))
        {
            if (block?.Split(':') is [var from, var to])
            {
                uncalculatedBlocks.Add((LineOf(to), ColumnOf(from), Math.Min(ColumnOf(to), ReadLimits.Columns - 1)));
            }

            return Uncalculated.Cell;
        }

        if (value is null || lacksValue)
        {
            return Cell.Blank;
        }

        return type switch
        {
            "s" => format.Apply(book.SharedText(value)),
            "str" or "inlineStr" => format.Apply(Cell.Trimmed(value)),
            "b" => Cell.Of(value is "1" or "true"),
            "d" when TryParseDate(value, out var date) => format.Apply(date),
            null or "n" when Numbers.TryParse(value, out var number) => format.Apply(number, book.CountsFrom1904),
            _ => Cell.Trimmed(value),
        };
    }
}
