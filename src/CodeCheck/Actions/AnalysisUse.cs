using CodeCheck.Reporting;

namespace CodeCheck.Actions;

/// <summary>What a batch took from an analysis, and what it left.</summary>
internal sealed class AnalysisUse(Analysis analysis, IReadOnlySet<Element> taken)
{
    private const int MostElementsNamed = 200;

    private readonly List<string> untaken =
    [
        .. analysis.Elements.Where(element => !taken.Contains(element)).Select(element => element.ToString()),
    ];

    private List<string> Strength => CasesThat(CaseUse.Strength, CaseUse.StrengthUnmarked);

    public NotesBlock Show()
    {
        var tables = analysis.Tables.Select(table => $"{table.Place with { Line = 0 }}, as {table.Layout.Title}");
        List<string> lines =
        [
            $"{Phrases.Count(analysis.RowCount, "row")} from {string.Join("; ", tables.Distinct())}.",
            .. Listed("Strength cases", Strength),
            .. Listed("Service cases", CasesThat(CaseUse.Service)),
            .. Listed("Cases left out", CasesThat(CaseUse.LeftOut)),
            .. Listed("Not read", analysis.NotRead),
        ];
        if (untaken.Count > 0)
        {
            var names = Phrases.FirstOf(untaken, MostElementsNamed);
            lines.Add($"No design takes {Phrases.Count(untaken.Count, "element")}: {names}.");
        }

        return new NotesBlock("Actions", lines);
    }

    public void WriteFields(IFieldWriter fields)
    {
        fields.StartObject("actions");
        fields.Put("rows", analysis.RowCount);
        fields.Put("strength_cases", Strength);
        fields.Put("service_cases", CasesThat(CaseUse.Service));
        fields.Put("cases_left_out", CasesThat(CaseUse.LeftOut));
        fields.Put("elements", analysis.Elements.Count);
        fields.Put("elements_not_taken", untaken);
        fields.Put("not_read", analysis.NotRead);
        fields.EndObject();
    }

    private static IEnumerable<string> Listed(string label, List<string> names) =>
        names.Count == 0 ? [] : [$"{label}: {Phrases.FirstOf(names)}."];

    private List<string> CasesThat(params CaseUse[] uses) =>
        [.. analysis.Cases.Where(each => uses.Contains(each.Use)).Select(each => each.Shown).Distinct()];
}
