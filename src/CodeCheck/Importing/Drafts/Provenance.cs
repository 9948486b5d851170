using System.Text.RegularExpressions;
using CodeCheck.Designs;
using CodeCheck.Rulebooks;

namespace CodeCheck.Importing;

/// <summary>Finds when a design was made, and under which edition.</summary>
internal sealed partial class Provenance
{
    private const int LinesInATitleBlock = 8;

    private readonly List<ReadLine> lines;
    private readonly List<(DateOnly Day, SheetLine Line)> dates = [];
    private readonly Dictionary<string, List<DraftValue>> editions = [];

    public Provenance(List<ReadLine> all)
    {
        lines = all.ConvertAll(line => line with { Text = OfAnotherTime().Replace(line.Text, "") });
        var written = lines
            .SelectMany((line, index) => WrittenDate().Matches(line.Text).Select(match => (match.Value, Index: index)))
            .ToList();
        var labelled = written.FindAll(date => IsLabelled(date.Index));
        var candidates =
            labelled.Count > 0
                ? labelled
                : written.FindAll(date => lines[date.Index].Source.Number <= LinesInATitleBlock);
        foreach (var (text, index) in candidates)
        {
            var isCutOff = written.Exists(other =>
                other.Value.Length > text.Length && other.Value.StartsWith(text, StringComparison.Ordinal)
            );
            if (!isCutOff && Dates.Parse(text) is { } day)
            {
                dates.Add((day, lines[index].Source));
            }
        }
    }

    public List<DraftValue> Of(Section design, MemberType member, Rulebook rulebook, List<string> queries)
    {
        var own = design.Lines.Select(line => line.Source).ToHashSet();
        var above = design.LinesAbove.Select(line => line.Source).ToHashSet();
        var edition = EditionOf(member.Standards[0], own, queries);

        // A later date is that of a revision, which issues the design again.
        var near = dates.FindAll(date => own.Contains(date.Line) || above.Contains(date.Line));
        var relevant = near.Count > 0 ? near : dates;
        var latest = relevant.Count == 0 ? default : relevant.MaxBy(date => date.Day);
        var date = latest.Line is null ? null : new DraftValue("date", Dates.Show(latest.Day), latest.Line);

        var inForce = relevant
            .Select(each => rulebook.Editions.Of(member.Standards[0]).LastOrDefault(pack => pack.Published <= each.Day))
            .Distinct();
        if (edition is null && date is null)
        {
            queries.Add(
                "The sheet gives no edition and no date, so the current edition is used. "
                    + "Add the one that it was designed to."
            );
        }
        else if (edition is null && inForce.Count() > 1)
        {
            queries.Add(
                "The sheet names no edition, and its dates fall under more than one. "
                    + $"The latest is taken, {date!.Text} ({date.Origin.Whereabouts})."
            );
        }

        return [.. new[] { edition, date }.OfType<DraftValue>()];
    }

    [GeneratedRegex(@"\b(dated?|issued)\b", RegexOptions.IgnoreCase)]
    private static partial Regex SaysDate();

    [GeneratedRegex(@"\b(printed|print date|plotted|supersede[sd]|expire[sd])\b.*", RegexOptions.IgnoreCase)]
    private static partial Regex OfAnotherTime();

    [GeneratedRegex(
        @"(?<![\d./-])(\d{4}-\d\d-\d\d|\d{1,2}([/.-])\d{1,2}\2(\d{4}|\d\d)"
            + @"|(\d{1,2}(st|nd|rd|th)?[ -])?(Jan|Feb|Mar|Apr|May|Jun|Jul|Aug|Sep|Oct|Nov|Dec)"
            + @"[a-z]*\.?[ -](\d{1,2}, )?(\d{4}|\d\d))(?![\d/]|\.\d)",
        RegexOptions.IgnoreCase
    )]
    private static partial Regex WrittenDate();

    [GeneratedRegex(
        @"^[\s:(-]+(?<year>(19|20)\d\d)\b\)?"
            + @"(?<amendments>[\s(,+]*((inc\w*\.?|with)\s*)?(am\w*\.?\s*(nos?\.?\s*)?|A)\d(\s*(,|&|and)\s*\d)*\b)?",
        RegexOptions.IgnoreCase
    )]
    private static partial Regex EditionAfterAName();

    // A title block may have its labels on one line, and what they label on the next.
    private bool IsLabelled(int index)
    {
        var above = index > 0 ? lines[index - 1].Text : "";
        return SaysDate().IsMatch(lines[index].Text) || (SaysDate().IsMatch(above) && !WrittenDate().IsMatch(above));
    }

    private DraftValue? EditionOf(string standard, HashSet<SheetLine> own, List<string> queries)
    {
        if (!editions.TryGetValue(standard, out var named))
        {
            named = EditionsNamed(standard);
            editions[standard] = named;
        }

        var near = named.FindAll(each => own.Contains(each.Origin));
        var years = (near.Count > 0 ? near : named).GroupBy(each => each.Text[..4]).ToList();
        if (years.Count > 1)
        {
            var each = years.Select(year => $"{year.Key} ({year.First().Origin.Whereabouts})");
            queries.Add(
                $"The sheet names the editions {string.Join(" and ", each)}, "
                    + "so none is taken from it. Add the one that is meant."
            );
        }

        return years is [var only] ? only.MaxBy(each => each.Text.Length) : null;
    }

    private List<DraftValue> EditionsNamed(string standard)
    {
        var name = new Regex(
            string.Join(@"[\s/]?", standard.Select(letter => Regex.Escape($"{letter}"))),
            RegexOptions.IgnoreCase
        );
        var named = new List<DraftValue>();
        foreach (var line in lines)
        {
            var written = name.Matches(line.Text)
                .Select(match => EditionAfterAName().Match(line.Text[(match.Index + match.Length)..]));
            foreach (var edition in written.Where(match => match.Success))
            {
                var amendment = edition.Groups["amendments"].Value.LastOrDefault(char.IsAsciiDigit);
                named.Add(
                    new DraftValue(
                        "edition",
                        edition.Groups["year"].Value + (amendment == default ? "" : $"-A{amendment}"),
                        line.Source
                    )
                );
            }
        }

        return named;
    }
}
