using CodeCheck.Rulebooks;

namespace CodeCheck.Reporting;

/// <summary>A line for each of a result's findings.</summary>
internal sealed record ChecksBlock(CheckResult Result, string Title) : Block
{
    /// <summary>A check to single out in place of the governing one.</summary>
    public MarkedCheck? Marked { get; init; }
}

/// <param name="Check">Null to single out none.</param>
/// <param name="Reason">Why it matters: "sets the limit".</param>
internal sealed record MarkedCheck(string? Check, string Reason);

/// <summary>The drawings that the result's member declares. A brief format leaves them out.</summary>
internal sealed record DrawingsBlock(CheckResult Result) : Block;

/// <summary>The inputs of some results of one design. A brief format leaves them out.</summary>
internal sealed record InputsBlock(IReadOnlyList<CheckResult> Results) : Block
{
    /// <summary>Inputs that differ from one result to the next, and so are shown elsewhere.</summary>
    public IReadOnlyList<InputSpec> LeftOut { get; init; } = [];
}

/// <summary>All of a result's working, clause by clause. A brief format leaves it out.</summary>
internal sealed record WorkingBlock(CheckResult Result, string Title = "Working") : Block
{
    /// <summary>The clauses to mark as changed.</summary>
    public IReadOnlyCollection<LinkedClause> Changed { get; init; } = [];
}

/// <summary>The working of a few values, each under a heading of the study's.</summary>
internal sealed record WorkedValuesBlock(string Title, IReadOnlyList<WorkedValue> Values) : Block;

/// <param name="Step">Null for an input, which has no working.</param>
internal sealed record WorkedValue(Inline Heading, Badge Badge, CheckResult Result, LinkedStep? Step, string Remark);

/// <summary>What some results of one design lean on, each said once: defaults, unconfirmed rules, and so on.</summary>
internal sealed record CaveatsBlock(IReadOnlyList<CheckResult> Results) : Block
{
    /// <summary>The study's answer owes nothing to the design's waivers.</summary>
    public bool IgnoresWaivers { get; init; }

    /// <summary>The results have different inputs, so no one result's notes and settings hold for them all.</summary>
    public bool InputsVary { get; init; }
}
