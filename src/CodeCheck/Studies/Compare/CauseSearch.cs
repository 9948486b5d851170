using CodeCheck.Engine;
using CodeCheck.Formulas;

namespace CodeCheck.Studies;

/// <summary>
/// Finds the causes of the changes in some designs, and ranks them by undoing each in turn. The runs for that are put
/// off until all the changes are known, so that they go through in cohorts and one run serves all of a design's checks.
/// </summary>
internal sealed class CauseSearch
{
    private const double NoEffect = 1e-9;

    private readonly Dictionary<(Run Before, Run After), RunPair> pairs = [];
    private readonly Dictionary<(RunPair Pair, int Slot), Undoing> undoings = [];

    /// <returns>What gives the causes once <see cref="Finish"/> has run: the chief one first, and never none.</returns>
    public Func<List<Cause>> Start(string check, CheckResult from, CheckResult to)
    {
        var was = from.FindingOf(check);
        var now = to.FindingOf(check);
        if (now is null)
        {
            return () => [new Cause(was!.Source, "check", "made", "withdrawn", [])];
        }

        if (was is null)
        {
            return () => [new Cause(now.Source, "check", null, "made", [])];
        }

        if (was.Result.Design.Case == now.Result.Design.Case)
        {
            return StartInOneCase(was, now);
        }

        // Two load cases differ in more than the rules, so the worse finding's case is run under both editions.
        var design = (CaseFolding.IsWorse(was, now) ? was : now).Result.Design;
        var inOneCase = CohortChecker.Check(new(design, from.Ruleset), new(design, to.Ruleset));
        var areBothRun = Array.TrueForAll(inOneCase, result => result.Run is not null);
        return areBothRun ? Start(check, inOneCase[0], inOneCase[1]) : () => [Causes.InCheck(was, now)];
    }

    public void Finish()
    {
        var byRuleset = undoings.Values.GroupBy(undoing => undoing.Request.Ruleset);
        Probe.RunAll(byRuleset.SelectMany(same => same).Select(undoing => new Probe(undoing.Request, undoing.Take)));
    }

    // One that pulls the other way is a difference, but no cause of this change.
    private static List<Cause> Ranked(List<(Cause Cause, Undoing? Undoing)> suspects, Finding was, Finding now)
    {
        var weighed = suspects.Select(each => (each.Cause, Effect: EffectOf(each.Undoing, was, now)));
        var ranked = weighed.Where(each => each.Effect > -NoEffect).OrderByDescending(each => each.Effect);
        var causes = ranked.Select(each => each.Cause).ToList();
        return causes.Count > 0 ? causes : [Causes.InCheck(was, now)];
    }

    /// <summary>How far the utilisation goes back toward the earlier one.</summary>
    private static double EffectOf(Undoing? undoing, Finding was, Finding now)
    {
        if (undoing is null)
        {
            return 0;
        }

        var later = now.Utilisation!.Value;
        return undoing.Utilisations[now.Check] is { } undone
            ? (undone - later) * Math.Sign(was.Utilisation!.Value - later)
            : double.MaxValue;
    }

    private Func<List<Cause>> StartInOneCase(Finding was, Finding now)
    {
        var pair = PairOf(was.Result.Run!, now.Result.Run!);
        var suspects = Attribution.Of(was, now, pair);
        var canBeRanked = suspects.Count > 1 && was.Utilisation is not null && now.Utilisation is not null;
        var undone = new List<(Cause, Undoing?)>();
        foreach (var suspect in suspects)
        {
            undone.Add((suspect.Cause, canBeRanked && suspect.Slot is { } slot ? Undo(pair, slot, now) : null));
        }

        return () => Ranked(undone, was, now);
    }

    private RunPair PairOf(Run before, Run after)
    {
        if (!pairs.TryGetValue((before, after), out var pair))
        {
            pair = new RunPair(before, after);
            pairs[(before, after)] = pair;
        }

        return pair;
    }

    private Undoing Undo(RunPair pair, int slot, Finding now)
    {
        if (!undoings.TryGetValue((pair, slot), out var undoing))
        {
            var imposed = new Dictionary<int, Value> { [slot] = pair.Earlier[slot] };
            undoing = new Undoing(new CheckRequest(now.Result.Design, pair.After.Ruleset) { Imposed = imposed });
            undoings[(pair, slot)] = undoing;
        }

        undoing.Utilisations[now.Check] = null;
        return undoing;
    }

    /// <summary>The later run with one value put back as it was.</summary>
    private sealed class Undoing(CheckRequest request)
    {
        public CheckRequest Request { get; } = request;

        /// <summary>For each check that asked.</summary>
        public Dictionary<string, double?> Utilisations { get; } = [];

        public void Take(CheckResult result)
        {
            foreach (var finding in result.EachFinding)
            {
                if (Utilisations.ContainsKey(finding.Check))
                {
                    Utilisations[finding.Check] = finding.Utilisation;
                }
            }
        }
    }
}
