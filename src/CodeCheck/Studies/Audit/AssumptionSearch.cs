using CodeCheck.Designs;
using CodeCheck.Engine;
using CodeCheck.Formulas;
using CodeCheck.Rulebooks;

namespace CodeCheck.Studies;

/// <summary>Tries each option and each known shortcut alone, to see whether it gives a slip's figure.</summary>
/// <param name="agreeing">The sheet's earlier figures that are right, which an assumption must not contradict.</param>
internal sealed class AssumptionSearch(Claim slip, IReadOnlyList<Claim> agreeing, double tolerance)
{
    private const string OptionsGroup = "Options";

    private readonly List<(OtherAssumption Assumption, double Miss)> found = [];

    /// <summary>Once the probes have run. Of several for one input or value, the nearest stands for the rest.</summary>
    public List<OtherAssumption> Found =>
        [
            .. found
                .GroupBy(each => (each.Assumption.IsShortcut, each.Assumption.Name))
                .Select(same => same.MinBy(each => each.Miss).Assumption),
        ];

    public IEnumerable<Probe> Probes(SheetRun sheet) => ShortcutProbes(sheet).Concat(OptionProbes(sheet));

    // An input that the design states is a fact, unless it only picks a method.
    private static bool IsOpen(InputSpec input, BoundDesign design)
    {
        var tookDefault = design.Inputs[input.Index].Origin == Origin.NotGiven && input.ShownDefault is not null;
        return tookDefault || input.Group == OptionsGroup;
    }

    private static IEnumerable<Value> ChoicesOf(InputSpec input)
    {
        IReadOnlyList<string> texts = input.Kind switch
        {
            Kind.YesNo => ["yes", "no"],
            Kind.Word or Kind.Number => input.Choices,
            _ => [],
        };
        foreach (var text in texts)
        {
            var value = InputParser.Parse(input, text, null, Commas.Thousands, out var fault);
            if (fault is null)
            {
                yield return value;
            }
        }
    }

    private IEnumerable<Probe> ShortcutProbes(SheetRun sheet)
    {
        foreach (var shortcut in sheet.Run.Ruleset.AuditRules.Shortcuts)
        {
            var isInPlay = sheet.Run.HasFired(shortcut.Clause) && sheet.DependsOn(shortcut.Slot);
            if (!isInPlay || !sheet.Evaluate(shortcut.When).IsYes)
            {
                continue;
            }

            var value = sheet.Evaluate(shortcut.Formula);
            if (!value.IsGap && !value.SameAs(sheet.Run.Values[shortcut.Slot.Index]))
            {
                var assumption = new OtherAssumption(IsShortcut: true, shortcut.Slot.Name, shortcut.Text);
                yield return Trying(assumption, sheet.With(shortcut.Slot, value), sheet);
            }
        }
    }

    private IEnumerable<Probe> OptionProbes(SheetRun sheet)
    {
        foreach (var input in sheet.Run.Ruleset.Member.Inputs)
        {
            if (!IsOpen(input, slip.Result.Design) || !sheet.DependsOn(input))
            {
                continue;
            }

            var ours = sheet.Run.Values[input.Index];
            foreach (var value in ChoicesOf(input).Where(value => !value.SameAs(ours)))
            {
                var text = $"“{input.Title}” as {input.Show(value)}, where we have {input.Show(ours)}";
                var assumption = new OtherAssumption(IsShortcut: false, input.Name, text);
                yield return Trying(assumption, sheet.With(input, value), sheet);
            }
        }
    }

    private Probe Trying(OtherAssumption assumption, CheckRequest request, SheetRun sheet) =>
        new(request, result => Weigh(assumption, result, sheet));

    private void Weigh(OtherAssumption assumption, CheckResult result, SheetRun sheet)
    {
        var figure = sheet.NumberIn(result, slip.Slot);
        if (slip.AgreesWith(figure, tolerance) && !agreeing.Any(earlier => IsContradicted(earlier, result, sheet)))
        {
            found.Add((assumption, Math.Abs(figure!.Value - slip.Figure)));
        }
    }

    private bool IsContradicted(Claim earlier, CheckResult result, SheetRun sheet)
    {
        var figure = sheet.NumberIn(result, earlier.Slot);
        return figure != sheet.NumberOf(earlier.Slot) && !earlier.AgreesWith(figure, tolerance);
    }
}
