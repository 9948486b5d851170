using System.Globalization;
using System.Reflection;
using CodeCheck.Rulebooks;
using CodeCheck.Studies;

namespace CodeCheck.Formats.Reports;

/// <summary>Words that every kind of report says the same way.</summary>
internal static class Phrases
{
    public const string Responsibility =
        "The rules were compiled from secondary sources, and not from the standards themselves. The engineer who signs remains responsible for the design.";

    public static string Version { get; } =
        typeof(Checker).Assembly.GetCustomAttribute<AssemblyInformationalVersionAttribute>()!.InformationalVersion;

    public static string Number(int count) => count.ToString("N0", CultureInfo.InvariantCulture);

    public static string Count(int count, string noun) => $"{Number(count)} {noun}{(count == 1 ? "" : "s")}";

    /// <summary>What follows the verdict: "bending governs at 0.82".</summary>
    public static string Governs(CheckResult result)
    {
        var unfinished = result
            .Findings.Where(finding => finding.Status == Status.Incomplete)
            .Select(finding => finding.Check)
            .ToList();
        var governs = result.Governing switch
        {
            null => null,
            { Utilisation: null } finding => $"{finding.Check} governs",
            var finding => $"{finding.Check} governs at {finding.ShownUtilisation}",
        };
        return result.Verdict switch
        {
            Verdict.Error => result.Run is null ? "the design cannot be used" : "the check could not be completed",
            Verdict.Incomplete =>
                $"{string.Join(", ", unfinished)} not judged{(governs is null ? "" : $"; so far {governs}")}",
            _ => governs ?? "no check applies",
        };
    }

    /// <summary>A clause's number, with its standard where that is not the member's chief one.</summary>
    public static string Cite(CheckResult result, LinkedClause clause) =>
        clause.Edition == result.Ruleset!.Editions[0] || clause.Edition.Pack.IsUndated
            ? clause.Source.Number
            : $"{clause.Edition.Pack.Standard} {clause.Source.Number}";

    /// <summary>"AS3600-2001 8.2.5 Shear without fitments"</summary>
    public static string Cite((Provision Provision, Edition Edition) rule) =>
        $"{rule.Edition.Pack.Id} {rule.Provision.Citation}: {rule.Provision.Title}";

    /// <summary>The verdicts that occur: "3 pass, 1 fail".</summary>
    public static string Verdicts(Func<Verdict, int> count) =>
        string.Join(
            ", ",
            StatusWords
                .Verdicts.Where(verdict => count(verdict) > 0)
                .Select(verdict => $"{Number(count(verdict))} {verdict.Word()}")
        );

    /// <summary>"Greatest retained_height (mm)"</summary>
    public static string Sought(Solution solution) =>
        solution.Input is not { } input
            ? "Limit"
            : $"{(solution.IsGreatest ? "Greatest" : "Least")} {input.Name}{(input.Unit.Name.Length > 0 ? $" ({input.Unit.Name})" : "")}";

    /// <summary>Of an audited design: whether it stands by our figures, whatever its sheet says.</summary>
    public static string StandsAnyway(Outcome outcome) =>
        (outcome.Result.Verdict, outcome.Claims.Any(claim => claim.IsUnsafeSlip)) switch
        {
            (Verdict.Pass, true) => "By our figures the design passes all the same.",
            (Verdict.Pass, false) => "By our figures the design passes.",
            (Verdict.Waived, _) => "By our figures the design is overstressed, within its waivers.",
            (Verdict.Incomplete, _) =>
                $"By our figures nothing fails, but the check is incomplete: {Governs(outcome.Result)}.",
            (Verdict.Fail, _) => $"By our figures the design fails: {Governs(outcome.Result)}.",
            _ => "The design has errors, so it has no verdict.",
        };

    /// <summary>Each note that some results of one design have, once, with the figures of the first result that has it.</summary>
    public static IEnumerable<string> Notes(IEnumerable<CheckResult> results) =>
        results
            .SelectMany(result => (result.Run?.Remarks ?? []).Select(note => (result.Run, note.Remark.Text)))
            .DistinctBy(note => note.Text)
            .Select(note => note.Run!.Fill(note.Text));

    /// <summary>What follows a limit: the check that sets it, or that none does.</summary>
    public static string SetBy(Solution solution) =>
        solution.Answer == Answer.WholeRange ? ", the end of its plausible range"
        : solution.Governing is null ? ""
        : $", set by {solution.Governing}";
}
