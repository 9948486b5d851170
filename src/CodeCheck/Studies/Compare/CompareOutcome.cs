using CodeCheck.Reporting;

namespace CodeCheck.Studies;

/// <summary>One design under several editions. Its <see cref="Outcome.Result"/> is that of the last.</summary>
public sealed class CompareOutcome : Outcome
{
    internal CompareOutcome(IReadOnlyList<CheckResult> results, List<Change> changes)
        : base(results)
    {
        Changes = changes.FindAll(change => !change.IsMovement);
        Movements = changes.FindAll(change => change.IsMovement);
    }

    /// <summary>One for each edition, in order. Two names in a row for one edition share a result.</summary>
    public IReadOnlyList<CheckResult> Results => Judged;

    /// <summary>Between each edition and the next.</summary>
    public IReadOnlyList<Change> Changes { get; }

    /// <summary>The checks that keep their status, but whose utilisation moves enough to matter.</summary>
    internal IReadOnlyList<Change> Movements { get; }

    internal IEnumerable<Change> ChangesAndMovements => Changes.Concat(Movements);

    internal override DesignPage Show(Detail detail)
    {
        var wasRun = Results.Any(result => result.Run is not null);
        return wasRun ? new ComparePage(this).Show(detail) : ResultPage.Of(Result, detail);
    }

    internal override RegisterEntry ShowInRegister()
    {
        var verdicts = Inline.Join(" → ", Results.Select(result => (Inline)result.Verdict));
        var changes = ChangesAndMovements.Select(change => $"{change.InBrief} ({string.Join(", ", change.Clauses)})");
        return new RegisterEntry(verdicts, string.Join("; ", changes));
    }
}
