using CodeCheck.Formulas;
using CsvHelper;

namespace CodeCheck.Rulebooks;

/// <summary>Reads a table's CSV, as written by hand or saved again by Excel.</summary>
internal sealed class TableReader
{
    public const int MostRows = 2000;
    public const int MostColumns = 50;

    private readonly string path;
    private readonly Faults faults;
    private readonly bool commaIsDecimal;
    private readonly char separator;
    private bool sound = true;

    private TableReader(string path, char separator, Faults faults)
    {
        (this.path, this.separator, this.faults) = (path, separator, faults);
        commaIsDecimal = separator != ',';
    }

    /// <summary>The table, or null when it has a fault, which is then reported.</summary>
    public static Table? Read(string name, string text, int keyCount, string path, Faults faults)
    {
        if (text.StartsWith("sep=", StringComparison.OrdinalIgnoreCase) && text.IndexOf('\n') is > 0 and var end)
        {
            text = text[end..];
        }

        var header = text.AsSpan().TrimStart();
        var found = header.IndexOfAny(",;\t");
        return new TableReader(path, found < 0 ? ',' : header[found], faults).Read(name, text, keyCount);
    }

    private static bool IsDash(string cell) => cell is "-" or "–" or "—";

    private Table? Read(string name, string text, int keyCount)
    {
        var lines = Lines(text);
        if (!sound)
        {
            return null;
        }

        if (
            lines.Count < 2
            || lines[0].Cells.Length <= keyCount
            || lines[0].Cells.Length > MostColumns
            || lines.Count > MostRows + 1
        )
        {
            faults.Add(
                new Place(path),
                $"A table needs a header, then 1 to {MostRows} rows, with {keyCount} key column(s), a column of values, and at most {MostColumns} columns."
            );
            return null;
        }

        var (header, width) = (lines[0], lines[0].Cells.Length);
        foreach (var ragged in lines.Where(line => line.Cells.Length != width || line.Cells.Contains("")))
        {
            var filled = ragged.Cells.Count(cell => cell.Length > 0);
            Fault(
                ragged,
                Math.Min(filled, width),
                $"This row is ragged: it has {filled} {(filled == 1 ? "cell" : "cells")}, and the header has {width}. Write '-' for a cell with no value."
            );
        }

        var body = lines.Skip(1).Where(line => line.Cells.Length == width && !line.Cells.Contains("")).ToList();
        var columns = header.Cells.Select((_, i) => Column(header, i, body)).ToList();
        var table = new Table(
            name,
            name,
            columns,
            keyCount,
            [.. body.Select(line => columns.Select((column, i) => Cell(line, i, column, i < keyCount)).ToArray())]
        );
        CheckKeys(table, body);
        return sound ? table : null;
    }

    private List<Line> Lines(string text)
    {
        var lines = new List<Line>();
        var options = new CsvReaderOptions
        {
            Separator = separator,
            HasHeader = false,
            TrackLineNumbers = true,
        };
        try
        {
            using var reader = CsvReader.FromText(text, options);
            while (lines.Count <= MostRows + 1 && reader.Read())
            {
                // Excel pads rows with empty cells, and the sheet with empty rows.
                var cells = Enumerable.Range(0, reader.FieldCount).Select(i => reader.GetString(i).Trim()).ToArray();
                if (Array.FindLastIndex(cells, cell => cell.Length > 0) is >= 0 and var last)
                {
                    lines.Add(new Line((int)reader.LineNumber, cells[..(last + 1)]));
                }
            }
        }
        catch (CsvFormatException)
        {
            Fault(
                new Line(lines.Count == 0 ? 1 : lines[^1].Number + 1, []),
                0,
                "This is not valid CSV. Look for a quotation mark that is not closed."
            );
        }

        return lines;
    }

