using System.Buffers;
using CodeCheck.Formats.Reports.Tables;
using CodeCheck.Formulas;
using CsvHelper;

namespace CodeCheck.Formats.Reports.Csv;

/// <summary>CSV whose header is written last. The rows wait on disk, and the early ones are then padded to the header's width.</summary>
internal sealed class CsvTable : ITable, IDisposable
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
    private readonly List<(int Width, long Rows)> runs = [(0, 0)];

    public CsvTable() => rows = CsvWriter.Create(spool.Writer, Options, leaveOpen: true);

    /// <summary>Text that neither a spreadsheet nor a terminal will act on. A number keeps its sign.</summary>
    public static string Inert(string text)
    {
        var shown = text.AsSpan().ContainsAny(Controls)
            ? string.Concat(text.ReplaceLineEndings("\n").Select(c => Controls.Contains(c) ? '\uFFFD' : c))
            : text;
        return
            shown.AsSpan().TrimStart() is ['=' or '+' or '-' or '@', ..]
            && !(shown[0] == '-' && Numbers.TryParse(shown, out _))
            ? $"'{shown}"
            : shown;
    }

    public void Add(List<Entry> row)
    {
        if (row.Count > runs[^1].Width)
        {
            runs.Add((row.Count, 0));
        }

        var (width, count) = runs[^1];
        runs[^1] = (width, count + 1);
        for (var i = 0; i < width; i++)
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

        using var spooled = spool.Read();
        foreach (var (width, count) in runs)
        {
            Copy(spooled, writer, count, new string(',', headings.Count - width));
        }

        writer.Flush();
    }

    public void Dispose() => spool.Dispose();

    private static void Copy(TextReader from, TextWriter to, long records, string padding)
    {
        var inQuotes = false;
        while (records > 0 && from.ReadLine() is { } line)
        {
            inQuotes ^= line.AsSpan().Count('"') % 2 == 1;
            to.Write(line);
            to.WriteLine(inQuotes ? "" : padding);
            records -= inQuotes ? 0 : 1;
        }
    }
}
