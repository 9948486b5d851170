using CodeCheck.Engine;

namespace CodeCheck.Studies;

/// <summary>A run to make, and what to do with its result. Many go through the engine together.</summary>
internal sealed record Probe(CheckRequest Request, Action<CheckResult> Take)
{
    /// <summary>Results are taken in order, and let go a cohort at a time.</summary>
    public static void RunAll(IEnumerable<Probe> probes)
    {
        foreach (var cohort in probes.Chunk(Cohort.MostRuns))
        {
            var results = CohortChecker.Check(Array.ConvertAll(cohort, probe => probe.Request));
            for (var i = 0; i < cohort.Length; i++)
            {
                cohort[i].Take(results[i]);
            }
        }
    }
}
