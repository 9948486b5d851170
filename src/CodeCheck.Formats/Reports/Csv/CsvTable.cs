using System.Buffers;
using CodeCheck.Formulas;
using CodeCheck.Reporting;
using CsvHelper;

namespace CodeCheck.Formats.Reports.Csv;

/// <summary>
/// CSV whose header is written last, as a later file may bring more of the user's own columns. The rows wait on disk,
/// and the early ones are then padded to the header's width.
/// </summary>
internal sealed class CsvTable : IDisposable
{
    private static readonly CsvWriterOptions Options = new() { NewLine = "\n", ValidateFieldCount = false };
    private static readonly SearchValues<char> Controls = SearchValues.Create([
        .. Enumerable
            .Range(0, 0xA0)
            .Select(code => (char)code)
            .Where(c => char.IsControl(c) && c is not ('\n' or '\t')),
    ]);

    private readonly Spool spool = new();
    private readonly CsvWriter rows;
    private readonly List<Stretch> stretches = [new(width: 0)];

    public CsvTable() => rows = CsvWriter.Create(spool.Writer, Options, leaveOpen: true);

    /// <summary>Text that neither a spreadsheet nor a terminal will act on. A number keeps its sign.</summary>
    public static string Inert(string text)
    {
        var isPlainAscii = !text.AsSpan().ContainsAnyExceptInRange(' ', '~');
        var shown =
            !isPlainAscii && text.AsSpan().ContainsAny(Controls)
                ? string.Concat(text.ReplaceLineEndings("\n").Select(c => Controls.Contains(c) ? '\uFFFD' : c))
                : text;
        var startsLikeFormula = shown.AsSpan().TrimStart() is ['=' or '+' or '-' or '@', ..];
        return startsLikeFormula && !IsNegativeNumber(shown) ? $"'{shown}" : shown;
    }

    public void Add(List<Entry> row)
    {
        if (row.Count > stretches[^1].Width)
        {
            stretches.Add(new Stretch(row.Count));
        }

        var stretch = stretches[^1];
        stretch.Rows++;
        for (var i = 0; i < stretch.Width; i++)
        {
            rows.WriteField(i < row.Count ? Inert(row[i].Text) : "");
        }

        rows.EndRecord();
    }

    public void WriteTo(Stream output, IReadOnlyList<string> headings)
    {
        rows.Dispose();
        var writer = Utf8.Writer(output);
        using (var header = CsvWriter.Create(writer, Options, leaveOpen: true))
        {
            header.WriteRecord([.. headings.Select(Inert)]);
        }

        // Nearly always, every row is as wide as the header.
        if (stretches.TrueForAll(stretch => stretch.Rows == 0 || stretch.Width == headings.Count))
        {
            writer.Flush();
            spool.CopyTo(output);
            return;
        }

        using var spooled = spool.Read();
        foreach (var stretch in stretches)
        {
            Copy(spooled, writer, stretch.Rows, new string(',', headings.Count - stretch.Width));
        }

        writer.Flush();
    }

    public void Dispose() => spool.Dispose();

    private static bool IsNegativeNumber(string text) => text[0] == '-' && Numbers.TryParse(text, out _);

    private static void Copy(TextReader from, TextWriter to, long records, string padding)
    {
        var inQuotes = false;
        while (records > 0 && from.ReadLine() is { } line)
        {
            if (int.IsOddInteger(line.AsSpan().Count('"')))
            {
                inQuotes = !inQuotes;
            }

            to.Write(line);
            if (!inQuotes)
            {
                to.Write(padding);
                records--;
            }

            to.WriteLine();
        }
    }

    /// <summary>Rows that follow one another and were written to one width.</summary>
    private sealed class Stretch(int width)
    {
        public int Width { get; } = width;

        public long Rows { get; set; }
    }
}
