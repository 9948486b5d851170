using System.Text;
using CodeCheck.Importing;
using UglyToad.PdfPig.Content;

namespace CodeCheck.Formats.Importing;

/// <summary>
/// Sets a page's letters into lines, with a tab at each wide gap. Distances are in heights of the type.
/// </summary>
internal static class PageLayout
{
    private const double SameBaseline = 0.15;
    private const double SameRow = 0.45;
    private const double FarthestScript = 0.6;
    private const double LargestScript = 0.9;
    private const double LeastRaise = 0.2;
    private const double Space = 0.17;
    private const double CellGap = 0.9;
    private const double Overprint = 0.1;

    // The Symbol font's letters, which some programs give as private characters, from 'a' to 'z'.
    private const string SymbolLetters = "αβχδεφγηιφκλμνοπθρστυϖωξψζ";
    private const int PrivateSymbols = 0xF000;

    public static List<SheetLine> Lines(IReadOnlyList<Letter> letters, int page)
    {
        // A watermark or a note up the margin runs another way.
        var upright = letters
            .Where(letter => letter.Value.Length > 0)
            .GroupBy(letter => letter.TextOrientation)
            .MaxBy(same => same.Count());
        var glyphs = (upright ?? Enumerable.Empty<Letter>()).Select(Glyph.Of).OrderByDescending(glyph => glyph.Y);
        var rows = Rows(Baselines(glyphs)).Select(Set).Where(row => row.Text.Length > 0);
        return [.. rows.Select((row, index) => new SheetLine(page, index + 1, row.Text) { Spans = row.Spans })];
    }

    private static List<Row> Baselines(IEnumerable<Glyph> glyphs)
    {
        var rows = new List<Row>();
        foreach (var glyph in glyphs)
        {
            if (rows is not [.., var last] || last.Y - glyph.Y > SameBaseline * glyph.Size)
            {
                rows.Add(new Row(glyph.Y, []));
            }

            rows[^1].Glyphs.Add(glyph);
        }

        return rows;
    }

    /// <summary>Subscripts, superscripts and cells that are set a little high join the nearest fuller row.</summary>
    private static IEnumerable<Row> Rows(List<Row> baselines)
    {
        var rows = new List<(Row Row, double Size)>();
        foreach (
            var (row, size) in baselines
                .Select(row => (row, Size: row.Glyphs.Max(glyph => glyph.Size)))
                .OrderByDescending(each => (Math.Round(each.Size), each.row.Glyphs.Count))
        )
        {
            double Reach(double hostSize) => hostSize * (size < LargestScript * hostSize ? FarthestScript : SameRow);

            var hosts = rows.FindAll(host => Math.Abs(host.Row.Y - row.Y) < Reach(host.Size));
            if (hosts.Count == 0)
            {
                rows.Add((row, size));
                continue;
            }

            hosts.MinBy(host => Math.Abs(host.Row.Y - row.Y)).Row.Glyphs.AddRange(row.Glyphs);
        }

        return rows.Select(each => each.Row).OrderByDescending(row => row.Y);
    }

    private static (string Text, List<(double Left, double Right)> Spans) Set(Row row)
    {
        var spans = new List<(double Left, double Right)>();
        var text = new StringBuilder();
        Glyph? last = null;
        var right = double.MinValue;
        var hasSpace = false;
        foreach (var glyph in row.Glyphs.OrderBy(glyph => glyph.Left))
        {
            var isBoldedTwice =
                glyph.Text == last?.Text
                && glyph.Left - last.Left < Overprint * glyph.Size
                && Math.Abs(glyph.Y - last.Y) < Overprint * glyph.Size;
            if (string.IsNullOrWhiteSpace(glyph.Text) || isBoldedTwice)
            {
                hasSpace |= !isBoldedTwice && glyph.Left >= right - (Overprint * glyph.Size);
                continue;
            }

            var between = last is null ? "" : Between(last, glyph, glyph.Left - right, hasSpace);
            text.Append(between).Append(glyph.Text);
            spans.AddRange(last is null || between == "\t" ? [(glyph.Left, glyph.Right)] : []);
            last = glyph;
            right = Math.Max(right, glyph.Right);
            spans[^1] = (spans[^1].Left, right);
            hasSpace = false;
        }

        return (text.ToString(), spans);
    }

    private static string Between(Glyph last, Glyph next, double gap, bool hasSpace)
    {
        var size = Math.Max(last.Size, next.Size);
        var isAPower =
            next.Size < LargestScript * last.Size
            && next.Y - last.Y > LeastRaise * size
            && (char.IsAsciiDigit(next.Text[0]) || next.Text is "-" or "−");
        return gap > CellGap * size ? "\t"
            : isAPower ? "^"
            : hasSpace || gap > Space * size ? " "
            : "";
    }

    private sealed record Row(double Y, List<Glyph> Glyphs);

    /// <summary>A letter, placed as if its page were turned upright.</summary>
    private sealed record Glyph(string Text, double Left, double Right, double Y, double Size)
    {
        public static Glyph Of(Letter letter)
        {
            var (left, y) = Upright(letter.StartBaseLine.X, letter.StartBaseLine.Y, letter.TextOrientation);
            var (right, _) = Upright(letter.EndBaseLine.X, letter.EndBaseLine.Y, letter.TextOrientation);
            return new Glyph(Public(letter.Value), left, right, y, Math.Max(letter.PointSize, 1));
        }

        private static (double Along, double Up) Upright(double x, double y, TextOrientation orientation) =>
            orientation switch
            {
                TextOrientation.Rotate90 => (-y, x),
                TextOrientation.Rotate180 => (-x, -y),
                TextOrientation.Rotate270 => (y, -x),
                _ => (x, y),
            };

        private static string Public(string letter) =>
            (letter[0] - PrivateSymbols) switch
            {
                >= 'a' and <= 'z' and var code => $"{SymbolLetters[code - 'a']}",
                'F' => "φ",
                0xB4 => "×",
                0xA3 => "≤",
                0xB3 => "≥",
                0xB0 => "°",
                0xA2 => "'",
                >= ' ' and <= '?' and var code => $"{(char)code}",
                _ => letter,
            };
    }
}
