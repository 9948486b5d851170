namespace CodeCheck;

/// <summary>How one check came out.</summary>
public enum Status
{
    /// <summary>The check could not be worked out: the design is bad input, or a formula broke.</summary>
    Error,

    /// <summary>The demand is more than the capacity, or there is no capacity.</summary>
    Fail,

    /// <summary>The check needs an input that the design does not give.</summary>
    Incomplete,

    /// <summary>It fails, within a waiver that an engineer has recorded.</summary>
    Waived,

    /// <summary>The demand is at most the capacity.</summary>
    Pass,

    /// <summary>The check does not apply to this design. The finding says why.</summary>
    NotApplicable,
}

/// <summary>How a design came out: the first of these that any of its checks gives.</summary>
public enum Verdict
{
    /// <summary>The design could not be used, or a formula broke.</summary>
    Error,

    /// <summary>A check fails.</summary>
    Fail,

    /// <summary>Nothing fails, but a check needs more inputs.</summary>
    Incomplete,

    /// <summary>Whatever fails is within a waiver.</summary>
    Waived,

    /// <summary>Every check passes or does not apply.</summary>
    Pass,
}

/// <summary>The words that results use for statuses and verdicts.</summary>
internal static class StatusWords
{
    private static readonly string[] Words = ["error", "fail", "incomplete", "waived", "pass", "not-applicable"];

    /// <summary>From best to worst, as summaries list them.</summary>
    public static IReadOnlyList<Verdict> Verdicts { get; } =
    [Verdict.Pass, Verdict.Waived, Verdict.Incomplete, Verdict.Fail, Verdict.Error];

    public static string Word(this Status status) => Words[(int)status];

    public static string Word(this Verdict verdict) => Words[(int)verdict];
}
