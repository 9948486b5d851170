using CodeCheck.Designs;
using CodeCheck.Formulas;
using CodeCheck.Rulebooks;

namespace CodeCheck.Engine;

/// <summary>Checks any mix of designs, by gathering those that share a ruleset into cohorts.</summary>
internal static class CohortChecker
{
    /// <summary>A result for each request, in the same order.</summary>
    public static CheckResult[] Check(params IReadOnlyList<CheckRequest> requests)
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
            var runner = Runner.For(ruleset);
            foreach (var cohort in positions.Chunk(Cohort.MostRuns))
            {
                var runs = Array.ConvertAll(cohort, i => runner.Start(requests[i].Design, requests[i].Imposed));
                runner.Fire(runs);
                for (var i = 0; i < cohort.Length; i++)
                {
                    results[cohort[i]] = ResultOf(requests[cohort[i]].Design, runs[i]);
                }
            }
        }

        return results;
    }

    private static List<Problem> ProblemsOf(CheckRequest request)
    {
        var design = request.Design;
        if (request.Ruleset is null)
        {
            return request.Problem is null ? design.Problems : [.. design.Problems, request.Problem];
        }

        return design.Waivers.Count == 0
            ? design.Problems
            : [.. design.Problems, .. UnknownWaivers(design, request.Ruleset)];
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
