using CodeCheck.Designs;
using CodeCheck.Reporting;

namespace CodeCheck.Actions;

/// <summary>Says where one element's rows may not be all that it must be checked for.</summary>
/// <param name="rows">Those that are in use.</param>
internal sealed class ForceDoubts(BoundDesign design, Element element, List<ForceRow> rows)
{
    private const string Choose = "Name the strength cases with --cases.";

    public void Raise()
    {
        DoubtTheCases([.. rows.Select(row => row.Case).Distinct().Where(each => each.Use != CaseUse.Service)]);
        foreach (var table in element.Rows.Select(row => row.Table).Distinct())
        {
            DoubtMissingCases(table);
            foreach (var doubt in table.Doubts)
            {
                Doubt(doubt);
            }

            if (table.Layout.CautionFor(design.Member!) is { } caution)
            {
                design.Caution(DesignForces.About, caution);
            }
        }
    }

    private static string Names(IEnumerable<AnalysisCase> cases) =>
        Phrases.FirstOf([.. cases.Select(each => each.Shown).Distinct()]);

    private void Doubt(string message) => design.Doubt(DesignForces.About, message);

    private void DoubtTheCases(List<AnalysisCase> strength)
    {
        if (strength.Count == 0)
        {
            Doubt($"The actions have no strength case for {element}. Export one, or widen --cases.");
        }
        else if (strength.Find(each => each.Use == CaseUse.StrengthUnmarked) is { } unmarked)
        {
            Doubt($"{unmarked.File} does not mark its load combinations, so every case is taken as factored. {Choose}");
        }
        else if (strength.TrueForAll(each => each.IsNamedOtherwise))
        {
            Doubt($"{element} has only {Names(strength)}, which by name is not factored. {Choose}");
        }

        var leftOut = element
            .Rows.Select(row => row.Case)
            .Where(each => each is { Use: CaseUse.LeftOut, IsNamedOtherwise: true });
        if (leftOut.Any())
        {
            Doubt($"{Names(leftOut)} is not marked as a combination and is left out, yet by name it is one. {Choose}");
        }
    }

    // A program gives every element every case, so an export that does not has been filtered.
    private void DoubtMissingCases(ForceTable table)
    {
        var mostElements = table.ElementsByCase.Values.Max(elements => elements.Count);
        var missing = table
            .ElementsByCase.Where(each => each.Key.Use != CaseUse.LeftOut && !each.Value.Contains(element))
            .Where(each => each.Value.Count * 2 >= mostElements)
            .Select(each => each.Key)
            .Where(each => !element.Rows.Exists(row => row.Case.Name == each.Name))
            .ToList();
        if (table.IsExport && missing.Count > 0)
        {
            Doubt($"{element} has no rows for {Names(missing)}, which others have. Export it again, unfiltered.");
        }
    }
}
