using System.Runtime.InteropServices;
using CodeCheck.Rulebooks;

namespace CodeCheck.Studies;

/// <summary>A design at one value of the input being solved for. A waiver is a decision about one design, so here a waived check counts as failing.</summary>
internal sealed class Probe(CheckResult result, HashSet<LinkedClause> checks, HashSet<string> judgeable)
{
    public CheckResult Result { get; } = result;

    public List<Finding> Findings { get; } = [.. result.Findings.Where(finding => checks.Contains(finding.Source))];

    public Finding? Worst =>
        Blocking.MaxBy(finding => finding.Status == Status.Incomplete ? 0 : finding.Utilisation ?? double.MaxValue);

    public bool Passes => Result.Errors.Count == 0 && !Blocking.Any();

    /// <summary>The checks that stand in the way, or the inputs that are refused.</summary>
    public List<string> Obstacles =>
        [.. Blocking.Select(finding => finding.Check), .. Result.Errors.Select(problem => problem.Input ?? "")];

    public string WhyNot =>
        Result.Errors.Count > 0
            ? "the design cannot be used"
            : string.Join(
                " and ",
                Blocking.Select(finding =>
                    $"{finding.Check} {(finding.Status == Status.Incomplete ? "is incomplete" : "fails")}"
                )
            );

    /// <summary>Alike for two values at which the rules take the same branches.</summary>
    public int Path
    {
        get
        {
            var hash = default(HashCode);
            hash.AddBytes(MemoryMarshal.AsBytes(Result.Run!.AllReads()));
            return hash.ToHashCode();
        }
    }

    private IEnumerable<Finding> Blocking =>
        Findings.Where(finding =>
            finding.Judgement.Status == Status.Fail
            || (finding.Status == Status.Incomplete && judgeable.Contains(finding.Check))
        );
}
