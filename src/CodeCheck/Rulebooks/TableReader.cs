using CodeCheck.Formulas;
using CodeCheck.TextFiles;

namespace CodeCheck.Rulebooks;

/// <summary>Reads a table's CSV, as written by hand or saved again by Excel.</summary>
internal sealed class TableReader
{
    public const int MostRows = 2000;
    public const int MostColumns = 50;

    private readonly string path;
    private readonly char separator;
    private readonly Faults faults;
    private readonly TableNumbers numbers;
    private bool hasFault;

    private TableReader(string path, char separator, Faults faults)
    {
        this.path = path;
        this.separator = separator;
        this.faults = faults;
        numbers = new TableNumbers(separator);
    }

    /// <summary>The table, or null when it has a fault, which is then reported.</summary>
    public static Table? Read(string name, string text, int keyCount, string path, Faults faults)
    {
        // Excel's "sep=" line is left as an empty one, so that the others keep their numbers.
        if (text.StartsWith("sep=", StringComparison.OrdinalIgnoreCase) && text.Contains('\n'))
        {
            text = text[text.IndexOf('\n')..];
        }

        var fromHeader = text.AsSpan().TrimStart();
        var firstSeparator = fromHeader.IndexOfAny(",;\t");
        var separator = firstSeparator < 0 ? ',' : fromHeader[firstSeparator];
        return new TableReader(path, separator, faults).Read(name, text, keyCount);
    }

    private static bool IsDash(string cell) => cell is "-" or "–" or "—";

    private static (string Name, string Unit) SplitHeading(string heading)
    {
        var open = heading.IndexOf('(');
        return open > 0 && heading.EndsWith(')') ? (heading[..open].Trim(), heading[(open + 1)..^1]) : (heading, "");
    }

    private Table? Read(string name, string text, int keyCount)
    {
        var rows = ReadRows(text);
        if (hasFault)
        {
            return null;
        }

        var width = rows.Count == 0 ? 0 : rows[0].Cells.Length;
        if (rows.Count is < 2 or > MostRows + 1 || width <= keyCount || width > MostColumns)
        {
            faults.Add(
                new Place(path),
                $"A table needs a header, then 1 to {MostRows} rows, with {keyCount} key column(s), "
                    + $"a column of values, and at most {MostColumns} columns."
            );
            return null;
        }

        foreach (var row in rows.Where(row => row.IsRagged(width)))
        {
            ReportRagged(row, width);
        }

        var body = rows.Skip(1).Where(row => !row.IsRagged(width)).ToList();
        numbers.LearnDecimalMark(body.SelectMany(row => row.Cells));
        var columns = Enumerable.Range(0, width).Select(index => ReadColumn(rows[0], index, body)).ToList();
        Value[] ValuesOf(Row row) => [.. columns.Select((column, i) => ReadCell(row, i, column, isKey: i < keyCount))];
        var table = new Table(name, name, columns, keyCount, [.. body.Select(ValuesOf)]);
        CheckKeys(table, body);
        return hasFault ? null : table;
    }

    private List<Row> ReadRows(string text)
    {
        var rows = new List<Row>();
        var reader = new CsvRowReader(new LineReader(new StringReader(text)), separator, fewestSeparatorsInARow: 1);
        while (rows.Count <= MostRows + 1 && reader.HasMore)
        {
            // Excel pads rows with empty cells, and the sheet with empty rows.
            var csv = reader.Read();
            var row = new Row(csv.Line, csv.Cells[..(csv.Cells.LastIndexOfAnyExcept("") + 1)].ToArray());
            if (row.Cells.Length > 0 || csv.Fault != CsvFault.None)
            {
                CheckCsv(row, csv.Fault);
                rows.Add(row);
            }
        }

        return rows;
    }

    private void CheckCsv(Row row, CsvFault fault)
    {
        if (fault == CsvFault.UnclosedQuote)
        {
            Report(row, row.Cells.Length, "A quotation mark is not closed. Close it, or remove it.");
        }
        else if (fault == CsvFault.LineTooLong)
        {
            Report(row, 0, $"This line is longer than {LineReader.LongestLine:N0} characters, which is the limit.");
        }
    }

    private void ReportRagged(Row row, int width)
    {
        var filled = row.Cells.Count(cell => cell.Length > 0);
        var mayHoldThousands = separator == ',' && filled > width;
        var remedy = mayHoldThousands
            ? "Write numbers with no thousands separator or decimal comma, and quote words that hold a comma."
            : "Write '-' for a cell with no value.";
        Report(
            row,
            Math.Min(filled, width),
            $"This row is ragged: it has {filled} {(filled == 1 ? "cell" : "cells")}, and the header has {width}. "
                + remedy
        );
    }

