using CodeCheck.Designs;

namespace CodeCheck.Studies;

/// <summary>Something to do to each design. A study holds no state, so designs can go through it on many threads.</summary>
internal abstract class Study(StudyContext context)
{
    public StudyContext Context { get; } = context;

    /// <summary>How many designs a batch hands over at a time: enough to make cohorts of a mixed register.</summary>
    public virtual int DesignsAtOnce => 512;

    /// <summary>An outcome for each design, in order. They are checked together, but none bears on another.</summary>
    public abstract IReadOnlyList<Outcome> Run(IReadOnlyList<Design> designs);

    public Outcome Run(Design design) => Run([design])[0];
}

/// <summary>The plain check.</summary>
internal sealed class Inspection(StudyContext context) : Study(context)
{
    public override IReadOnlyList<Outcome> Run(IReadOnlyList<Design> designs) =>
        Array.ConvertAll(Context.Check(designs), result => new Outcome([result]));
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
