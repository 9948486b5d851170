namespace CodeCheck.Formats.Reports;

/// <summary>What a report says about itself, and how much it holds.</summary>
public sealed class ReportOptions
{
    /// <summary>Give every design in full, however many there are, as <c>--details</c> does.</summary>
    public bool Details { get; init; }

    /// <summary>The job's name or number, for a title block.</summary>
    public string? Job { get; init; }

    /// <summary>What the caller knows and the designs do not say, for a title block.</summary>
    internal string? Caution { get; init; }

    internal Letterhead? Letterhead { get; init; }

    internal DateOnly Date { get; } = DateOnly.FromDateTime(DateTime.Now);

    /// <summary>The text goes to a terminal that wants colour.</summary>
    internal bool Colour { get; init; }

    internal int Threads { get; init; } = Environment.ProcessorCount;

    internal CancellationToken Cancel { get; init; }

    internal IBatchProgress? Progress { get; set; }
}
