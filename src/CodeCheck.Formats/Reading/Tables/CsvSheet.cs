using CodeCheck.TextFiles;

namespace CodeCheck.Formats.Reading.Tables;

/// <summary>CSV or TSV text as a sheet of rows, with whichever separator it uses.</summary>
internal sealed class CsvSheet
{
    private const string Separators = ",;\t|";
    private const string Declaration = "sep=";
    private const int LinesSampled = 100;

    // A comment that runs over several lines may have a comma or two in each.
    private const int FewestSeparatorsInARow = 3;

    private readonly LineReader lines;
    private readonly HeaderDetector detector;
    private readonly char separator;

    public CsvSheet(TextReader text, KnownInputs known)
    {
        lines = new LineReader(text);
        detector = new HeaderDetector(known);
        separator = TakeDeclaredSeparator() ?? SeparatorOfHeader() ?? Separators.MaxBy(CountInSample);
    }

    public Sheet AsSheet() => new(null, Rows()) { Separator = separator };

    public static Row ToRow(CsvRow csv)
    {
        var texts = csv.Cells;
        var cells = new Cell[texts.Length];
        for (var i = 0; i < cells.Length; i++)
        {
            if (texts[i].Length > 0)
            {
                cells[i] = new Cell(texts[i]);
            }
        }

        return new Row(csv.Line, cells, csv.Fault == CsvFault.None ? null : DescribeFault(csv));
    }

    private static string DescribeFault(CsvRow csv) =>
        csv.Fault == CsvFault.UnclosedQuote
            ? $"A quotation mark in column {Cell.ColumnName(csv.Cells.Length)} is not closed. Close it, or remove it."
            : $"This line is longer than {LineReader.LongestLine:N0} characters, which is the limit. "
                + "Put each design on a line of its own.";

    private IEnumerable<Row> Rows()
    {
        var reader = new CsvRowReader(lines, separator, FewestSeparatorsInARow);
        while (reader.HasMore)
        {
            yield return ToRow(reader.Read());
        }
    }

    private char? TakeDeclaredSeparator()
    {
        var first = lines.Peek(0)?.Trim('"') ?? "";
        if (first.Length <= Declaration.Length || !first.StartsWith(Declaration, StringComparison.OrdinalIgnoreCase))
        {
            return null;
        }

        lines.Skip(1);
        return first[Declaration.Length];
    }

    // The header decides, as a title above it and the decimal commas below it may have other marks.
    private char? SeparatorOfHeader()
    {
        for (var offset = 0; offset < LinesSampled; offset++)
        {
            var line = lines.Peek(offset) ?? "";
            var commonestFirst = Separators.Where(line.Contains).OrderByDescending(mark => line.AsSpan().Count(mark));
            foreach (var candidate in commonestFirst)
            {
                var row = ToRow(new CsvRowReader(lines, candidate, FewestSeparatorsInARow).Peek(offset));
                if (detector.IsHeader(row, HeaderEvidence.Slight))
                {
                    return candidate;
                }
            }
        }

        return null;
    }

    private int CountInSample(char candidate) =>
        Enumerable.Range(0, LinesSampled).Sum(offset => lines.Peek(offset).AsSpan().Count(candidate));
}
