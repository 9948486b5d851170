using CodeCheck.Formulas;
using CodeCheck.Rulebooks;

namespace CodeCheck.Studies;

/// <summary>
/// Finds the unconfirmed rules and readings that can sway our figure for a slip. Each value that such a rule gives is
/// nudged, and the rule counts if the figure then moves by more than the tolerance.
/// </summary>
internal sealed class UnsureRuleSearch(SheetRun sheet, double tolerance)
{
    // About as far as sources and editions differ on a factor.
    private const double Nudge = 0.25;

    // A wide tolerance must not hide a rule on which the figure plainly rests.
    private const double MostMovementIgnored = 0.01;

    private readonly List<(UnsureRule Rule, Slot Value)> candidates = [.. Candidates(sheet)];
    private readonly HashSet<Slot> swaying = [];

    /// <summary>Once the probes have run. A repeated clause is named once.</summary>
    public List<UnsureRule> Found =>
        [
            .. candidates
                .Where(candidate => swaying.Contains(candidate.Value))
                .Select(candidate => candidate.Rule)
                .DistinctBy(rule => (rule.Provision.File, rule.IsReading)),
        ];

    public List<Probe> Probes()
    {
        var probes = new List<Probe>();
        foreach (var slot in candidates.Select(candidate => candidate.Value).Distinct())
        {
            var others = slot == sheet.Slip.Slot ? [] : OthersFor(slot);
            if (others.Count == 0)
            {
                // It is the figure itself, or cannot be put to the test and so has the benefit of the doubt.
                swaying.Add(slot);
            }

            foreach (var other in others)
            {
                probes.Add(new Probe(sheet.With(slot, other), result => Weigh(slot, result)));
            }
        }

        return probes;
    }

    private static IEnumerable<(UnsureRule Rule, Slot Value)> Candidates(SheetRun sheet)
    {
        var steps = sheet.Steps.ToLookup(step => step.Clause);
        foreach (var clause in sheet.Run.Ruleset.Clauses.Where(sheet.Run.HasFired))
        {
            if (clause.Source.Confidence == Confidence.Unconfirmed)
            {
                foreach (var slot in ValuesToNudge(steps[clause]))
                {
                    yield return (new UnsureRule(clause.Source, clause.Edition, IsReading: false), slot);
                }
            }

            if (clause.Source.HasReading)
            {
                var isNarrowed = clause.Source.ReadingSways is not null;
                foreach (var slot in isNarrowed ? SwayedByReading(clause, sheet) : ValuesToNudge(steps[clause]))
                {
                    yield return (new UnsureRule(clause.Source, clause.Edition, IsReading: true), slot);
                }
            }
        }

        foreach (var slot in sheet.Tables)
        {
            var (table, edition) = slot.Table!.Value;
            if (table.Confidence != Confidence.Unconfirmed)
            {
                continue;
            }

            foreach (var step in sheet.Steps.Where(step => sheet.Run.ReadBy(step.Formula).Contains((ushort)slot.Index)))
            {
                yield return (new UnsureRule(table, edition, IsReading: false), step.Slot);
            }
        }
    }

    // Turning a yes or no round moves the figure however far the design is from the limit that decides it.
    private static List<Slot> ValuesToNudge(IEnumerable<LinkedStep> steps)
    {
        var slots = steps.Select(step => step.Slot).ToList();
        var hasNumbers = slots.Exists(slot => slot.Type.Kind == Kind.Number);
        return hasNumbers ? slots.FindAll(slot => slot.Type.Kind != Kind.YesNo) : slots;
    }

    private static IEnumerable<Slot> SwayedByReading(LinkedClause clause, SheetRun sheet) =>
        sheet
            .Run.Ruleset.AuditRules.Sways.Where(sway => sway.Clause == clause && sheet.Evaluate(sway.When).IsYes)
            .SelectMany(sway => sway.Slots)
            .Where(sheet.DependsOn);

    private List<Value> OthersFor(Slot slot)
    {
        var value = sheet.Run.Values[slot.Index];
        return (slot.Type.Kind, value) switch
        {
            (_, { IsGap: true }) => [],
            (Kind.Number, { Number: not 0 }) =>
            [
                Value.Of(value.Number * (1 - Nudge)),
                Value.Of(value.Number * (1 + Nudge)),
            ],
            (Kind.YesNo, _) => [Value.Of(!value.IsYes)],
            (Kind.Word, _) => [.. slot.Type.Words!.Where(word => word != value.Text).Select(Value.Of)],
            _ => [],
        };
    }

    private void Weigh(Slot nudged, CheckResult result)
    {
        var figure = sheet.Slip.Slot;
        if (sheet.NumberOf(figure) is not { } before || sheet.NumberIn(result, figure) is not { } after)
        {
            return;
        }

        if (Numbers.Below(Math.Min(tolerance, MostMovementIgnored) * Math.Abs(before), Math.Abs(after - before)))
        {
            swaying.Add(nudged);
        }
    }
}
