using System.Text;
using ClosedXML.Excel;
using CodeCheck.Formats;
using CodeCheck.Tests.Support;
using Microsoft.VisualBasic.FileIO;

namespace CodeCheck.Tests.Spreadsheets;

/// <summary>
/// The sleeper of examples/wall.json as a spreadsheet row, and ways to read what the program makes of it.
/// </summary>
internal static class Sheets
{
    public const string Header =
        "id,member,span,width,thickness,bars,effective_depth,fc,retained_height,soil_weight,friction_angle,soil_class,surcharge,end_length,exposure,formwork";
    public const string Row = "W1,sleeper,2000,200,75,2N10,40,60,1800,18,30,in-situ,5,130,B1,rigid";
    public const string Clean = $"{Header}\n{Row}\n";

    public static string RowOf(string id) => id + Row[2..];

    public static List<CheckResult> Check(string text, string name = "-") => Check(Encoding.UTF8.GetBytes(text), name);

    public static List<CheckResult> Check(byte[] bytes, string name = "-") =>
        [.. DesignFiles.Read(() => new Pipe(bytes), name).Select(design => design.Check())];

    /// <summary>It has every value of the JSON design, with these inputs changed.</summary>
    public static void AssertIsWall(CheckResult result, params (string Name, string Text)[] changes)
    {
        var expected = changes
            .Aggregate(Samples.From("wall.json", "W1"), (design, change) => design.Set(change.Name, change.Text))
            .Check();
        Assert.Empty(result.Errors);
        Assert.Equal(expected.Verdict, result.Verdict);
        Assert.Equal(
            expected.Design.Inputs.Select(given => given.Value),
            result.Design.Inputs.Select(given => given.Value)
        );
    }

    public static void AssertError(CheckResult result, string words)
    {
        Assert.Equal(Verdict.Error, result.Verdict);
        Assert.Contains(words, string.Join('\n', result.Errors), StringComparison.Ordinal);
    }

    /// <summary>Read by a parser that the program does not use. Every row must be as wide as the header.</summary>
    public static List<Dictionary<string, string>> Records(this ToolRun run)
    {
        using var parser = new TextFieldParser(new StringReader(run.Output))
        {
            Delimiters = [","],
            TrimWhiteSpace = false,
        };
        var header = parser.ReadFields()!;
        var records = new List<Dictionary<string, string>>();
        while (parser.ReadFields() is { } cells)
        {
            Assert.Equal(header.Length, cells.Length);
            records.Add(header.Zip(cells).ToDictionary());
        }

        return records;
    }

    public static IXLWorksheet Fill(this IXLWorksheet sheet, string csv, int top = 1, int left = 1)
    {
        foreach (var (row, line) in csv.Split('\n').Index())
        {
            foreach (var (column, text) in line.Split(',').Index().Where(cell => cell.Item.Length > 0))
            {
                sheet.Cell(top + row, left + column).Value = Formulas.Numbers.TryParse(text, out var number)
                    ? number
                    : text;
            }
        }

        return sheet;
    }

    public static byte[] Workbook(Action<XLWorkbook> fill)
    {
        using var book = new XLWorkbook();
        using var bytes = new MemoryStream();
        fill(book);
        book.SaveAs(bytes);
        return bytes.ToArray();
    }

    /// <summary>Like a pipe: it cannot seek, and gives a few bytes at a time.</summary>
    private sealed class Pipe(byte[] bytes) : MemoryStream(bytes)
    {
        public override bool CanSeek => false;

        public override int Read(byte[] buffer, int offset, int count) =>
            base.Read(buffer, offset, Math.Min(count, 37));
    }
}
