namespace CodeCheck.Reporting;

/// <summary>How much a format has room for.</summary>
internal enum Detail
{
    /// <summary>What fits on a screen of text.</summary>
    Brief,

    /// <summary>What a calculation sheet holds.</summary>
    Full,
}

/// <summary>What a study has to show a person about one design.</summary>
internal sealed record DesignPage
{
    /// <summary>What kind of document it is: "Calculation sheet".</summary>
    public required string Kind { get; init; }

    /// <summary>The results that its answer comes from, whose rules its title names.</summary>
    public required IReadOnlyList<CheckResult> Results { get; init; }

    /// <summary>Those, and any that could not be used. Their errors and alerts stand beside the answer.</summary>
    public IReadOnlyList<CheckResult> EveryResult
    {
        get => field ?? Results;
        init;
    }

    /// <summary>The design's id and the answer on one line, for a format that has no title block.</summary>
    public required Inline Headline { get; init; }

    /// <summary>The answer as it stands under a title block, with the chief banner last.</summary>
    public required IReadOnlyList<Banner> Banners { get; init; }

    public required IReadOnlyList<Block> Blocks { get; init; }

    /// <summary>The editions to name under the headline; by default, those of all the results.</summary>
    public IReadOnlyList<string> Editions
    {
        get => field ?? [.. Results.SelectMany(result => result.Editions).Distinct()];
        init;
    }
}

/// <summary>An answer in a few large words, and a sentence that qualifies it.</summary>
internal sealed record Banner(Tone Tone, Inline Words, Inline Sentence)
{
    public static Banner Of(Verdict verdict, Inline sentence) =>
        new(verdict.ToTone(), verdict.Word().ToUpperInvariant(), sentence);
}

/// <summary>What a study has to show a person about a whole batch.</summary>
/// <param name="Kind">What kind of document it is: "Summary of checks".</param>
/// <param name="Sentence">What the headline does not say; empty when there is nothing.</param>
internal sealed record BatchPage(string Kind, Tone Tone, string Sentence, IReadOnlyList<Block> Blocks);

/// <summary>What a study says of one design in a list of many.</summary>
/// <param name="SortKey">What the list is sorted by, in a study that gives no verdicts.</param>
internal sealed record RegisterEntry(Inline Headline, string Remark, double? SortKey = null);
