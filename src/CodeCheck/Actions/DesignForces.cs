using CodeCheck.Designs;
using CodeCheck.Reporting;

namespace CodeCheck.Actions;

/// <summary>Finds one design's rows in an analysis, and says what is amiss with them.</summary>
internal sealed class DesignForces(Analysis analysis, BoundDesign design)
{
    public const string About = "actions";
    private const int MostFaults = 5;

    /// <summary>A case for each of its rows that is in use.</summary>
    public List<LoadCase> Cases()
    {
        var elements = FindElements();
        design.Elements = elements;
        design.Problems.AddRange(elements.SelectMany(element => element.Faults).Take(MostFaults));
        var cases = new List<LoadCase>();
        foreach (var element in elements)
        {
            var rows = element.Rows.FindAll(row => row.Case.Use != CaseUse.LeftOut);
            new ForceDoubts(design, element, rows).Raise();
            var place = elements.Count > 1 ? $", {element}" : "";

            // An export repeats a station at a point load, and in an envelope that has lost its marks.
            var repeats = rows.CountBy(Position).Where(each => each.Value > 1).Select(each => each.Key).ToHashSet();
            cases.AddRange(
                rows.Select(row => CaseOf(row, element, place, row.Table.IsExport && repeats.Contains(Position(row))))
            );
        }

        foreach (var doubt in analysis.Doubts)
        {
            design.Doubt(About, doubt);
        }

        return cases;
    }

    private static (ForceTable, AnalysisCase, string, string) Position(ForceRow row) =>
        (row.Table, row.Case, row.Step, row.Station);

    private static LoadCase CaseOf(ForceRow row, Element element, string place, bool isRepeated)
    {
        var step = row.Step.Length > 0 ? $" {row.Step}" : "";
        var station = row.Station.Length > 0 ? $" at {row.Station}" : "";
        return new LoadCase(
            row.Case.Shown + step + place + station,
            row.Table.Place with
            {
                Line = row.Line,
            },
            row.Fields()
        )
        {
            Station = new Station(element, row.Distance),
            IsService = row.Case.Use == CaseUse.Service,
            Envelope = row.IsOfEnvelope || isRepeated ? row.Case.Name : null,
            Diagram = row.Table.HasDistances && !row.IsOfEnvelope ? row.Case.Name + step : null,
        };
    }

    private List<Element> FindElements()
    {
        var names = design.ElementNames is { } list
            ? ElementList.Split(list, name => analysis.Called(name).Count > 0).ToList()
            : [design.Id];
        var found = new List<Element>();
        var missing = new List<string>();
        foreach (var name in names)
        {
            var namesakes = analysis.Called(name);
            foreach (var storey in StoreysAmong(namesakes))
            {
                var onIt = namesakes.Where(element => IsOn(element, storey)).ToList();
                found.AddRange(onIt);
                if (onIt.Count == 0)
                {
                    missing.Add(storey is null ? name : $"{name} on {storey}");
                }
            }
        }

        if (missing.Count > 0 || names.Count == 0)
        {
            design.Doubt(About, $"The actions have no rows for {Phrases.FirstOf(missing)}. {Remedy(names)}");
        }

        return [.. found.Distinct()];
    }

    private static bool IsOn(Element element, string? storey) =>
        storey is null || element.Storey.Length == 0 || Analysis.Key(element.Storey) == Analysis.Key(storey);

    /// <summary>One mark may serve a list of storeys. Null stands for every storey.</summary>
    private List<string?> StoreysAmong(IReadOnlyList<Element> namesakes)
    {
        bool IsAStorey(string name) => namesakes.Any(element => IsOn(element, name));

        List<string?> listed = design.Storey is null ? [] : [.. ElementList.Split(design.Storey, IsAStorey)];
        return listed.Count > 0 ? listed : [null];
    }

    private string Remedy(List<string> names)
    {
        var elsewhere = names.SelectMany(analysis.Called).Select(element => element.Storey).Distinct().ToList();
        elsewhere.Remove("");
        return design.Storey is not null && elsewhere.Count > 0
            ? $"They have it on {Phrases.FirstOf(elsewhere)}. Give the storey as they name it."
            : "Give the design the id that the analysis uses, or list its elements under 'elements'.";
    }
}
