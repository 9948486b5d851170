using BenchmarkDotNet.Attributes;
using CodeCheck.Designs;
using CodeCheck.Engine;

namespace CodeCheck.Benchmarks;

/// <summary>Time for one design on one core. Each contender works through the same varied, typed inputs.</summary>
[MemoryDiagnoser]
[SimpleJob(warmupCount: 8, iterationCount: 20)]
[MedianColumn]
public class EngineBenchmarks
{
    private const int Designs = 500;

    private readonly Checker checker = Checker.Load();
    private readonly Sleeper[] sleepers = [.. Sleeper.Varied(Designs)];
    private readonly RulesEngineSleeper withGlobals = new(global: true);
    private readonly RulesEngineSleeper withLocals = new(global: false);
    private CheckRequest[] bound = [];
    private CheckRequest[] beams = [];
    private CheckRequest[] columns = [];

    [GlobalSetup]
    public void AssertThatTheContendersAgree()
    {
        bound = Array.ConvertAll(sleepers, sleeper => Bind(sleeper.ToDesign()));
        beams = Varied("beam", (beam, i) => beam.Set("span", 3000 + (10 * i)).Set("lateral_restraint", 3000));
        columns = Varied("column", (column, i) =>
            column.Set("N_star", (10 * i) - 500).Set("M_star_y", 40).Set("effective_length", 2000 + (10 * i))
        );
        for (var i = 0; i < Designs; i++)
        {
            var ours = CohortChecker.Check(bound[i])[0];
            var met = ours.Findings.Select(finding => finding.Status is Status.Pass or Status.NotApplicable).ToArray();
            var plain = PlainSleeper.Check(sleepers[i]);
            if (
                !new[] { plain.Met, withGlobals.Check(sleepers[i]), withLocals.Check(sleepers[i]) }.All(
                    met.SequenceEqual
                )
                || Math.Abs((ours.Values["w_crack"].Value / plain.CrackWidth) - 1) > 1e-9
            )
            {
                throw new InvalidOperationException($"The contenders disagree on {sleepers[i]}.");
            }
        }

        if (
            beams
                .Concat(columns)
                .Any(member => CohortChecker.Check(member)[0].Verdict is not (Verdict.Pass or Verdict.Fail))
        )
        {
            throw new InvalidOperationException("A beam or column is not checked in full.");
        }
    }

    [Benchmark(OperationsPerInvoke = Designs)]
    public int SleeperInPlainCSharp() => sleepers.Count(sleeper => !PlainSleeper.Check(sleeper).Met.Contains(false));

    [Benchmark(OperationsPerInvoke = Designs, Baseline = true)]
    public int SleeperInCodeCheck() => Passing(bound);

    [Benchmark(OperationsPerInvoke = Designs)]
    public int SleeperInCodeCheckOneByOne() => bound.Sum(sleeper => Passing([sleeper]));

    [Benchmark(OperationsPerInvoke = Designs)]
    public int SleeperInRulesEngineWithLocalParams() =>
        sleepers.Count(sleeper => !withLocals.Check(sleeper).Contains(false));

    [Benchmark(OperationsPerInvoke = Designs)]
    public int SleeperInRulesEngineWithGlobalParams() =>
        sleepers.Count(sleeper => !withGlobals.Check(sleeper).Contains(false));

    [Benchmark(OperationsPerInvoke = Designs)]
    public int BeamInCodeCheck() => Passing(beams);

    [Benchmark(OperationsPerInvoke = Designs)]
    public int ColumnInCodeCheck() => Passing(columns);

    private static int Passing(CheckRequest[] members) =>
        CohortChecker.Check(members).Count(result => result.Verdict == Verdict.Pass);

    private CheckRequest[] Varied(string member, Func<Design, int, Design> vary) =>
        [
            .. Enumerable
                .Range(0, Designs)
                .Select(i =>
                    Bind(
                        vary(
                            checker
                                .Rulebook.Member(member)
                                .Example.Aggregate(new Design(member), (design, entry) =>
                                    design.Set(entry.Key, entry.Value.Scalar!)
                                ),
                            i
                        )
                    )
                ),
        ];

    private CheckRequest Bind(Design design) =>
        checker.Request(Binder.Bind(checker.Rulebook, design, [], []), ["as36002018a2"]);
}
