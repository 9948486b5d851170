namespace CodeCheck.Formulas;

/// <summary>Why there is no value. Where two gaps meet in one formula, the later kind in this list wins.</summary>
internal enum GapKind
{
    /// <summary>A rule says that whatever needs this does not apply.</summary>
    NotApplicable,

    /// <summary>An optional input left out, a dash in a table, or a value whose clause does not apply.</summary>
    Absent,

    /// <summary>More must be known: usually an input.</summary>
    Incomplete,

    /// <summary>A rule says that whatever needs this fails.</summary>
    Fails,

    /// <summary>A look-up beyond its table.</summary>
    OutsideTable,

    /// <summary>The formula cannot be evaluated.</summary>
    Broken,
}

/// <summary>Stands where a value would be, and travels through formulas to the checks that need it.</summary>
/// <param name="Needs">The inputs that would fill the gap.</param>
/// <param name="Origin">The formula in which an error arose.</param>
internal sealed record Gap(GapKind Kind, string Reason, IReadOnlyList<string> Needs, string? Origin = null)
{
    /// <summary>For a check that does not apply: that is only because an optional input is left out.</summary>
    public bool IsLeftOut { get; init; }

    public bool IsError => Kind >= GapKind.OutsideTable;

    public static Gap Of(GapKind kind, string reason) => new(kind, reason, []);

    public static Gap Broken(string reason) => Of(GapKind.Broken, reason);

    public static Gap Missing(string input) => new(GapKind.Incomplete, "", [input]);

    /// <summary>
    /// The graver of two operands' gaps; missing inputs add up, so that the user learns of all at once.
    /// </summary>
    public static Gap Worse(Gap? a, Gap? b)
    {
        if (a is null || b is null || ReferenceEquals(a, b))
        {
            return a ?? b!;
        }

        if (a.Kind != GapKind.Incomplete || b.Kind != GapKind.Incomplete)
        {
            return a.Kind >= b.Kind ? a : b;
        }

        var reason = a.Reason.Length > 0 ? a.Reason : b.Reason;
        var addsNothing = reason == a.Reason && b.Needs.All(a.Needs.Contains);
        return addsNothing ? a : new Gap(GapKind.Incomplete, reason, [.. a.Needs.Union(b.Needs)]);
    }

    public string Describe()
    {
        if (Needs.Count == 0)
        {
            return Origin is null ? Reason : $"{Reason}, in {Origin}";
        }

        var needs = "needs " + string.Join(", ", Needs);
        return Reason.Length == 0 ? needs : $"{Reason}; {needs}";
    }
}
