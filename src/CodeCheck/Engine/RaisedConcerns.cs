using CodeCheck.Rulebooks;

namespace CodeCheck.Engine;

/// <summary>
/// Puts into words the doubts and cautions that the rules raise. What several cases raise is said once.
/// </summary>
internal static class RaisedConcerns
{
    public static IReadOnlyList<Concern> Doubts(CheckResult result)
    {
        List<Concern>? doubts = result.Design.Doubts.Count > 0 ? [.. result.Design.Doubts] : null;
        Add(ref doubts, result, RemarkKind.Doubt);
        for (var i = 0; i < result.Cases.Count; i++)
        {
            if (result.Cases[i].Run is { UndecidedDoubts.Count: > 0 } run && !WaitsOnAnInput(result))
            {
                AddUndecided(ref doubts, run);
            }
        }

        return doubts ?? (IReadOnlyList<Concern>)[];
    }

    /// <param name="concerns">It is made when first needed, as most designs have none.</param>
    public static void Add(ref List<Concern>? concerns, CheckResult result, RemarkKind kind)
    {
        for (var i = 0; i < result.Cases.Count; i++)
        {
            var run = result.Cases[i].Run;
            for (var j = 0; j < run?.Remarks.Count; j++)
            {
                var remark = run.Remarks[j].Remark.Source;
                if (remark.Kind != kind || (result.LoadCases is not null && Has(concerns, remark)))
                {
                    continue;
                }

                var whereabouts = result.LoadCases?.Whereabouts(remark, result.Cases[i]);
                AddOnce(ref concerns, new Concern(remark.About, whereabouts + run.Fill(remark.Text), remark.Text));
            }
        }
    }

    // Each load case has its own figures, and one stands for them all.
    private static bool Has(List<Concern>? concerns, Remark remark) =>
        concerns is not null && concerns.Exists(other => other.About == remark.About && other.Topic == remark.Text);

    // Where a check already calls for an input, one more call would say nothing.
    private static bool WaitsOnAnInput(CheckResult result) =>
        result.Findings.Any(finding => finding.Status <= Status.Incomplete);

    // A doubt that cannot be ruled out is one all the same.
    private static void AddUndecided(ref List<Concern>? doubts, Run run)
    {
        foreach (var (doubt, gap) in run.UndecidedDoubts.OrderBy(each => each.Doubt.When.Index))
        {
            var about = doubt.Source.About;
            var message = $"A doubt about {about} cannot be ruled out: {run.Fill(gap.Describe())}.";
            AddOnce(ref doubts, new Concern(about, message));
        }
    }

    private static void AddOnce(ref List<Concern>? concerns, Concern concern)
    {
        concerns ??= [];
        foreach (var other in concerns)
        {
            if (other.Message == concern.Message)
            {
                return;
            }
        }

        concerns.Add(concern);
    }
}
