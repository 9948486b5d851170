using CodeCheck.Engine;
using CodeCheck.Formulas;
using CodeCheck.Rulebooks;

namespace CodeCheck.Studies;

/// <summary>Our rules, run as far as one slip with some of the sheet's earlier figures in place of ours.</summary>
internal sealed class SheetRun
{
    private readonly CheckRequest request;
    private readonly Trace trace;

    public SheetRun(Claim slip, CheckRequest request, CheckResult result)
    {
        Slip = slip;
        this.request = request;
        Run = RunIn(result)!;
        trace = Trace.Of(Run, slip.Slot);
    }

    public Claim Slip { get; }

    public Run Run { get; }

    /// <summary>The tables that the figure depends on.</summary>
    public IEnumerable<Slot> Tables => Run.Ruleset.Slots.Tables.Where(trace.Has);

    /// <summary>The steps that the figure depends on, with its own. A figure from the sheet ends its branch.</summary>
    public IEnumerable<LinkedStep> Steps =>
        trace
            .Slots.Append(Slip.Slot.Index)
            .Where(slot => !request.Imposed!.ContainsKey(slot))
            .Select(Run.DefinitionOf)
            .OfType<LinkedStep>()
            .Distinct();

    /// <summary>Whether the figure is this value, or is worked out from our figure for it.</summary>
    public bool DependsOn(Slot value) =>
        value == Slip.Slot || (trace.Has(value) && !request.Imposed!.ContainsKey(value.Index));

    public bool DependsOn(InputSpec input) => trace.Slots.Exists(slot => Run.Ruleset.Slots[slot].Input == input);

    public Value Evaluate(Formula formula) => formula.Evaluate(new Frame(Run.Values));

    /// <summary>The same run with one value replaced.</summary>
    public CheckRequest With(Slot slot, Value value) =>
        request with
        {
            Imposed = new Dictionary<int, Value>(request.Imposed!) { [slot.Index] = value },
        };

    /// <summary>The same run with one input changed.</summary>
    public CheckRequest With(InputSpec input, Value value) =>
        request with
        {
            Design = request.Design.With(input, value),
        };

    /// <summary>What another run gives for a number; null if it gives none.</summary>
    public double? NumberIn(CheckResult result, Slot slot) =>
        RunIn(result)?.Values[slot.Index] is { Object: null } value ? value.Number : null;

    /// <summary>What this run gives for a number; null if it gives none.</summary>
    public double? NumberOf(Slot slot) => Run.Values[slot.Index] is { Object: null } value ? value.Number : null;

    // Where the rules split a design, a change may make another case govern, whose figures are not the sheet's.
    private Run? RunIn(CheckResult result) =>
        (result.Cases.FirstOrDefault(each => each.Run?.Case == Slip.Result.Run!.Case) ?? result).Run;
}
