using CodeCheck.Formulas;

namespace CodeCheck.Studies;

/// <summary>A check whose status differs between two editions.</summary>
public sealed class Change
{
    /// <summary>A utilisation that moves by more than this fraction of itself is reported.</summary>
    internal const double LeastMovement = 0.05;

    // Utilisations are shown to two places, and 0.020 to 0.022 is no news.
    private const double LeastShownMovement = 0.01;

    private readonly Func<List<Cause>> findCauses;

    private Change(string check, CheckResult from, CheckResult to, CauseSearch search)
    {
        Check = check;
        From = from;
        To = to;
        findCauses = search.Start(check, from, to);
    }

    /// <summary>The check's id.</summary>
    public string Check { get; }

    /// <summary>Under the earlier edition. A check that an edition does not have is not applicable there.</summary>
    public Status Before => StatusOf(Was);

    /// <summary>Under the later edition.</summary>
    public Status After => StatusOf(Now);

    /// <summary>The id of the earlier edition's pack.</summary>
    public string FromEdition => Distinguishing(From, To);

    /// <summary>The id of the later edition's pack.</summary>
    public string ToEdition => Distinguishing(To, From);

    /// <summary>The numbers of the clauses and tables whose differences cause it, the chief one first.</summary>
    public IReadOnlyList<string> Clauses => [.. Causes.SelectMany(cause => cause.Provisions).Distinct()];

    internal CheckResult From { get; }

    internal CheckResult To { get; }

    /// <summary>The chief one first; never empty.</summary>
    internal IReadOnlyList<Cause> Causes { get; private set; } = [];

    /// <summary>Only its utilisation moves. Such a one is never among an outcome's public changes.</summary>
    internal bool IsMovement => Before == After;

    /// <summary>Null under an edition that does not have the check.</summary>
    internal Finding? Was => From.FindingOf(Check);

    internal Finding? Now => To.FindingOf(Check);

    internal bool Rises => Now?.Utilisation > Was?.Utilisation;

    /// <summary>"fail → pass"; or for a movement, "0.70 → 0.99".</summary>
    internal string FromAndTo =>
        IsMovement ? $"{Was!.ShownUtilisation} → {Now!.ShownUtilisation}" : $"{Before.Word()} → {After.Word()}";

    /// <summary>The case that governs the check under the later edition.</summary>
    internal string? Case => Now?.Case;

    internal string InBrief => $"{Check}: {FromAndTo}";

    internal string Editions => $"{FromEdition} → {ToEdition}";

    /// <summary>As "shear: fail → pass, 8.2.4.3, kv 0.10 → 0.15".</summary>
    public override string ToString() => $"{InBrief}, {string.Join("; ", Causes)}";

    /// <summary>Changes of status, and movements. Each needs <see cref="TakeCauses"/> after the search.</summary>
    internal static IEnumerable<Change> Between(CheckResult from, CheckResult to, CauseSearch search)
    {
        if (from.Run is null || to.Run is null)
        {
            yield break;
        }

        foreach (var check in to.Findings.Concat(from.Findings).Select(finding => finding.Check).Distinct())
        {
            var was = from.FindingOf(check);
            var now = to.FindingOf(check);
            if (StatusOf(was) != StatusOf(now) || HasMoved(was, now))
            {
                yield return new Change(check, from, to, search);
            }
        }
    }

    internal void TakeCauses() => Causes = findCauses();

    // How far a design is inside an edition's scope says nothing of its safety.
    private static bool HasMoved(Finding? was, Finding? now)
    {
        if (was?.Utilisation is not { } before || now?.Utilisation is not { } after || now.Source.Check!.Source.IsScope)
        {
            return false;
        }

        var movement = Math.Abs(after - before);
        return Numbers.Below(LeastMovement * Math.Abs(before), movement)
            && Numbers.AtMost(LeastShownMovement, movement);
    }

    private static Status StatusOf(Finding? finding) => finding?.Status ?? Status.NotApplicable;

    private static string Distinguishing(CheckResult result, CheckResult other) =>
        result.Editions.Except(other.Editions).FirstOrDefault() ?? result.Editions[0];
}
