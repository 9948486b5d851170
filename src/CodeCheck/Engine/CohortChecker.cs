using CodeCheck.Designs;
using CodeCheck.Formulas;
using CodeCheck.Rulebooks;

namespace CodeCheck.Engine;

/// <summary>Checks any mix of designs, by gathering those that share a ruleset into cohorts.</summary>
internal static class CohortChecker
{
    // Load cases go through this many at a time, so that memory does not grow with their number.
    private const int CasesAtOnce = Cohort.MostRuns;

    /// <summary>A result for each request, in the same order.</summary>
    public static CheckResult[] Check(params IReadOnlyList<CheckRequest> requests) =>
        requests.Any(HasLoadCases) ? CheckInLoadCases(requests) : CheckEach(requests);

    private static bool HasLoadCases(CheckRequest request) =>
        request is { Ruleset: not null, Design: { Cases.Count: > 0, Problems.Count: 0 } };

    private static CheckResult[] CheckInLoadCases(IReadOnlyList<CheckRequest> requests)
    {
        var results = new CheckResult[requests.Count];
        LoadCaseFold? fold = null;
        foreach (var chunk in OneForEachLoadCase(requests).Chunk(CasesAtOnce))
        {
            var found = CheckEach(Array.ConvertAll(chunk, each => each.Request));
            foreach (var (position, result) in chunk.Select(each => each.Position).Zip(found))
            {
                var request = requests[position];
                if (!HasLoadCases(request))
                {
                    results[position] = result;
                    continue;
                }

                fold ??= new LoadCaseFold(request.Design, request.Ruleset!);
                fold.Add(result);
                if (fold.HasEveryCase)
                {
                    results[position] = fold.Finish();
                    fold = null;
                }
            }
        }

        return results;
    }

    private static IEnumerable<(int Position, CheckRequest Request)> OneForEachLoadCase(
        IReadOnlyList<CheckRequest> requests
    )
    {
        foreach (var (position, request) in requests.Index())
        {
            if (!HasLoadCases(request))
            {
                yield return (position, request);
                continue;
            }

            foreach (var loadCase in request.Design.Cases)
            {
                yield return (position, request with { Design = request.Design.In(loadCase) });
            }
        }
    }

    private static CheckResult[] CheckEach(IReadOnlyList<CheckRequest> requests)
    {
        var results = new CheckResult[requests.Count];
        var positionsByRuleset = new Dictionary<Ruleset, List<int>>();
        for (var i = 0; i < requests.Count; i++)
        {
            var request = requests[i];
            var problems = ProblemsOf(request);
            if (request.Ruleset is null || problems.Count > 0)
            {
                results[i] = new CheckResult(request.Design, request.Ruleset, null, problems);
            }
            else if (positionsByRuleset.TryGetValue(request.Ruleset, out var positions))
            {
                positions.Add(i);
            }
            else
            {
                positionsByRuleset[request.Ruleset] = [i];
            }
        }

        foreach (var (ruleset, positions) in positionsByRuleset)
        {
            foreach (var cohort in positions.Chunk(Cohort.MostRuns))
            {
                var found = CheckCohort(Runner.For(ruleset), Array.ConvertAll(cohort, i => requests[i]));
                for (var i = 0; i < cohort.Length; i++)
                {
                    results[cohort[i]] = found[i];
                }
            }
        }

        return results;
    }

    private static CheckResult[] CheckCohort(Runner runner, CheckRequest[] requests)
    {
        var plainRuns = Array.ConvertAll(requests, request => runner.Start(request));
        runner.Fire(plainRuns);

        // The rules may split a design into cases, which then go through as a cohort of their own.
        var cases = new List<Run>?[requests.Length];
        for (var i = 0; i < requests.Length; i++)
        {
            var request = requests[i];
            var wanted = plainRuns[i].CasesWanted;
            cases[i] = wanted.Count == 0 ? null : [.. wanted.Select(ruleCase => runner.Start(request, ruleCase))];
        }

        foreach (var cohort in cases.OfType<List<Run>>().SelectMany(runs => runs).Chunk(Cohort.MostRuns))
        {
            runner.Fire(cohort);
        }

        var results = new CheckResult[requests.Length];
        for (var i = 0; i < results.Length; i++)
        {
            var design = requests[i].Design;
            results[i] = cases[i] is { } runs ? ResultOfCases(design, runs) : ResultOf(design, plainRuns[i]);
        }

        return results;
    }

    private static CheckResult ResultOfCases(BoundDesign design, List<Run> runs)
    {
        var results = CaseFolding.WithoutNegligible(runs).ConvertAll(run => ResultOf(design, run));
        return results.Find(result => result.Run is null) ?? new CheckResult(results);
    }

    private static List<Problem> ProblemsOf(CheckRequest request)
    {
        var design = request.Design;
        if (request.Ruleset is null)
        {
            return request.Problem is null ? design.Problems : [.. design.Problems, request.Problem];
        }

        var problems = design.Problems;
        for (var i = 0; i < design.Inputs.Length; i++)
        {
            if (
                design.Inputs[i].Value.Object is Bars bars
                && UnknownBars(design, request.Ruleset, i, bars) is { } problem
            )
            {
                problems = [.. problems, problem];
            }
        }

        return design.Waivers.Count == 0 ? problems : [.. problems, .. UnknownWaivers(design, request.Ruleset)];
    }

    private static Problem? UnknownBars(BoundDesign design, Ruleset ruleset, int index, Bars bars)
    {
        var input = ruleset.Member.Inputs[index];
        var fault = ruleset.Catalogue.FaultIn(input, bars);
        return fault is null ? null : design.ProblemAt(design.Inputs[index].Line, fault, input.Name);
    }

    private static IEnumerable<Problem> UnknownWaivers(BoundDesign design, Ruleset ruleset)
    {
        foreach (var waiver in design.Waivers)
        {
            if (!ruleset.HasCheck(waiver.Check))
            {
                var message = $"{Spelling.Quote(waiver.Check)} is {ruleset.NotACheck(waiver.Check)}";
                yield return design.ProblemAt(waiver.Line, message, "waivers");
            }
        }
    }

    // Somebody else's figures may well break a requirement, and their consequences are wanted all the same.
    private static CheckResult ResultOf(BoundDesign design, Run run) =>
        run.Refusals.Count == 0 || run.Imposed is not null
            ? new CheckResult(design, run.Ruleset, run, [])
            : new CheckResult(design, run.Ruleset, null, Refusals(design, run));

    private static List<Problem> Refusals(BoundDesign design, Run run)
    {
        var problems = new List<Problem>();
        foreach (var refusal in run.Refusals.DistinctBy(refusal => refusal.Input))
        {
            var input = run.Ruleset.Member.FindInput(refusal.Input);
            var line = input is null ? 0 : design.Inputs[input.Index].Line;
            problems.Add(design.ProblemAt(line, run.Fill(refusal.Message), refusal.Input));
        }

        return problems;
    }
}
