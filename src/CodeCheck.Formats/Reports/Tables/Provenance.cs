using CodeCheck.Rulebooks;

namespace CodeCheck.Formats.Reports.Tables;

/// <summary>The columns that say what went wrong with a design, where it came from, and which rules judged it.</summary>
internal sealed class Provenance
{
    private readonly Dictionary<Ruleset, Entry[]> rules = [];

    public static IReadOnlyList<string> Headings { get; } =
    ["errors", "source", "editions", "user_packs", "rules_digest"];

    public static Entry Source(CheckResult result) =>
        (
            result.Design.Place is { File: "-" } piped ? piped with { File = "standard input" } : result.Design.Place
        ).ToString();

    public void AppendTo(List<Entry> row, CheckResult result)
    {
        row.Add(
            result.Errors.Count == 0
                ? ""
                : string.Join(" | ", result.Errors.Select(problem => problem.Detail).Distinct())
        );
        row.Add(Source(result));
        row.AddRange(
            result.Ruleset is not { } ruleset ? ["", "", ""]
            : rules.TryGetValue(ruleset, out var known) ? known
            : rules[ruleset] = [Entry.List(ruleset.EditionIds), Entry.List(ruleset.UsersFiles), ruleset.Digest]
        );
    }

    /// <summary>For a row that stands for several results of one design.</summary>
    public static void AppendTo(List<Entry> row, IReadOnlyList<CheckResult> results)
    {
        IEnumerable<string> All(Func<CheckResult, IEnumerable<string>> part) => results.SelectMany(part).Distinct();

        row.AddRange(
            string.Join(" | ", All(result => result.Errors.Select(problem => problem.Detail))),
            Source(results[0]),
            Entry.List(All(result => result.Editions)),
            Entry.List(All(result => result.Ruleset?.UsersFiles ?? [])),
            Entry.List(All(result => result.RulesDigest is { } digest ? [digest] : []))
        );
    }
}
