using System.Globalization;
using System.IO.Compression;
using System.Xml;
using CodeCheck.Formats.Reading.Tables;
using CodeCheck.Formulas;

namespace CodeCheck.Formats.Reading.Workbooks;

/// <summary>Streams the rows of one sheet of an .xlsx workbook, hidden or not.</summary>
internal sealed class XlsxSheet(XlsxBook book, ZipArchiveEntry part)
{
    private const int ExcelColumns = 16_384;

    // Merges are listed after the rows, so the sheet is read twice. A damaged one is then refused before any of it is checked.
    public IEnumerable<Row> Rows() =>
        Merges.Spread(
            StoredRows(),
            XlsxBook
                .Elements(part)
                .Where(xml => xml.LocalName == "mergeCell")
                .Select(xml =>
                    xml.GetAttribute("ref")?.Split(':') is [var from, var to]
                        ? new Merge(LineOf(from), LineOf(to), ColumnOf(from))
                        : default
                )
        );

    private static int LineOf(string reference) =>
        int.TryParse(reference.AsSpan(reference.TakeWhile(char.IsAsciiLetter).Count()), out var line)
            ? line
            : throw new InvalidDataException();

    private static int ColumnOf(string reference)
    {
        var column = 0;
        for (var i = 0; i < reference.Length && char.IsAsciiLetter(reference[i]) && column <= ExcelColumns; i++)
        {
            column = (column * 26) + (char.ToUpperInvariant(reference[i]) - 'A' + 1);
        }

        return column is > 0 and <= ExcelColumns ? column - 1 : throw new InvalidDataException();
    }

    private IEnumerable<Row> StoredRows()
    {
        var cells = new List<Cell>();
        var (line, column) = (0, -1);
        string? fault = null;
        foreach (var xml in XlsxBook.Elements(part))
        {
            if (xml.LocalName == "row" && xml.Depth == 2)
            {
                if (cells.Count > 0)
                {
                    yield return new Row(line, [.. cells], fault);
                }

                (line, column, fault) = (
                    int.TryParse(xml.GetAttribute("r"), out var number) ? number : line + 1,
                    -1,
                    null
                );
                cells.Clear();
            }
            else if (xml.LocalName == "c" && xml.Depth == 3)
            {
                column = xml.GetAttribute("r") is { } reference ? ColumnOf(reference) : column + 1;
                fault = Put(cells, column, Read(xml)) ?? fault;
            }
        }

        if (cells.Count > 0)
        {
            yield return new Row(line, [.. cells], fault);
        }
    }

    private static string? Put(List<Cell> cells, int column, Cell cell)
    {
        if (cell is { Text: "", Kind: not CellKind.NoValue })
        {
            return null;
        }

        // One column past the limit is enough to show that it was passed.
        while (cells.Count <= Math.Min(column, Limits.Columns))
        {
            cells.Add(Cell.Blank);
        }

        cells[Math.Min(column, Limits.Columns)] = cell;
        return column < Limits.Columns
            ? null
            : $"This row has a cell beyond the first {Limits.Columns:N0} columns, which is the limit. Clear column {Cell.ColumnName(column)}.";
    }

    private Cell Read(XmlReader xml)
    {
        var type = xml.GetAttribute("t");
        var format =
            int.TryParse(xml.GetAttribute("s"), out var style) && (uint)style < (uint)book.Formats.Count
                ? book.Formats[style]
                : NumberFormat.General;
        var (depth, isEmpty, hasFormula) = (xml.Depth, xml.IsEmptyElement, false);
        string? value = null;
        while (!isEmpty && xml.Read() && xml.Depth > depth)
        {
            hasFormula |= xml.LocalName == "f";
            value = xml is { NodeType: XmlNodeType.Element, LocalName: "v" or "is" }
                ? XlsxBook.TextIn(xml, isRich: xml.LocalName == "is")
                : value;
        }

        // A formula that gives "" is stored as empty text, and is a blank.
        if (value is null || (value.Length == 0 && type is not ("str" or "inlineStr")))
        {
            return hasFormula ? new Cell("", CellKind.NoValue) : Cell.Blank;
        }

        return type switch
        {
            "s" => int.TryParse(value, out var index) && (uint)index < (uint)book.SharedText.Count
                ? new Cell(book.SharedText[index])
                : throw new InvalidDataException(),
            "b" => new Cell(value is "1" or "true" ? "TRUE" : "FALSE"),
            "d"
                when DateTime.TryParse(
                    value,
                    CultureInfo.InvariantCulture,
                    DateTimeStyles.RoundtripKind,
                    out var date
                ) => NumberFormat.Of(date),
            null or "n" when Numbers.TryParse(value, out var number) => format.Apply(number, book.CountsFrom1904),
            _ => new Cell(Cell.Trim(value).ToString()),
        };
    }
}
