namespace CodeCheck.Reporting;

/// <summary>The page of one plain result. Any study falls back on it for a design that cannot be used.</summary>
internal static class ResultPage
{
    public static DesignPage Of(CheckResult result, Detail detail)
    {
        var errorsSayAll = result.Run is null && detail == Detail.Brief;
        return new DesignPage
        {
            Kind = "Calculation sheet",
            Results = [result],
            Headline = Inline.Of(result.Verdict, "  ", new Strong(result.Label), ": ", Phrases.Governs(result)),
            Banners = [Banner.Of(result.Verdict, Sentence(result))],
            Blocks = errorsSayAll
                ? []
                : [.. Calculation(new ChecksBlock(result, "Checks")), new CaveatsBlock([result])],
        };
    }

    /// <summary>A result's checks, and all that proves them.</summary>
    public static IEnumerable<Block> Calculation(ChecksBlock checks) =>
        [
            checks,
            LoadCasesTable.Of(checks.Result),
            new DrawingsBlock(checks.Result),
            new InputsBlock([checks.Result]),
            new WorkingBlock(checks.Result),
        ];

    private static string Sentence(CheckResult result)
    {
        var governs = $"{Phrases.Capital(Phrases.Governs(result))}.";
        var unconfirmed = result.Unconfirmed.Count;
        return unconfirmed == 0
            ? governs
            : $"{governs} It uses {Phrases.Count(unconfirmed, "unconfirmed rule")}, listed at the end.";
    }
}
