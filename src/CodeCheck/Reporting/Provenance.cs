using System.Runtime.CompilerServices;
using CodeCheck.Rulebooks;

namespace CodeCheck.Reporting;

/// <summary>The columns that say what stands against a design, where it came from, and what judged it.</summary>
internal static class Provenance
{
    private static readonly Entry[] NoRules = ["", "", ""];
    private static readonly ConditionalWeakTable<Ruleset, Entry[]> RuleCells = [];

    public static IReadOnlyList<string> Headings { get; } =
    [.. AlertKind.All.Select(kind => kind.Name), "errors", "source", "editions", "user_packs", "rules_digest"];

    public static Entry Source(CheckResult result)
    {
        var place = result.Design.Place;
        var named = place.File == "-" ? place with { File = "standard input" } : place;
        return named.ToString();
    }

    public static void AppendTo(List<Entry> row, CheckResult result)
    {
        for (var i = 0; i < AlertKind.All.Count; i++)
        {
            row.Add(Joined(AlertKind.All[i].Of(result)));
        }

        row.Add(result.Errors.Count == 0 ? "" : Errors(result.Errors));
        row.Add(Source(result));
        row.AddRange(result.Ruleset is null ? NoRules : RuleCells.GetValue(result.Ruleset, Describe));
    }

    /// <summary>For a row that stands for several results of one design.</summary>
    public static void AppendTo(List<Entry> row, IReadOnlyList<CheckResult> results)
    {
        var rulesets = results.Select(result => result.Ruleset).OfType<Ruleset>().ToList();
        AppendAlerts(row, results);
        row.Add(Errors(results.SelectMany(result => result.Errors)));
        row.Add(Source(results[0]));
        row.Add(Entry.List(rulesets.SelectMany(ruleset => ruleset.EditionIds).Distinct()));
        row.Add(Entry.List(rulesets.SelectMany(ruleset => ruleset.UsersFiles).Distinct()));
        row.Add(Entry.List(rulesets.Select(ruleset => ruleset.Digest).Distinct()));
    }

    private static void AppendAlerts(List<Entry> row, IReadOnlyList<CheckResult> results)
    {
        foreach (var kind in AlertKind.All)
        {
            row.Add(string.Join(" | ", kind.Messages(results)));
        }
    }

    private static string Joined(IReadOnlyList<Concern> concerns) =>
        concerns.Count == 0 ? "" : string.Join(" | ", concerns.Select(concern => concern.Message).ToArray());

    private static string Errors(IEnumerable<Problem> problems) =>
        string.Join(" | ", problems.Select(problem => problem.Detail).Distinct());

    private static Entry[] Describe(Ruleset ruleset) =>
        [Entry.List(ruleset.EditionIds), Entry.List(ruleset.UsersFiles), ruleset.Digest];
}
