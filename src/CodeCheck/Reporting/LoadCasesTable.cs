using CodeCheck.Designs;
using CodeCheck.Formulas;
using CodeCheck.Rulebooks;

namespace CodeCheck.Reporting;

/// <summary>The load cases that govern a design's checks, with what each gives.</summary>
internal static class LoadCasesTable
{
    private const int MostKeptWhole = 8;

    /// <summary>It has no rows for a design with no load cases.</summary>
    public static TableBlock Of(CheckResult result)
    {
        var judged = result.Findings.Where(finding => finding.Status != Status.NotApplicable);
        var designs = judged.Select(finding => finding.Result.Design).Where(design => design.Case is not null);
        var governing = designs.Distinct().OrderBy(design => design != result.Design).ToList();
        var inputs = (result.Design.Member?.Inputs ?? [])
            .Where(input => governing.Exists(each => Shows(each, input)))
            .ToList();
        var columns = inputs.Select(input => TableColumn.Numeric(Heading(result.Ruleset!.Slots[input.Index])));
        var rows = governing.ConvertAll(design => new TableRow([
            design.Case!.Name,
            .. inputs.Select(input => Cell(design, input)),
        ]));
        var all = result.LoadCases?.Count ?? 0;
        var title =
            rows.Count == all
                ? "Load cases"
                : $"Load cases: the {rows.Count} of {Phrases.Number(all)} that govern a check";
        return new TableBlock(title, ["Case", .. columns], rows)
        {
            IsPartOfWorking = true,
            IsKeptWhole = rows.Count <= MostKeptWhole,
        };
    }

    private static bool Shows(BoundDesign design, InputSpec input) =>
        design.Case!.Find(input) is not null && !design.IsSetByActions(input);

    private static Inline Heading(Slot input) =>
        Inline.Of(new SlotSymbol(input), input.Unit.Name.Length == 0 ? "" : $" ({input.Unit.Name})");

    private static Inline Cell(BoundDesign design, InputSpec input)
    {
        var given = design.Inputs[input.Index];
        if (!given.HasValue)
        {
            return "–";
        }

        return input.Kind == Kind.Number
            ? Numbers.Show(input.Unit.FromBase(given.Value.Number))
            : input.Show(given.Value);
    }
}
