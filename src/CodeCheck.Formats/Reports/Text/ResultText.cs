using CodeCheck.Designs;
using CodeCheck.Rulebooks;

namespace CodeCheck.Formats.Reports.Text;

/// <summary>One design's check: the verdict first, a line for each check, and then what the verdict leans on.</summary>
internal static class ResultText
{
    private const int LongestInlineNote = 44;

    public static void Write(TextPage page, CheckResult result)
    {
        page.Line(Inked.Of(result.Verdict), "  ", new Inked(result.Id, Ink.Bold), ": ", Phrases.Governs(result));
        Identity(page, result, result.Editions);
        Errors(page, result.Errors);
        if (result.Run is null)
        {
            return;
        }

        page.Line();
        page.Table(
            ["Check", "Clause", ">Demand", ">Capacity", "Unit", ">Utilisation", "Status", ""],
            result.Findings.Select(finding => Row(result, finding))
        );
        page.Line();
        Caveats(page, [result]);
    }

    public static void Identity(TextPage page, CheckResult result, IEnumerable<string> editions)
    {
        string?[] parts =
        [
            result.Design.Title,
            result.Design.Member?.Title,
            string.Join(", ", editions),
            result.Design.Place.File is null ? null : result.Design.Place.ToString(),
        ];
        page.Line("  ", new Inked(string.Join(" | ", parts.Where(part => !string.IsNullOrEmpty(part))), Ink.Faint));
    }

    // Not wrapped, so that an editor or a search finds each one whole.
    public static void Errors(TextPage page, IEnumerable<Problem> problems)
    {
        foreach (var problem in problems.Select(problem => problem.ToString()).Distinct())
        {
            page.Line("  ", problem);
        }
    }

    /// <summary>What some results of one design lean on, each said once.</summary>
    public static void Caveats(TextPage page, IReadOnlyList<CheckResult> results, bool isTable = false)
    {
        var unconfirmed = results
            .SelectMany(result => result.Unconfirmed)
            .GroupBy(rule => (rule.Edition.Pack.Id, rule.Provision.Citation))
            .OrderBy(same => same.Key.Id, StringComparer.Ordinal)
            .Select(same =>
                Phrases.Cite(same.First())
                + string.Concat(
                    same.Select(rule => rule.Provision)
                        .OfType<Clause>()
                        .Select(clause => clause.Title)
                        .Distinct()
                        .Skip(1)
                        .Select(title => $"; {title}")
                )
            );
        page.Labelled(
            "Notes",
            results.SelectMany(result => isTable ? [] : result.Notes).Select(note => note.Text).Distinct()
        );
        page.Listed(
            "Assumed",
            results.SelectMany(result => result.Assumptions).Select(assumption => assumption.ToString())
        );
        page.Listed("From --set", isTable ? [] : Supplied(results[^1]));
        page.Labelled("Unconfirmed", unconfirmed);
        page.Listed("Your packs", results.SelectMany(result => result.Ruleset?.UsersFiles ?? []));
        page.Listed(
            "Not used",
            results.SelectMany(result => result.Design.Unused).Select(column => column.Heading.Text)
        );
        page.Listed("Not checked", results.SelectMany(result => result.Design.Member?.NotChecked ?? []));
    }

    private static IEnumerable<string> Supplied(CheckResult result) =>
        result
            .Design.Inputs.Zip(result.Run is null ? [] : result.Design.Member!.Inputs)
            .Where(pair => pair.First is { Origin: Origin.Command, Line: Given.FromCommand })
            .Select(pair => $"{pair.Second.Name} = {pair.Second.Show(pair.First.Value)}");

    private static TextRow Row(CheckResult result, Finding finding)
    {
        var (note, sides) = (finding.Explanation, finding.ShownSides);
        var isInline = note.Length <= LongestInlineNote;
        var unit = sides is ("", "") ? "" : finding.Unit;
        return new TextRow(
            [
                finding.Check,
                Phrases.Cite(result, finding.Source),
                sides.Demand,
                sides.Capacity,
                unit,
                finding.ShownUtilisation,
                Inked.Of(finding.Status),
                new Inked(isInline ? note : "", Ink.Faint),
            ],
            isInline ? "" : note
        );
    }
}
