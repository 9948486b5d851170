using System.Text.RegularExpressions;
using CodeCheck.Designs;
using CodeCheck.Formulas;
using CodeCheck.Rulebooks;

namespace CodeCheck.Formats.Reading.Tables;

/// <summary>The rows around a table that are not designs: titles, notes and totals.</summary>
internal static partial class Asides
{
    private const int MostWords = 200;
    private const int LongestLabel = 4;

    /// <summary>Whether a row under a header is plainly a note or a total. Any other is taken for a design, so that none is lost unseen.</summary>
    /// <param name="memberColumn">-1 when there is none.</param>
    public static bool IsAside(Row row, int memberColumn)
    {
        var first = Array.FindIndex(row.Cells, cell => cell.Text.Length > 0);
        if (
            row.Fault is not null
            || (row[memberColumn].Length > 0 && memberColumn != first && !row[first].EndsWith(':'))
        )
        {
            return false;
        }

        var (text, (filled, numeric)) = (row[first], row.Census());
        var isSentence = text is ['#' or '*', ..] || text.AsSpan().Count(' ') >= 3;

        // A whole design can land in one cell when it is pasted with another separator.
        var isPackedRow =
            text.AsSpan().Count(',') + text.AsSpan().Count(';') + text.AsSpan().Count('\t')
            > 3 + (text.AsSpan().Count(' ') / 2);

        // With no member column to tell by, "Max" may be a design's id.
        var isTotal =
            Totals().IsMatch(text)
            && (
                memberColumn >= 0
                || (filled == numeric + 1 && text.Contains("total", StringComparison.OrdinalIgnoreCase))
            );
        return isTotal || (filled == 1 && isSentence && !isPackedRow) || (filled <= 4 && Notes().IsMatch(text));
    }

    /// <summary>Why a row above the header cannot be passed over: it gives an input that no column does, and a default would stand in for it.</summary>
    public static string? IgnoredInput(Row above, Row header)
    {
        var texts = above
            .Texts()
            .SelectMany(text =>
                text.Split([':', '='], 2, StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries)
            )
            .Take(Limits.Columns)
            .ToList();
        var label = texts
            .Zip(texts.Skip(1))
            .Where(pair => GivesInput(pair.First, pair.Second))
            .Select(pair => pair.First)
            .Concat(InputsInSentence(string.Join(' ', texts)))
            .FirstOrDefault(label => Vocabulary.IsLackedBy(new Heading(label), header));
        return label is null
            ? null
            : $"Line {above.Line} gives {Spelling.Quote(label)} outside the table, where it is not read. Move it to a column, or remove it and use --set.";
    }

    /// <summary>Whether a row with no header above it has a design's share of numbers, as when a sort has moved the header down.</summary>
    public static bool LooksLikeDesign(Row row, Row header) =>
        row.Census() is var (filled, numeric)
        && numeric >= 3
        && filled * 3 >= header.Census().Filled * 2
        && !row.Texts().TrueForAll(text => text.Length <= 4 && text.Trim('(', ')').All(char.IsAsciiDigit));

    private static bool GivesInput(string label, string value) =>
        label.Length is > 1 and <= 200
        && new Heading(label) is var heading
        && (
            heading is { Role: Role.Edition, IsStandIn: false }
                ? value.Any(char.IsAsciiDigit)
                : (Cell.StartsAsNumber(value) || InputParser.YesNo(value, out _) is null) && Vocabulary.IsInput(heading)
        );

    // As in "All walls: water table at 500 mm". Prose is full of input names, so only those whose default is the unsafe side are sought.
    private static IEnumerable<string> InputsInSentence(string text)
    {
        var words = text.Split([' ', ':', '=', ';'], StringSplitOptions.RemoveEmptyEntries)
            .Where(word => word is not ("at" or "of" or "is" or "@"))
            .Take(MostWords)
            .ToArray();
        return from end in Enumerable.Range(1, Math.Max(words.Length - 1, 0))
            where
                Cell.StartsAsNumber(words[end])
                || words[end].TrimEnd('.', ',').Equals("yes", StringComparison.OrdinalIgnoreCase)
            from start in Enumerable.Range(Math.Max(end - LongestLabel, 0), Math.Min(end, LongestLabel))
            let label = string.Join(' ', words[start..end])
            where label.Length > 2 && Vocabulary.IsRiskyToLose(new Heading(label), words[end].TrimEnd('.', ','))
            select label;
    }

    [GeneratedRegex(
        @"^((grand |sub-? ?)?totals?|sum|average|mean|count|max(imum)?|min(imum)?)\s*:?$",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex Totals();

    [GeneratedRegex(
        @"^(notes?|source|total|end of|(prepared|checked|approved) by)\b|:$",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex Notes();
}
