using CodeCheck.Reporting;
using CodeCheck.Rulebooks;

namespace CodeCheck.Formats.Reports.Html.Sheets;

/// <summary>
/// The small print that ends a sheet: what is needed to run it again, under the names that files use.
/// </summary>
internal static class RecordPart
{
    public static Markup Of(DesignPage page)
    {
        var results = page.EveryResult;
        var design = results[0].Design;
        var own = design
            .Unused.Where(field => field.Text.Length > 0)
            .Select(field => $"{field.Heading.Text}: {field.Text}");
        List<string> lines =
        [
            .. Listed("Source", design.Place.File is null or "-" ? [] : [design.Place.ToString()]),
            .. Listed("Names of the inputs that it asks about", InputsAskedAbout(results)),
            .. Listed("Columns that take no part", own),
            .. Listed("Not read", design.NotRead),
        ];
        return Of(results.Select(result => result.Ruleset).OfType<Ruleset>(), lines);
    }

    public static Markup Of(IEnumerable<Ruleset> rulesets, IEnumerable<string> lines)
    {
        var used = rulesets.Distinct().ToList();
        var rules = used.Select(ruleset =>
            $"Rules for {ruleset.Member.Name}: {string.Join(" + ", ruleset.EditionIds)}, {ruleset.Digest}."
        );
        var users = Listed(
            "Your own rules, which are not shipped with CodeCheck",
            used.SelectMany(ruleset => ruleset.UsersFiles)
        );
        var all = lines.Concat(rules).Concat(users).Prepend($"CodeCheck {Phrases.Version}.");
        return Markup.Of($"<footer class=\"record\">{string.Join(' ', all)}</footer>");
    }

    /// <summary>"Label: one; two."; nothing if there are none.</summary>
    public static IEnumerable<string> Listed(string label, IEnumerable<string> items)
    {
        var all = string.Join("; ", items.Distinct());
        return all.Length == 0 ? [] : [$"{label}: {all}."];
    }

    // The sheet calls them by their titles, and whoever mends the design needs their names.
    private static IEnumerable<string> InputsAskedAbout(IReadOnlyList<CheckResult> results)
    {
        var unfinished = results
            .SelectMany(result => result.Findings)
            .Where(finding => finding.Status == Status.Incomplete);
        var doubts = results.SelectMany(result => result.Doubts).Select(doubt => doubt.Message);
        var words = unfinished
            .Select(finding => finding.Explanation)
            .Concat(doubts)
            .SelectMany(text => text.Split(' ', ',', '.', ';', ':'));
        var inputs = results[0].Design.Member?.Inputs ?? [];
        return inputs
            .Where(input => input.Name.Contains('_'))
            .IntersectBy(words, input => input.Name)
            .Select(input => $"{input.Name} ({input.Title})");
    }
}
