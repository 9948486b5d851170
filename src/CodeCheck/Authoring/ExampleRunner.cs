using CodeCheck.Engine;
using CodeCheck.Formulas;
using CodeCheck.Rulebooks;

namespace CodeCheck.Authoring;

/// <param name="Faults">Empty when it passes.</param>
internal sealed record ExampleResult(Pack Pack, Clause Clause, Example Example, IReadOnlyList<Problem> Faults);

/// <summary>Runs one of a clause's examples through the engine.</summary>
internal sealed class ExampleRunner
{
    private const double Tolerance = 0.001;
    private const double ToleranceAtZero = 1e-12;
    private const int ShownDigits = 6;

    private readonly Ruleset ruleset;
    private readonly List<Problem> faults = [];

    private ExampleRunner(Ruleset ruleset) => this.ruleset = ruleset;

    /// <summary>Every example of every clause that is in force under a pack, whichever pack its file is in.</summary>
    public static IEnumerable<ExampleResult> Run(Rulebook rulebook, Pack pack)
    {
        foreach (var clause in rulebook.EditionOf(pack).Clauses)
        {
            foreach (var example in clause.Examples)
            {
                var faults = FaultsOf(rulebook, pack, clause, example);
                if (!example.Source.File.IsUsers)
                {
                    faults = faults.ConvertAll(fault => WithItsInputs(fault, example));
                }

                yield return new ExampleResult(pack, clause, example, faults);
            }
        }
    }

    // The user cannot open a shipped example, so a line number would tell them nothing.
    private static Problem WithItsInputs(Problem fault, Example example)
    {
        var given = example.Given.Select(entry => $"{entry.Key} = {entry.Value.Scalar ?? "nothing"}").ToList();
        var inputs = given.Count == 0 ? "no inputs" : string.Join(", ", given);
        return new Problem(new Place(null), $"The built-in example with {inputs}: {fault.Message}");
    }

    private static List<Problem> FaultsOf(Rulebook rulebook, Pack pack, Clause clause, Example example)
    {
        var member = example.Member ?? clause.Members[0];
        if (!clause.Members.Contains(member))
        {
            var members = string.Join(", ", clause.Members);
            var message = $"The clause is not for {Spelling.Quote(member)}. It is for {members}.";
            return [new Problem(example.Source.Place, message)];
        }

        var ruleset = rulebook.RulesetUnder(rulebook.Member(member), pack);
        var linked = ruleset.Clauses.First(other => other.Source.Key == clause.Key && other.Edition.Pack == pack);
        var runner = new ExampleRunner(ruleset);
        runner.Run(linked, example);
        return runner.faults;
    }

    private void Run(LinkedClause clause, Example example)
    {
        var values = Runner.Blank(ruleset);
        var imposed = new Dictionary<int, Value>();
        foreach (var (name, json) in example.Given)
        {
            if (Read(name, json) is not var (slot, value))
            {
                return;
            }

            if (WholeInputIn(slot) is { } declined && json.Text is { Length: > 0 } text && declined.SaysNone(text))
            {
                ruleset.Slots.MarkStated(values, declined, isDeclined: true);
            }
            else if (WholeInputIn(slot) is { } input)
            {
                Runner.State(ruleset, values, input, value);
            }
            else
            {
                values[slot.Index] = value;
                imposed[slot.Index] = value;
            }
        }

        var run = new Run(ruleset, values) { Imposed = imposed };
        Runner.For(ruleset).Fire(run);
        CheckStatus(run, clause, example);
        CheckRaised(run, clause, example, RemarkKind.Doubt);
        CheckRaised(run, clause, example, RemarkKind.Caution);
        foreach (var (name, json) in example.Expect)
        {
            CheckValue(run, name, json);
        }

        var listsRaised = (example.Raised(RemarkKind.Doubt) ?? example.Raised(RemarkKind.Caution)) is not null;
        var expectsNothing = example.Status is null && example.Expect.Count == 0 && !listsRaised;
        var expectsWhatItGives = example.Expect.Keys.Any(example.Given.ContainsKey);
        if (expectsNothing || expectsWhatItGives)
        {
            Fault(
                example.Source,
                "This example cannot fail. Give it a \"status\", or \"expect\" a value that it does not give."
            );
        }
    }

