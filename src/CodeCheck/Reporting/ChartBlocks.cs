namespace CodeCheck.Reporting;

/// <summary>Lines through some points. A format may have room for only the first few lines, and then says so.</summary>
internal sealed record LineChartBlock(ChartAxis Across, string UpTitle, IReadOnlyList<ChartLine> Lines) : Block
{
    /// <summary>How to read the chart.</summary>
    public string Caption { get; init; } = "";
}

/// <param name="Categories">For an axis of words: the word at 0, at 1, and so on. Null for an axis of numbers.</param>
internal sealed record ChartAxis(string Name, string Unit, IReadOnlyList<string>? Categories);

internal sealed record ChartLine(string Label, IReadOnlyList<ChartPoint> Points);

/// <param name="Up">Null where there is no value, which breaks the line.</param>
internal sealed record ChartPoint(double Across, double? Up);

/// <summary>A batch at a glance: its verdicts, the checks that fail, and how hard its designs are worked.</summary>
/// <param name="Failing">Commonest first.</param>
internal sealed record VerdictChartsBlock(
    IReadOnlyList<(Verdict Verdict, int Count)> Verdicts,
    IReadOnlyList<(string Check, int Count)> Failing,
    UtilisationCounts Utilisations
) : Block;

/// <summary>How many designs have their governing check in each tenth of utilisation.</summary>
internal sealed class UtilisationCounts
{
    /// <summary>The last takes every design that is beyond the others.</summary>
    public const int Bins = 16;

    public const int BinsWithinLimit = 10;

    private readonly int[] counts = new int[Bins];

    public IReadOnlyList<int> Counts => counts;

    public void Add(CheckResult result)
    {
        if (result.Verdict == Verdict.Error || result.Governing is not { } governing)
        {
            return;
        }

        // The judgement, and never the rounding, decides which side of 1 a design falls.
        var tenth = Math.Ceiling(governing.Severity * BinsWithinLimit) - 1;
        var bin = governing.IsOverstressed
            ? Math.Clamp(tenth, BinsWithinLimit, Bins - 1)
            : Math.Clamp(tenth, 0, BinsWithinLimit - 1);
        counts[(int)bin]++;
    }
}
