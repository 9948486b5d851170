using System.Globalization;
using CodeCheck.Formulas;
using CodeCheck.Reporting;
using CodeCheck.Rulebooks;

namespace CodeCheck.Studies;

/// <summary>Marks each design's claimed figures against ours, and finds where a departure starts.</summary>
public sealed class AuditStudy : Study
{
    private const double UsualPercent = 1;
    private const double GreatestPercent = 50;

    // As a fraction.
    private readonly double tolerance;

    /// <summary>A figure agrees within 1 % of ours, or within the rounding of its last printed digit.</summary>
    public AuditStudy(Checker checker)
        : this(checker, UsualPercent) { }

    /// <summary>A figure agrees within a percentage of ours, or within the rounding of its last digit.</summary>
    /// <exception cref="CodeCheckException">The percentage is not from 0 to 50.</exception>
    public AuditStudy(Checker checker, double tolerancePercent)
        : this(new StudyContext(checker, [], []), tolerancePercent.ToString("R", CultureInfo.InvariantCulture)) { }

    /// <param name="tolerance">A percentage, as typed; null for the usual one.</param>
    internal AuditStudy(StudyContext context, string? tolerance = null)
        : base(context) => this.tolerance = (tolerance is null ? UsualPercent : ReadPercent(tolerance)) / 100;

    internal override bool TakesSheets => true;

    /// <summary>Audits one design. Bad input gives a result with errors, not a throw.</summary>
    public AuditOutcome Run(Design design) => (AuditOutcome)RunOne(design);

    internal override IReadOnlyList<Outcome> Run(IReadOnlyList<Design> designs) =>
        Array.ConvertAll(Context.Check(designs), Examine);

    internal override Tally StartTally() => new AuditTally(tolerance);

    internal override DataTable MainTable(bool withCaveats) => AuditTables.Designs(withCaveats);

    internal override IReadOnlyList<DataTable> AllTables() =>
        [MainTable(withCaveats: true), AuditTables.Claims(), FindingsTable.Create()];

    internal override IReadOnlyList<RecordList> RecordLists() => [AuditRecords.Results];

    private static double ReadPercent(string text)
    {
        if (Numbers.TryParse(text.TrimEnd('%', ' '), out var percent) && percent is >= 0 and <= GreatestPercent)
        {
            return percent;
        }

        throw new CodeCheckException(
            $"--tolerance takes a percentage from 0 to 50, such as 2 or 2%, and {Spelling.Quote(text)} is not one."
        );
    }

    private AuditOutcome Examine(CheckResult result)
    {
        var claimingCases = result.Design.Whole?.Cases.Where(each => each.Claims.Count > 0).ToList() ?? [];
        if (result.Run is null || result.Design.Claims.Count + claimingCases.Count == 0)
        {
            return new AuditOutcome(result, [], tolerance);
        }

        var audit = new DesignAudit(result, OtherEditions(result.Ruleset!), tolerance);
        List<Claim> marked = [.. audit.MarkTheDesigns(), .. claimingCases.SelectMany(audit.MarkThoseOf)];
        return new AuditOutcome(
            audit.Problems.Count > 0 ? result.WithErrors(audit.Problems) : result,
            marked,
            tolerance
        );
    }

    /// <summary>The same rules with one standard under each of its other published editions.</summary>
    private IEnumerable<(Pack Pack, Ruleset Ruleset)> OtherEditions(Ruleset ruleset)
    {
        foreach (var edition in ruleset.Editions)
        {
            var packs = Context.Rulebook.Editions.Of(edition.Pack.Standard);
            foreach (var pack in packs.Where(pack => pack != edition.Pack && !pack.IsDraft))
            {
                var swapped = ruleset.Editions.Select(kept => kept == edition ? pack : kept.Pack);
                var other = Context.Rulebook.RulesetFor(ruleset.Member, [.. swapped]);
                if (other.Fault is null)
                {
                    yield return (pack, other);
                }
            }
        }
    }
}
