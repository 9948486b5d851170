using System.Globalization;
using System.Xml;
using CodeCheck.Formats.Reading.Tables;
using CodeCheck.Formulas;

namespace CodeCheck.Formats.Reading.Workbooks;

/// <summary>Streams the rows of one sheet of an .xlsx workbook, hidden or not.</summary>
internal sealed class XlsxSheet(XlsxWorkbook book, XlsxPart part)
{
    private const int ExcelColumns = 16_384;

    // Merges are listed after the rows, so the sheet is read twice.
    // A damaged one is then refused before any of it is checked.
    public IEnumerable<Row> Rows() => MergedCells.FillDown(StoredRows(), MergedRanges());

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

    private static (string? Value, bool HasFormula) ReadContent(XmlReader xml)
    {
        if (xml.IsEmptyElement)
        {
            return (null, false);
        }

        string? value = null;
        var hasFormula = false;
        var depth = xml.Depth;
        while (xml.Read() && xml.Depth > depth)
        {
            hasFormula |= xml.LocalName == "f";
            if (xml is { NodeType: XmlNodeType.Element, LocalName: "v" or "is" })
            {
                value = XlsxPart.TextIn(xml, isRich: xml.LocalName == "is");
            }
        }

        return (value, hasFormula);
    }

    private static bool TryParseDate(string text, out DateTime date) =>
        DateTime.TryParse(text, CultureInfo.InvariantCulture, DateTimeStyles.RoundtripKind, out date);

    private IEnumerable<MergedRange> MergedRanges()
    {
        foreach (var xml in part.Elements())
        {
            if (xml.LocalName == "mergeCell" && xml.GetAttribute("ref")?.Split(':') is [var from, var to])
            {
                yield return new MergedRange(LineOf(from), LineOf(to), ColumnOf(from));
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
                    yield return new Row(line, [.. cells], fault);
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
            yield return new Row(line, [.. cells], fault);
        }
    }

    private Cell ReadCell(XmlReader xml)
    {
        var type = xml.GetAttribute("t");
        var format = book.FormatOf(xml.GetAttribute("s"));
        var (value, hasFormula) = ReadContent(xml);

        // A formula that gives "" is stored as empty text, and is a blank.
        var isText = type is "str" or "inlineStr";
        if (value is null || (value.Length == 0 && !isText))
        {
            return hasFormula ? new Cell("", CellKind.NoValue) : Cell.Blank;
        }

        return type switch
        {
            "s" => book.SharedText(value),
            "b" => Cell.Of(value is "1" or "true"),
            "d" when TryParseDate(value, out var date) => CellFormat.DateCell(date),
            null or "n" when Numbers.TryParse(value, out var number) => format.Apply(number, book.CountsFrom1904),
            _ => Cell.Trimmed(value),
        };
    }
}