    private void CheckStatus(Run run, LinkedClause clause, Example example)
    {
        var refusal = run.Refusals.FirstOrDefault(clause.Requirements.Contains);
        var judgement = run.Judgements[clause.Index];
        var status = judgement?.Status;
        if (refusal is not null)
        {
            status = Status.Error;
        }
        else if (run.StoodAside(clause))
        {
            status = Status.NotApplicable;
        }

        var applied = refusal is null && !run.StoodAside(clause);
        var isAsExpected = example.Status is null ? applied : status?.Word() == example.Status;
        if (isAsExpected)
        {
            return;
        }

        var expected = example.Status ?? "the clause to apply";
        var actual = status?.Word() ?? "no status, as the clause has no check";
        var reason = refusal is null ? judgement?.Gap?.Describe() : run.Fill(refusal.Message);
        var because = reason is null ? "" : $" ({reason.TrimEnd('.')})";
        Fault(example.Source, $"Expected {expected}, but got {actual}{because}.");
    }

    private void CheckRaised(Run run, LinkedClause clause, Example example, RemarkKind kind)
    {
        var remarks = run.Remarks.Where(each => each.Clause == clause).Select(each => each.Remark.Source);
        var actual = remarks.Where(remark => remark.Kind == kind).Select(remark => remark.About).ToList();
        if (example.Raised(kind) is { } expected && !expected.Order().SequenceEqual(actual.Order()))
        {
            var what = kind == RemarkKind.Doubt ? "doubts" : "cautions";
            Fault(
                example.Source,
                $"Expected {what} about [{string.Join(", ", expected)}], but got [{string.Join(", ", actual)}]."
            );
        }
    }

    private void CheckValue(Run run, string name, JsonNode json)
    {
        if (Read(name, json) is not var (slot, expected))
        {
            return;
        }

        var actual = run.Values[slot.Index];
        if (!Agrees(expected, actual))
        {
            var got = run.Fill(slot.Show(actual, ShownDigits));
            Fault(json, $"Expected {name} = {slot.Show(expected, ShownDigits)}, but got {got}.");
        }
    }

    private static bool Agrees(Value expected, Value actual)
    {
        if (expected.IsGap)
        {
            return actual.Gap is { IsError: false };
        }

        if (expected.Object is not null || actual.Object is not null)
        {
            return expected.SameAs(actual);
        }

        var allowed = Math.Max(Tolerance * Math.Abs(expected.Number), ToleranceAtZero);
        return Math.Abs(actual.Number - expected.Number) <= allowed;
    }

    private (Slot Slot, Value Value)? Read(string name, JsonNode json)
    {
        if (ruleset.Slots.Named(name) is not { } slot)
        {
            var suggestion = Spelling.Suggest(name, ruleset.Slots.KnownNames);
            Fault(json, $"{Spelling.Quote(name)} is not an input or a value of a {ruleset.Member.Name}.{suggestion}");
            return null;
        }

        // Bars are written as an input, whatever value hides it.
        if (slot is { IsValue: true, Type.Kind: Kind.Bars })
        {
            slot = ruleset.Slots.Named(SlotTable.InputPrefix + name) ?? slot;
        }

        if (json.Scalar is not { } text)
        {
            return (slot, Gap.Of(GapKind.Absent, "the example gives it no value"));
        }

        var value = Parse(slot, text, out var fault);
        if (fault is not null)
        {
            Fault(json, $"{name}: {fault}");
            return null;
        }

        return (slot, value);
    }

    private static Value Parse(Slot slot, string text, out string? fault)
    {
        if (WholeInputIn(slot) is { } input)
        {
            fault = null;
            var saysNone = text.Length > 0 && input.SaysNone(text);
            return saysNone ? default : InputParser.Parse(input, text, null, Commas.Thousands, out fault);
        }

        switch (slot.Type.Kind)
        {
            case Kind.Word:
                fault = null;
                return Value.Of(text);
            case Kind.YesNo:
                fault = InputParser.YesNo(text, out var answer);
                return answer;
            case Kind.Number:
                fault = InputParser.Quantity(text, slot.Unit, null, Commas.Thousands, out var number, out var unit);
                return Value.Of(unit.ToBase(number.Magnitude));
            default:
                fault = $"An example cannot write out {slot.Type}. Give what it is made from.";
                return default;
        }
    }

    // A part of some bars, such as their diameter, has a slot of its own but belongs to the same input.
    private static InputSpec? WholeInputIn(Slot slot) => slot.Index == slot.Input?.Index ? slot.Input : null;

    private void Fault(JsonNode at, string message) => faults.Add(new Problem(at.Place, message));
}
