using CodeCheck.Designs;
using CodeCheck.Reporting;

namespace CodeCheck.Studies;

/// <summary>What a study found for one design.</summary>
public abstract class Outcome
{
    internal Outcome(params IReadOnlyList<CheckResult> judged) => Judged = judged;

    /// <summary>The check that stands for the design. Its errors say why a design could not be used.</summary>
    public CheckResult Result => Judged[^1];

    /// <summary>The results that count in a batch, ending with <see cref="Result"/>. One may follow itself.</summary>
    internal IReadOnlyList<CheckResult> Judged { get; }

    internal IReadOnlyList<CheckResult> DistinctResults => Judged.Count == 1 ? Judged : [.. Judged.Distinct()];

    /// <summary>All that the answer leans on, which may be more than is counted.</summary>
    internal virtual IReadOnlyList<CheckResult> EveryResult => DistinctResults;

    internal BoundDesign Design => Result.Design;

    /// <summary>It needs a reader's attention before any design that merely fails.</summary>
    internal virtual bool IsUrgent => false;

    internal bool IsRepeat(int index) => index > 0 && Judged[index] == Judged[index - 1];

    internal abstract DesignPage Show(Detail detail);

    /// <summary>Null when the verdict says it all.</summary>
    internal virtual RegisterEntry? ShowInRegister() => null;
}
