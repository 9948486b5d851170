using CodeCheck.Designs;
using CodeCheck.Rulebooks;

namespace CodeCheck.Engine;

/// <summary>What is remembered of all of a design's load cases, when the runs of only a few are kept.</summary>
internal sealed class LoadCaseRecord
{
    private readonly List<CasePoint> points = [];

    // For each doubt and caution, how many cases raised it, and the last that did.
    private readonly Dictionary<Remark, (int Count, BoundDesign Case)> raised = new(ReferenceEqualityComparer.Instance);
    private readonly HashSet<Remark> undecided = new(ReferenceEqualityComparer.Instance);

    public IReadOnlyList<CasePoint> Points => points;

    public int Count => points.Count;

    public void Add(CheckResult loadCase)
    {
        var run = loadCase.Run!;
        var plotted = Array.ConvertAll(run.Ruleset.PlottedSlots, slot =>
            run.Values[slot.Index] is { Object: null } value ? value.Number : double.NaN
        );
        var isOverstressed = loadCase.Governing is { IsOverstressed: true, Source.Check.Source.IsStrength: true };
        points.Add(new CasePoint(isOverstressed, plotted));
    }

    /// <summary>Whether the run raises something that no earlier one did.</summary>
    public bool NoteRemarks(CheckResult result)
    {
        var run = result.Run!;
        var hasNews = false;
        for (var i = 0; i < run.Remarks.Count; i++)
        {
            var remark = run.Remarks[i].Remark.Source;
            hasNews |= !raised.TryGetValue(remark, out var earlier);
            if (earlier.Case != result.Design)
            {
                raised[remark] = (earlier.Count + 1, result.Design);
            }
        }

        for (var i = 0; i < run.UndecidedDoubts.Count; i++)
        {
            hasNews |= undecided.Add(run.UndecidedDoubts[i].Doubt.Source);
        }

        return hasNews;
    }

    /// <summary>"In the case ULS1 and 3 others: "; empty for what every case raises.</summary>
    public string Whereabouts(Remark remark, CheckResult first)
    {
        var others = raised[remark].Count - 1;
        return others switch
        {
            _ when others + 1 == Count => "",
            0 => $"In the case {first.Case}: ",
            1 => $"In the case {first.Case} and 1 other: ",
            _ => $"In the case {first.Case} and {others:N0} others: ",
        };
    }
}

/// <param name="Plotted">For each of <see cref="Ruleset.PlottedSlots"/>, its number or NaN.</param>
internal sealed record CasePoint(bool IsOverstressed, double[] Plotted);
