namespace CodeCheck.Engine;

/// <summary>How the rules split a design into cases, and how the cases' findings come back together.</summary>
internal static class CaseFolding
{
    /// <summary>The runs that matter. If each is negligible beside another, the first is kept.</summary>
    public static List<Run> WithoutNegligible(List<Run> cases)
    {
        bool IsNegligible(Run run) => cases.Exists(other => other != run && other.Outweighs(run.Case!));

        var kept = cases.FindAll(run => !IsNegligible(run));
        return kept.Count > 0 ? kept : [cases[0]];
    }

    /// <summary>Each check's worst finding. Of equals, the first.</summary>
    public static Finding[] WorstFindings(IReadOnlyList<CheckResult> cases)
    {
        Finding[] worst = [.. cases[0].Findings];
        foreach (var other in cases.Skip(1))
        {
            for (var check = 0; check < worst.Length; check++)
            {
                if (IsWorse(other.Findings[check], worst[check]))
                {
                    worst[check] = other.Findings[check];
                }
            }
        }

        return worst;
    }

    // Statuses are in order, from worst to best.
    public static bool IsWorse(Finding finding, Finding other) =>
        finding.Status == other.Status ? SeverityOf(finding) > SeverityOf(other) : finding.Status < other.Status;

    // A check that fails on an estimate has no utilisation, but it has its two sides.
    private static double SeverityOf(Finding finding) =>
        finding is { Status: Status.Incomplete, Judgement: { Demand: { } demand, Capacity: > 0 and var capacity } }
            ? demand / capacity
            : finding.Severity;
}
