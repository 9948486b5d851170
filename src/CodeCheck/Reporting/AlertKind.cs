namespace CodeCheck.Reporting;

/// <summary>A kind of warning that stands beside the verdict, in every study and every format.</summary>
/// <param name="Name">Of its list for programs, and of its column in a spreadsheet.</param>
/// <param name="Label">For a person.</param>
/// <param name="Of">A result's alerts of this kind.</param>
internal sealed record AlertKind(string Name, string Label, Func<CheckResult, IReadOnlyList<Concern>> Of)
{
    /// <summary>Each of these is shown on every page, listed in every record and row, and counted in a batch.</summary>
    public static IReadOnlyList<AlertKind> All { get; } =
    [new("doubts", "Doubt", result => result.Doubts), new("cautions", "Caution", result => result.Cautions)];

    /// <summary>Each message that some results of one design have, once.</summary>
    public IEnumerable<string> Messages(params IEnumerable<CheckResult> results) =>
        results.SelectMany(Of).Select(alert => alert.Message).Distinct();
}
