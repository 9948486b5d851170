using CodeCheck.Designs;
using CodeCheck.Engine;
using CodeCheck.Formulas;
using CodeCheck.Rulebooks;

namespace CodeCheck.Studies;

/// <summary>
/// Finds the end of the first unbroken run of passing values from an input's safe end. Passing need not be monotonic, so it walks a survey of
/// the range and looks closer wherever a fail could hide between two passes: where the rules take another branch, and where a utilisation peaks.
/// </summary>
internal sealed class LimitSearch(
    BoundDesign design,
    Ruleset ruleset,
    InputSpec input,
    HashSet<LinkedClause> checks,
    bool greatest,
    CancellationToken cancel
)
{
    private const double PeakWorthClimbing = 0.7;
    private const int GlanceEvery = 8;

    private readonly Dictionary<long, Probe> probes = [];
    private readonly Func<BoundDesign, Run> sweep = Runner.For(ruleset).SweepOf(input).From(design);

    // A check that can be judged at some values must be judged at the answer: growing out of what a rule covers is not passing it.
    private readonly HashSet<string> judgeable = [];
    private Ladder ladder = null!;

    /// <param name="step">What to round the answer to, in base units; 0 for the input's usual step.</param>
    public Solution Solve(double step)
    {
        ladder = new Ladder(input, greatest, input.Unit.FromBase(step));
        var survey = ladder.Survey();
        foreach (var rung in survey.Where((_, i) => i % GlanceEvery == 0 || i == survey.Count - 1))
        {
            judgeable.UnionWith(
                At(rung)
                    .Findings.Where(finding => finding.Judgement.Status is Status.Pass or Status.Fail)
                    .Select(finding => finding.Check)
            );
        }

        var start = survey.FindIndex(rung => At(rung).Passes);
        if (start < 0 && Between(survey) is { } hidden)
        {
            survey = [.. survey.Append(hidden).Order()];
            start = survey.IndexOf(hidden);
        }

        var solution = start < 0 ? NothingPasses() : Answered(survey, start, input.Unit.FromBase(step));
        return solution with { Input = input, IsGreatest = greatest };
    }

    private Probe At(long rung) =>
        probes.TryGetValue(rung, out var known) ? known : probes[rung] = Try(ladder[rung], sweep);

    private Probe Try(double value, Func<BoundDesign, Run>? shortcut)
    {
        cancel.ThrowIfCancellationRequested();
        return new Probe(
            Checker.Check(design.With(input, Value.Of(input.Unit.ToBase(value))), ruleset, sweep: shortcut),
            checks,
            judgeable
        );
    }

    private string Show(double value) => input.Unit.Label(Numbers.Show(value, 10));

    /// <summary>A narrow passing run can lie between two neighbours that fail for different reasons.</summary>
    private long? Between(List<long> survey) =>
        survey.Zip(survey.Skip(1), Between).FirstOrDefault(found => found is not null);

    private long? Between(long low, long high)
    {
        if (high - low < 2 || At(low).Obstacles.Intersect(At(high).Obstacles).Any())
        {
            return null;
        }

        var middle = low + ((high - low) / 2);
        return At(middle).Passes ? middle : Between(low, middle) ?? Between(middle, high);
    }

    /// <summary>The first rung after a passing <paramref name="low"/>, as far as <paramref name="high"/>, that is found not to pass.</summary>
    private long? FirstFail(long low, long high)
    {
        if (high - low < 2 || (At(high).Passes && At(low).Path == At(high).Path))
        {
            return At(high).Passes ? null : high;
        }

        var middle = low + ((high - low) / 2);
        return FirstFail(low, middle) ?? FirstFail(middle, high);
    }

    private long? FailAtPeak(long low, long middle, long high)
    {
        for (var check = 0; check < At(middle).Findings.Count; check++)
        {
            double Use(long rung) => At(rung).Passes ? At(rung).Findings[check].Utilisation ?? 0 : double.MaxValue;

            var (left, peak, right) = (low, middle, high);
            bool IsPeak() =>
                Use(peak) >= Math.Max(Use(left), Use(right))
                && Use(peak) > Math.Max(PeakWorthClimbing, Math.Min(Use(left), Use(right)));
            while (IsPeak() && right - left > 2 && At(peak).Passes)
            {
                var next = peak - left > right - peak ? (left + peak) / 2 : (peak + right + 1) / 2;
                (left, peak, right) = (Use(next) > Use(peak), next < peak) switch
                {
                    (true, true) => (left, next, peak),
                    (true, false) => (peak, next, right),
                    (false, true) => (next, peak, right),
                    _ => (left, peak, next),
                };
            }

            if (!At(peak).Passes)
            {
                return FirstFail(left, peak);
            }
        }

        return null;
    }

    private Solution Answered(List<long> survey, int start, double step)
    {
        long? fail = null;
        for (var i = start + 1; i < survey.Count && fail is null; i++)
        {
            fail = FirstFail(survey[i - 1], survey[i]);
            var lastPass = fail - 1 ?? survey[i];
            fail = (
                i - 2 >= start && lastPass > survey[i - 1] ? FailAtPeak(survey[i - 2], survey[i - 1], lastPass) : null
            ) ?? fail;
        }

        var first = start == 0 ? survey[0] : FirstPass(survey[start - 1], survey[start]);
        var limit = ladder[(fail ?? (ladder.Last + 1)) - 1];
        var value =
            step == 0 || input.Choices.Count > 0
                ? limit
                : Numbers.Tidy(
                    (greatest ? Math.Floor(Numbers.Tidy(limit / step)) : Math.Ceiling(Numbers.Tidy(limit / step)))
                        * step
                );
        var answer = Try(value, shortcut: null);
        var beyond = fail is { } rung ? At(rung) : null;
        var leftOut = answer
            .Findings.Where(finding => finding.Status == Status.Incomplete)
            .Select(finding => finding.Check)
            .ToList();
        if (!answer.Passes || (greatest ? value < ladder[first] : value > ladder[first]))
        {
            return new Solution(Answer.Nothing, answer.Result)
            {
                Governing = beyond?.Worst?.Check,
                Remark = $"No multiple of {Show(step)} passes: the limit is {Show(limit)}.",
            };
        }

        if (
            answer.Findings.FindAll(finding =>
                finding.Source.Check!.Source.IsStrength && finding.Status != Status.NotApplicable
            )
                is [var unmade, ..] strength
            && beyond?.Worst is null
            && strength.TrueForAll(finding => finding.Status == Status.Incomplete)
        )
        {
            return new Solution(Answer.Nothing, answer.Result)
            {
                LeftOut = leftOut,
                Remark = $"No strength check could be judged, so there is no answer. {unmade.Explanation}",
            };
        }

        if (
            beyond?.Worst is null
            && !probes.Values.Any(probe =>
                probe.Passes
                && probe.Findings.Any(finding => finding.Status == Status.Pass && !finding.Source.Check!.Source.IsScope)
            )
        )
        {
            return new Solution(Answer.Nothing, answer.Result)
            {
                LeftOut = leftOut,
                Remark = "None of the checks could be judged, so there is no answer.",
            };
        }

        string?[] remarks =
        [
            beyond is not null ? null
            : first == 0
                ? $"The whole plausible range passes, as far as {Show(limit)}: nothing that was checked limits {input.Name}."
            : $"The rest of the plausible range passes, as far as {Show(limit)}.",
            beyond?.Result.Errors is [var error, ..] ? $"Beyond it the design cannot be used: {error.Detail}" : null,
            beyond?.Worst is { Status: Status.Incomplete } unjudged
                ? $"Beyond it {unjudged.Check} is incomplete. {unjudged.Explanation}"
                : null,
            first > 0
                ? $"It passes only {(greatest ? "from" : "up to")} {Show(ladder[first])}: {(greatest ? "below" : "above")} that, {At(first - 1).WhyNot}."
                : null,
        ];
        return new Solution(beyond is null ? Answer.WholeRange : Answer.Limit, answer.Result)
        {
            Value = value,
            Governing = beyond?.Worst?.Check,
            LeftOut = leftOut,
            Remark = string.Join(" ", remarks.OfType<string>()),
        };
    }

    private long FirstPass(long fails, long passes)
    {
        while (passes - fails > 1)
        {
            var middle = fails + ((passes - fails) / 2);
            (fails, passes) = At(middle).Passes ? (fails, middle) : (middle, passes);
        }

        return passes;
    }

    private Solution NothingPasses()
    {
        var usable = probes
            .OrderBy(probe => probe.Key)
            .Select(probe => probe.Value)
            .Where(probe => probe.Result.Errors.Count == 0)
            .ToList();
        if (usable.Count == 0)
        {
            return new Solution(Answer.Error, At(0).Result);
        }

        var inScope = usable.FindAll(probe =>
            !probe.Findings.Any(finding => finding.IsOverstressed && finding.Source.Check!.Source.IsScope)
        )
            is { Count: > 0 } some
            ? some
            : usable;
        var always = inScope.Select(probe => probe.Obstacles).Aggregate((common, next) => [.. common.Intersect(next)]);
        var best = inScope.MinBy(probe => probe.Worst!.Severity)!;
        return new Solution(Answer.Nothing, best.Result)
        {
            Governing = always.Count > 0 ? always[0] : best.Worst!.Check,
            Remark =
                always.Count > 0
                    ? $"{string.Join(" and ", always)} {(always.Count == 1 ? "fails" : "fail")} whatever the {input.Name}."
                    : $"No {input.Name} passes every check at once: at best, {best.WhyNot}.",
        };
    }
}
