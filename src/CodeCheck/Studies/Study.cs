using CodeCheck.Designs;

namespace CodeCheck.Studies;

/// <summary>Something to do to each design. A study holds no state, so designs can go through it on many threads.</summary>
internal abstract class Study(Call call)
{
    public Call Call { get; } = call;

    public abstract Outcome Run(Design design);
}

/// <summary>The plain check.</summary>
internal sealed class Inspection(Call call) : Study(call)
{
    public override Outcome Run(Design design) => new([Call.Check(design)]);
}

/// <summary>What a study found for one design.</summary>
/// <param name="Results">One; or, in a comparison, one for each edition asked for, in order. Two names for one edition share a result.</param>
internal sealed record Outcome(IReadOnlyList<CheckResult> Results)
{
    /// <summary>The result that decides the exit code.</summary>
    public CheckResult Result => Results[^1];

    public BoundDesign Design => Result.Design;

    /// <summary>Of a comparison: between each edition and the next.</summary>
    public IReadOnlyList<Change> Changes { get; init; } = [];

    /// <summary>Of an audit, in reading order.</summary>
    public IReadOnlyList<Claim> Claims { get; init; } = [];

    /// <summary>Of a solve: one for each combination of the varied inputs, the last varying fastest.</summary>
    public IReadOnlyList<Solution> Solutions { get; init; } = [];
}
