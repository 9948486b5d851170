using CodeCheck.Designs;
using CodeCheck.Formulas;
using CodeCheck.Rulebooks;

namespace CodeCheck.Engine;

/// <summary>Gathers what the person who signs a result must know: what the rules say, and what the engine saw.</summary>
internal sealed class Cautions
{
    private readonly CheckResult result;
    private readonly BoundDesign design;
    private readonly List<Concern> cautions;

    private Cautions(CheckResult result)
    {
        this.result = result;
        design = result.Design;
        cautions = [.. design.Cautions];
    }

    public static List<Concern> Of(CheckResult result)
    {
        var gathered = new Cautions(result);
        if (result.Run is not null)
        {
            gathered.AddWaivers();
            gathered.cautions.AddRange(result.Raised(RemarkKind.Caution));
            gathered.AddSkippedChecks();
            gathered.AddChecksLeftOut();
            gathered.AddEstimates();
            gathered.AddInputs();
        }

        return gathered.cautions;
    }

    private void Add(string about, string message, string? topic = null) =>
        cautions.Add(new Concern(about, message, topic));

    private void AddWaivers()
    {
        foreach (var finding in result.Findings)
        {
            if (finding is { Status: Status.Waived, Waiver: { } waiver })
            {
                var limit = Numbers.Show(waiver.UpTo);
                var reason = waiver.Reason.TrimEnd('.');
                Add(
                    finding.Check,
                    $"{finding.Check} fails at {finding.ShownUtilisation}, and is waived up to {limit}: {reason}.",
                    "waiver"
                );
            }
        }
    }

    private void AddSkippedChecks()
    {
        if (result.Ruleset!.SkippedChecks is [var first, ..] skipped)
        {
            Add(first, $"Not checked, as your own rules lack what they need: {string.Join(", ", skipped)}.");
        }
    }

    private void AddChecksLeftOut()
    {
        string? first = null;
        var list = "";
        foreach (var finding in result.Findings)
        {
            if (finding.Judgement.Gap is { IsLeftOut: true } gap)
            {
                list += $"{(first is null ? "" : "; ")}{finding.Check} ({finding.Result.Run!.Fill(gap.Reason)})";
                first ??= finding.Check;
            }
        }

        if (first is not null)
        {
            Add(first, $"Left out for lack of an input: {list}.", "left out");
        }
    }

    private void AddEstimates()
    {
        if (!result.HasEstimate)
        {
            return;
        }

        var said = new HashSet<Estimate>();
        foreach (var finding in result.Findings.Where(finding => finding.Status != Status.NotApplicable))
        {
            foreach (var estimate in finding.Estimates.Where(said.Add))
            {
                Add(estimate.Input, $"{finding.Result.Run!.Fill(estimate.Description)}.", estimate.Description);
            }
        }
    }

    private void AddInputs()
    {
        var inputs = design.Member!.Inputs;
        var isUsed = new bool[inputs.Count];
        foreach (var each in result.Cases)
        {
            InputUsage.Mark(each.Run!, isUsed);
        }

        string? firstAssumed = null;
        var assumed = "";
        for (var i = 0; i < isUsed.Length; i++)
        {
            var input = inputs[i];
            if (design.Inputs[i].Origin != Origin.NotGiven)
            {
                AddGiven(input, design.Inputs[i], isUsed[i]);
            }
            else if (input.HasUnsafeDefault && isUsed[i])
            {
                assumed += $"{(firstAssumed is null ? "" : ", ")}{input.Name} = {input.ShownDefault}";
                firstAssumed ??= input.Name;
            }
        }

        if (firstAssumed is not null)
        {
            Add(firstAssumed, $"Assumed, and unsafe if it is not so: {assumed}.");
        }
    }

    private void AddGiven(InputSpec input, Given given, bool isUsed)
    {
        if (given.Source is { } option)
        {
            var value = given.HasValue ? input.Show(given.Value) : "none";
            var effect = isUsed ? "" : ", and is not used";
            Add(input.Name, $"{input.Name} = {value} comes from {option}, not from the design{effect}.");
        }
        else if (!isUsed && given.Origin == Origin.Design && input.Gives.Count == 0)
        {
            Add(input.Name, $"{input.Name} is given as {input.Show(given.Value)}, and is not used for this design.");
        }
    }
}
