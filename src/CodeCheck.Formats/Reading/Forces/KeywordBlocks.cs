using System.Text.RegularExpressions;
using CodeCheck.Formats.Reading.Tables;
using CodeCheck.Rulebooks;
using CodeCheck.TextFiles;

namespace CodeCheck.Formats.Reading.Forces;

/// <summary>
/// A text export as sheets: each table that lies under a keyword, with the header that its layout gives it.
/// </summary>
internal sealed partial class KeywordBlocks(TextReader text, TextExport layout)
{
    private readonly LineReader lines = new(text);
    private readonly Dictionary<string, string> units = new(StringComparer.OrdinalIgnoreCase);

    public IEnumerable<Sheet> Sheets()
    {
        while (lines.Peek(0)?.Trim() is { } line)
        {
            var number = lines.Number;
            lines.Skip(1);
            if (layout.UnitsLine is { } keyword && line.StartsWith(keyword, StringComparison.OrdinalIgnoreCase))
            {
                NoteUnits(line);
            }
            else if (layout.Blocks.TryGetValue(line.ToUpperInvariant(), out var headings))
            {
                var header = new Row(number, [.. headings.Select(heading => new Cell(WithUnit(heading)))]);
                yield return new Sheet(null, Block().Prepend(header)) { Separator = ',' };
            }
        }
    }

    [GeneratedRegex(@"(?<kind>\w+)\s*:\s*(?<unit>[^,]+)")]
    private static partial Regex UnitOfAKind();

    [GeneratedRegex(@"\{(?<kind>\w+)\}")]
    private static partial Regex KindOfUnit();

    private void NoteUnits(string line)
    {
        foreach (Match match in UnitOfAKind().Matches(line))
        {
            units[match.Groups["kind"].Value] = match.Groups["unit"].Value.Trim();
        }
    }

    private string WithUnit(string heading) =>
        KindOfUnit().Replace(heading, match => units.GetValueOrDefault(match.Groups["kind"].Value, ""));

    private IEnumerable<Row> Block()
    {
        var reader = new CsvRowReader(lines, ',', fewestSeparatorsInARow: 1);
        while (lines.Peek(0)?.Trim() is { } line)
        {
            var isKeyword = line.Length > 0 && char.IsLetter(line[0]) && !line.Contains(',');
            if (isKeyword)
            {
                yield break;
            }

            if (layout.Comment is { } mark && line.StartsWith(mark, StringComparison.Ordinal))
            {
                lines.Skip(1);
            }
            else
            {
                yield return CsvSheet.ToRow(reader.Read());
            }
        }

        throw new UnreadableFileException("The export is cut off in the middle of a table. Export it again.");
    }
}
