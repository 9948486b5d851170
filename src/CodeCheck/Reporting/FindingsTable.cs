using CodeCheck.Studies;

namespace CodeCheck.Reporting;

/// <summary>A row for each finding of each result.</summary>
internal static class FindingsTable
{
    private static readonly string[] Headings =
    [
        "id",
        "check",
        "status",
        "utilisation",
        "demand",
        "capacity",
        "unit",
        "standard",
        "clause",
        "confidence",
        "message",
        "source",
        "case",
        "storey",
    ];

    public static DataTable Create() => new("Findings", Headings, Rows);

    private static IEnumerable<List<Entry>> Rows(Outcome outcome) =>
        outcome.DistinctResults.SelectMany(result => result.Findings, Row);

    private static List<Entry> Row(CheckResult result, Finding finding) =>
        [
            result.Id,
            finding.Check,
            Entry.Of(finding.Status),
            Entry.Utilisation(finding),
            Entry.Figure(finding.Demand),
            Entry.Figure(finding.Capacity),
            finding.Unit,
            finding.Standard,
            finding.Clause,
            finding.Confidence,
            finding.Message,
            Provenance.Source(result),
            finding.Case,
            result.Design.Storey,
        ];
}