    private TableColumn ReadColumn(Row header, int index, List<Row> body)
    {
        var (name, unitName) = SplitHeading(header.Cells[index]);
        var unit = Unit.ParseTyped(unitName);
        var isName = name.Length > 0 && name.All(c => char.IsAsciiLetterOrDigit(c) || c == '_');
        if (!isName || unit is null)
        {
            Report(
                header,
                index,
                $"{Spelling.Quote(header.Cells[index])} is not a column heading. "
                    + "Write a name without spaces, then any unit in brackets: depth (mm)."
            );
        }
        else if (header.Cells.Take(index).Any(earlier => SplitHeading(earlier).Name == name))
        {
            Report(header, index, $"The column '{name}' is given twice.");
        }

        // One slip in a column of numbers must be reported where it is, and not turn the column into words.
        var cells = body.Select(row => row.Cells[index]).Where(cell => !IsDash(cell)).ToList();
        var isNumeric = unitName.Length > 0 || cells.Count(numbers.LooksLikeOne) * 2 >= cells.Count;
        unit ??= Unit.None;
        if (isNumeric)
        {
            return new TableColumn(name, unit, FormulaType.Of(unit.Dimension));
        }

        var words = cells.Distinct().ToList();
        CheckCase(words, index, body);
        return new TableColumn(name, unit, new FormulaType(Kind.Word, Words: [.. words]));
    }

    private void CheckCase(List<string> words, int index, List<Row> body)
    {
        var alike = words
            .GroupBy(word => word, StringComparer.OrdinalIgnoreCase)
            .FirstOrDefault(group => group.Count() > 1)
            ?.ToList();
        if (alike is not null)
        {
            Report(
                body.First(row => row.Cells[index] == alike[1]),
                index,
                $"{Spelling.Quote(alike[1])} and {Spelling.Quote(alike[0])} differ only in case, "
                    + "and a look-up tells them apart. Spell them alike."
            );
        }
    }

    private Value ReadCell(Row row, int index, TableColumn column, bool isKey)
    {
        var cell = row.Cells[index];
        if (IsDash(cell) && !isKey)
        {
            return Gap.Of(GapKind.Absent, "the table has no value there");
        }

        if (column.Type.Kind == Kind.Word)
        {
            return Value.Of(cell);
        }

        var number = column.Unit.ToBase(numbers.Parse(cell) ?? double.NaN);
        if (double.IsFinite(number))
        {
            CheckThousands(row, index);
            return Value.Of(number);
        }

        Report(
            row,
            index,
            $"{Spelling.Quote(cell)} is not a number, and '{column.Name}' is a column of numbers. "
                + "Write it with no thousands separator or unit."
        );
        return Gap.Broken("not a number");
    }

    private void CheckThousands(Row row, int index)
    {
        var cell = row.Cells[index];
        if (numbers.DescribeAmbiguity(cell) is { } ambiguity)
        {
            Report(row, index, ambiguity);
        }

        // In a row that is a cell short, the two halves of 24,000 fill it.
        var isPadded = separator == ',' && index > 0 && cell is ['0', _, _];
        var joined = isPadded ? $"{row.Cells[index - 1]},{cell}" : "";
        if (TableNumbers.IsGrouped(joined))
        {
            Report(
                row,
                index - 1,
                $"{Spelling.Quote(joined)} is read as two cells. "
                    + "Write numbers with no thousands separator or leading zero."
            );
        }
    }

    /// <summary>No two rows have the same keys, and among rows that share the others, the last key rises.</summary>
    private void CheckKeys(Table table, List<Row> body)
    {
        var lastKey = table.KeyCount - 1;
        var firstLines = new Dictionary<string, int>();
        var previousInGroup = new Dictionary<string, double>();
        for (var i = 0; i < body.Count; i++)
        {
            var values = table.Rows[i];
            if (values.Take(table.KeyCount).Any(key => key.IsGap))
            {
                continue;
            }

            var keys = values.Take(table.KeyCount).Select((key, column) => table.Columns[column].Cell(key)).ToArray();
            var allKeys = string.Join('\n', keys);
            var group = string.Join('\n', keys[..lastKey]);
            var last = values[lastKey];
            var falls = last.Object is null && last.Number < previousInGroup.GetValueOrDefault(group, double.MinValue);
            if (!firstLines.TryAdd(allKeys, body[i].Line))
            {
                Report(
                    body[i],
                    0,
                    $"The key {table.DescribeKeys(values)} is repeated from line {firstLines[allKeys]}."
                );
            }
            else if (falls)
            {
                var keyName = table.Columns[lastKey].Name;
                Report(body[i], lastKey, $"The keys are not sorted: {keyName} must rise down the table.");
            }

            previousInGroup[group] = last.Number;
        }
    }

    private void Report(Row row, int cell, string message)
    {
        hasFault = true;
        var column = 1 + row.Cells.Take(cell).Sum(text => text.Length + 1);
        faults.Add(new Place(path, row.Line, column), message);
    }

    private sealed record Row(int Line, string[] Cells)
    {
        public bool IsRagged(int width) => Cells.Length != width || Cells.Contains("");
    }
}