    private TableColumn Column(Line header, int index, List<Line> body)
    {
        var (name, unitName) = Split(header.Cells[index]);
        var unit = Unit.ParseTyped(unitName);
        if (name.Length == 0 || !name.All(c => char.IsAsciiLetterOrDigit(c) || c == '_') || unit is null)
        {
            Fault(
                header,
                index,
                $"{Spelling.Quote(header.Cells[index])} is not a column heading. Write a name without spaces, then any unit in brackets: depth (mm)."
            );
        }
        else if (header.Cells.Take(index).Any(earlier => Split(earlier).Name == name))
        {
            Fault(header, index, $"The column '{name}' is given twice.");
        }

        // One slip in a column of numbers must be reported where it is, and not turn the column into words.
        var cells = body.Select(line => line.Cells[index]).Where(cell => !IsDash(cell)).ToList();
        var isNumeric = unitName.Length > 0 || cells.Count(cell => Number(cell) is not null) * 2 >= cells.Count;
        unit ??= Unit.None;
        if (
            !isNumeric
            && cells
                .Distinct()
                .GroupBy(cell => cell, StringComparer.OrdinalIgnoreCase)
                .FirstOrDefault(same => same.Count() > 1)
                ?.ToArray()
                is [var first, var second, ..]
        )
        {
            Fault(
                body.First(line => line.Cells[index] == second),
                index,
                $"{Spelling.Quote(second)} and {Spelling.Quote(first)} differ only in case, and a look-up tells them apart. Spell them alike."
            );
        }

        return new TableColumn(
            name,
            unit,
            isNumeric ? FormulaType.Of(unit.Dimension) : new FormulaType(Kind.Word, Words: [.. cells.Distinct()])
        );

        static (string Name, string Unit) Split(string heading) =>
            heading.IndexOf('(') is > 0 and var open && heading.EndsWith(')')
                ? (heading[..open].Trim(), heading[(open + 1)..^1])
                : (heading, "");
    }

    private Value Cell(Line line, int index, TableColumn column, bool isKey)
    {
        var cell = line.Cells[index];
        if (IsDash(cell) && !isKey)
        {
            return Gap.Of(GapKind.Absent, "the table has no value there");
        }

        if (column.Type.Kind == Kind.Word)
        {
            return Value.Of(cell);
        }

        if (Number(cell) is not { } number || !double.IsFinite(column.Unit.ToBase(number)))
        {
            Fault(
                line,
                index,
                $"{Spelling.Quote(cell)} is not a number, and '{column.Name}' is a column of numbers. Write it with no thousands separator or unit."
            );
            return Gap.Broken("not a number");
        }

        return Value.Of(column.Unit.ToBase(number));
    }

    private double? Number(string cell) =>
        Numbers.TryParse(commaIsDecimal ? cell.Replace(',', '.') : cell, out var number) ? number : null;

    private void CheckKeys(Table table, List<Line> body)
    {
        var last = table.KeyCount - 1;
        var firstLines = new Dictionary<string, int>();
        var greatest = new Dictionary<string, double>();
        for (var i = 0; i < body.Count; i++)
        {
            var row = table.Rows[i];
            var keys = row.Take(table.KeyCount).Select((key, column) => table.Columns[column].Cell(key)).ToArray();
            var group = string.Join('\n', keys[..last]);
            if (row.Take(table.KeyCount).Any(key => key.IsGap))
            {
                continue;
            }

            if (!firstLines.TryAdd(string.Join('\n', keys), body[i].Number))
            {
                Fault(
                    body[i],
                    0,
                    $"The key {table.DescribeKeys(row)} is repeated from line {firstLines[string.Join('\n', keys)]}."
                );
            }
            else if (
                row[last].Object is null
                && row[last].Number < greatest.GetValueOrDefault(group, double.NegativeInfinity)
            )
            {
                Fault(body[i], last, $"The keys are not sorted: {table.Columns[last].Name} must rise down the table.");
            }

            greatest[group] = row[last].Number;
        }
    }

    private void Fault(Line line, int cell, string message)
    {
        sound = false;
        faults.Add(new Place(path, line.Number, 1 + line.Cells.Take(cell).Sum(text => text.Length + 1)), message);
    }

    private sealed record Line(int Number, string[] Cells);
}
