namespace CodeCheck.Studies;

/// <summary>A check whose status differs between two editions.</summary>
public sealed class Change
{
    private Change(string check, CheckResult from, CheckResult to)
    {
        Check = check;
        From = from;
        To = to;
        Causes = Attribution.Of(check, from, to);
    }

    /// <summary>The check's id.</summary>
    public string Check { get; }

    /// <summary>Under the earlier edition. A check that an edition does not have is not applicable there.</summary>
    public Status Before => StatusOf(Check, From);

    /// <summary>Under the later edition.</summary>
    public Status After => StatusOf(Check, To);

    /// <summary>The id of the earlier edition's pack.</summary>
    public string FromEdition => Distinguishing(From, To);

    /// <summary>The id of the later edition's pack.</summary>
    public string ToEdition => Distinguishing(To, From);

    /// <summary>The numbers of the clauses and tables whose differences cause it, the chief one first.</summary>
    public IReadOnlyList<string> Clauses => [.. Causes.SelectMany(cause => cause.Provisions).Distinct()];

    internal CheckResult From { get; }

    internal CheckResult To { get; }

    /// <summary>The chief one first; never empty.</summary>
    internal IReadOnlyList<Cause> Causes { get; }

    /// <summary>The case that governs the check under the later edition.</summary>
    internal string? Case => To.FindingOf(Check)?.Case;

    internal string InBrief => $"{Check}: {Before.Word()} → {After.Word()}";

    internal string Editions => $"{FromEdition} → {ToEdition}";

    /// <summary>As "shear: fail → pass, 8.2.4.3, kv 0.10 → 0.15".</summary>
    public override string ToString() => $"{InBrief}, {string.Join("; ", Causes)}";

    internal static IEnumerable<Change> Between(CheckResult from, CheckResult to)
    {
        if (from.Run is null || to.Run is null)
        {
            return [];
        }

        var checks = to.Findings.Concat(from.Findings).Select(finding => finding.Check).Distinct();
        var changed = checks.Where(check => StatusOf(check, from) != StatusOf(check, to));
        return changed.Select(check => new Change(check, from, to));
    }

    private static Status StatusOf(string check, CheckResult result) =>
        result.FindingOf(check)?.Status ?? Status.NotApplicable;

    private static string Distinguishing(CheckResult result, CheckResult other) =>
        result.Editions.Except(other.Editions).FirstOrDefault() ?? result.Editions[0];
}
