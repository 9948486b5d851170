using CodeCheck.Designs;
using CodeCheck.Engine;
using CodeCheck.Rulebooks;

namespace CodeCheck.Studies;

/// <summary>Has one design's claims marked, each in the load case that it belongs to.</summary>
internal sealed class DesignAudit(
    CheckResult result,
    IEnumerable<(Pack Pack, Ruleset Ruleset)> otherEditions,
    double tolerance
)
{
    /// <summary>The claims that could not be read.</summary>
    public List<Problem> Problems { get; } = [];

    /// <summary>
    /// Those that name no case are for the governing one. But a sheet works each check in its own worst case, so a
    /// figure that is right there is no slip, and one that can be explained only there is marked there.
    /// </summary>
    public List<Claim> MarkTheDesigns()
    {
        var fields = result.Design.Claims;
        if (result.LoadCases is null)
        {
            return Mark(result, fields, Problems);
        }

        var claims = Mark(Alone(result.Design), fields, Problems);
        var markedElsewhere = new Dictionary<BoundDesign, List<Claim>>();
        for (var i = 0; i < claims.Count; i++)
        {
            var claim = claims[i];
            if (
                claim.Status == ClaimStatus.Agrees
                || CaseThatUses(claim.Slot) is not { } other
                || other == result.Design
            )
            {
                continue;
            }

            if (!markedElsewhere.TryGetValue(other, out var marked))
            {
                marked = Mark(Alone(other), fields, problems: []);
                markedElsewhere[other] = marked;
            }

            if (marked.Find(each => each.Name == claim.Name) is { } there && IsFairer(there, claim))
            {
                claims[i] = there;
            }
        }

        return claims;
    }

    public List<Claim> MarkThoseOf(BoundCase loadCase) =>
        Mark(Alone(result.Design.Whole!.In(loadCase)), loadCase.Claims, Problems);

    private static bool IsFairer(Claim there, Claim here)
    {
        var isExplainedOnlyThere = here.IsSlip && here.Explanations.Count == 0 && there.Explanations.Count > 0;
        var hidesNothing = there.IsUnsafeSlip || !here.IsUnsafeSlip;
        return there.Status == ClaimStatus.Agrees || (isExplainedOnlyThere && hidesNothing);
    }

    private CheckResult Alone(BoundDesign inOneCase) => Checker.Check(inOneCase, result.Ruleset!);

    /// <summary>The case of the most used strength check that depends on a value.</summary>
    private BoundDesign? CaseThatUses(Slot slot) =>
        result
            .Findings.Where(finding => finding.Source.Check!.Source.IsStrength)
            .Where(finding => Trace.Of(finding.Result.Run!, [finding.Source]).Has(slot))
            .MaxBy(finding => finding.Severity)
            ?.Result.Design;

    private List<Claim> Mark(CheckResult ours, IReadOnlyList<Field> fields, List<Problem> problems)
    {
        var reader = new ClaimReader(ours, fields, otherEditions.Select(other => other.Ruleset));
        problems.AddRange(reader.Problems);
        return new Examiner(ours, otherEditions, tolerance).Mark(reader.Claims);
    }
}
