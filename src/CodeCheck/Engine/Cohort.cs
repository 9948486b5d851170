using CodeCheck.Rulebooks;

namespace CodeCheck.Engine;

/// <summary>
/// Runs that share a ruleset, and go through one NRules session as one fact. A session costs far more than a run's
/// formulas, so sharing it is what makes a batch quick. The runs share nothing else.
/// </summary>
internal sealed class Cohort(Run[] runs)
{
    /// <summary>Enough to spread a session's cost, and few enough to stay in the processor's cache.</summary>
    public const int MostRuns = 128;

    /// <summary>Tests a clause's condition on every run, as each must know its own answer.</summary>
    public bool AppliesToAny(LinkedClause clause)
    {
        var appliesToAny = false;
        foreach (var run in runs)
        {
            appliesToAny |= run.Applies(clause);
        }

        return appliesToAny;
    }

    /// <summary>Works a clause out for the runs that it applies to.</summary>
    public void Fire(LinkedClause clause)
    {
        foreach (var run in runs)
        {
            if (run.Applies(clause))
            {
                run.Fire(clause);
            }
        }
    }
}
