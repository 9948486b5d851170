using System.Text.RegularExpressions;

namespace CodeCheck.Importing;

/// <summary>Reads a package's headings: where each design starts, what it is, and what each statement lies under.</summary>
internal sealed partial class Outline
{
    private const int MostWordsInAHeading = 12;

    private readonly SheetWords words;
    private readonly HashSet<string> onEveryPage;
    private readonly List<Section> sections = [new()];
    private readonly List<string> newHeadings = [];
    private Section current;
    private List<string> headings = [];
    private bool isInAnotherPart;

    private Outline(List<ReadLine> lines, SheetWords words)
    {
        this.words = words;
        current = sections[0];
        var pages = lines.Select(line => line.Source.Page).Distinct().Count();
        var repeated = lines
            .GroupBy(line => line.Text)
            .Where(same => pages > 1 && same.DistinctBy(line => line.Source.Page).Count() == pages);
        onEveryPage = [.. repeated.Select(same => same.Key)];
    }

    /// <returns>Their lines are filled in, and their statements are not yet understood.</returns>
    public static List<Section> Of(List<ReadLine> lines, SheetWords words)
    {
        var outline = new Outline(lines, words);
        lines.ForEach(outline.Add);
        return outline.sections;
    }

    private static bool CanBeAHeading(ReadLine line, List<string> said) =>
        said.Count is > 0 and <= MostWordsInAHeading
        && !line.IsTableRow
        && !line.Text.AsSpan().ContainsAny("=<>≤≥")
        && !line.Statements.Exists(each =>
            each is Figure { InSize: null } figure
            && (figure.IsFirm || (figure.Unit is not null && figure.Lead.Length > 0 && line.Text.Contains('\t')))
        );

    // A letter or three and a number, which is neither a standard nor a bar or a grade of concrete.
    [GeneratedRegex(@"(?<![\w.(])(?!AS|NZS|[NYR]\d\d\b)(\d?[A-Z]{1,3}-?\d{1,3}[a-zA-Z]?(\.\d+)?)(?![\w@])")]
    private static partial Regex Mark();

    [GeneratedRegex(@"\t| - |[,(]| (to|as per|per|at|on|under) (?=[A-Za-z])", RegexOptions.IgnoreCase)]
    private static partial Regex EndOfATitle();

    private void Add(ReadLine line)
    {
        var said = Notation.Words(line.Text);
        if (CanBeAHeading(line, said))
        {
            newHeadings.AddRange(said);
            ReadHeading(line);
        }
        else if (line.Statements.Exists(statement => statement is not Wording))
        {
            // The head of a new page changes no subject.
            headings = newHeadings.Exists(words.Topics.Contains) ? [.. newHeadings] : headings;
            newHeadings.Clear();
        }

        var statements = line.Statements.ConvertAll(statement => statement with { Headings = headings });
        current.Lines.Add(line with { Statements = statements, IsOfAnotherPart = isInAnotherPart });
    }

    private void ReadHeading(ReadLine line)
    {
        // A title block may give a mark in its second cell; and a heading may go on to say more.
        foreach (
            var title in new[] { line.Text }.Concat(
                EndOfATitle().Split(line.Text).Where(part => part.Length > 0).Take(2)
            )
        )
        {
            var mark = Mark().Match(title);
            var said = Notation.Words(Mark().Replace(title, " "));
            var subject = said.FindAll(word =>
                !words.HeadingFillers.Contains(word) && !words.Topics.Contains(word) && !words.MarkLabels.Contains(word)
            );
            if (IsAllOf(subject, words.OtherParts) && words.NamesAnotherPart(said))
            {
                isInAnotherPart = true;
                return;
            }

            var member = IsAllOf(subject, words.MemberPhrases.Select(each => each.Phrase))
                ? words.MemberIn(said)
                : null;
            var isOnlyAMark = subject.Count == 0 && mark.Success && said.Exists(words.MarkLabels.Contains);
            if (member is not null || isOnlyAMark)
            {
                Start(member, mark.Success ? mark.Value : null, line);
                return;
            }
        }
    }

    private static bool IsAllOf(List<string> said, IEnumerable<List<string>> phrases) =>
        said.Count > 0 && said.TrueForAll(word => phrases.Any(phrase => phrase.Contains(word)));

    private void Start(string? member, string? mark, ReadLine line)
    {
        isInAnotherPart &= onEveryPage.Contains(line.Text);
        var before = current.Member?.Name;
        var isTheSameKind =
            member is null
            || member == before
            || (
                before is not null
                && words.Last(file => file["members"][before]["designed_as"]).Texts().Contains(member)
            );
        if (mark is not null && sections.Find(section => section.Mark?.Text == mark) is { } earlier)
        {
            current = earlier;
            return;
        }

        if (mark is null && isTheSameKind)
        {
            return;
        }

        var kind = member is null ? current.Member : (member, line.Source);
        if (mark is null && current.Member is null)
        {
            current.Member = kind;
            return;
        }

        current = new Section { Member = kind, Mark = mark is null ? null : (mark, line.Source) };
        sections.Add(current);
        headings = [];
    }
}
