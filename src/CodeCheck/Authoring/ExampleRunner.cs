using CodeCheck.Engine;
using CodeCheck.Formulas;
using CodeCheck.Rulebooks;

namespace CodeCheck.Authoring;

/// <param name="Faults">Empty when it passes.</param>
internal sealed record ExampleResult(Pack Pack, Clause Clause, Example Example, IReadOnlyList<Problem> Faults);

/// <summary>Runs one of a clause's examples through the engine.</summary>
internal sealed class ExampleRunner
{
    public const double Tolerance = 0.001;

    private readonly Ruleset ruleset;
    private readonly List<Problem> faults = [];

    private ExampleRunner(Ruleset ruleset) => this.ruleset = ruleset;

    /// <summary>Every example of every clause that is in force under a pack, whichever pack its file is in.</summary>
    public static IEnumerable<ExampleResult> Run(Rulebook rulebook, Pack pack) =>
        rulebook
            .EditionOf(pack)
            .Clauses.SelectMany(clause =>
                clause.Examples.Select(example => new ExampleResult(
                    pack,
                    clause,
                    example,
                    Run(rulebook, pack, clause, example)
                ))
            );

    private static List<Problem> Run(Rulebook rulebook, Pack pack, Clause clause, Example example)
    {
        var name = example.Member ?? clause.Members[0];
        if (!clause.Members.Contains(name))
        {
            return
            [
                new Problem(
                    example.Source.Place,
                    $"The clause is not for {Spelling.Quote(name)}. It is for {string.Join(", ", clause.Members)}."
                ),
            ];
        }

        var runner = new ExampleRunner(rulebook.RulesetUnder(rulebook.Member(name), pack));
        runner.Run(
            runner.ruleset.Clauses.First(linked => linked.Source.Key == clause.Key && linked.Edition.Pack == pack),
            example
        );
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

            if (slot.Input is { } input && slot.Index == input.Index)
            {
                ruleset.Slots.SetInput(values, input, value);
            }
            else
            {
                values[slot.Index] = imposed[slot.Index] = value;
            }
        }

        var run = new Run(ruleset, values) { Imposed = imposed };
        Runner.For(ruleset).Fire(run);
        CheckStatus(run, clause, example);
        foreach (var (name, json) in example.Expect)
        {
            CheckValue(run, name, json);
        }

        if ((example.Status is null && example.Expect.Count == 0) || example.Expect.Keys.Any(example.Given.ContainsKey))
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
        var status =
            refusal is not null ? Status.Error
            : run.StoodAside(clause) ? Status.NotApplicable
            : run.Judgements[clause.Index]?.Status;
        var why = refusal is not null ? run.Fill(refusal.Message) : run.Judgements[clause.Index]?.Gap?.Describe();
        if (
            example.Status is not null
                ? status?.Word() != example.Status
                : refusal is not null || run.StoodAside(clause)
        )
        {
            Fault(
                example.Source,
                $"Expected {example.Status ?? "the clause to apply"}, but got {status?.Word() ?? "no status, as the clause has no check"}{(why is null ? "" : $" ({why.TrimEnd('.')})")}."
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
        var agrees =
            expected.IsGap ? actual.Gap is { IsError: false }
            : expected.Object is null && actual.Object is null
                ? Math.Abs(actual.Number - expected.Number) <= Math.Max(Tolerance * Math.Abs(expected.Number), 1e-12)
            : expected.SameAs(actual);
        if (!agrees)
        {
            Fault(json, $"Expected {name} = {slot.Show(expected, 6)}, but got {run.Fill(slot.Show(actual, 6))}.");
        }
    }

    private (Slot Slot, Value Value)? Read(string name, JsonNode json)
    {
        if (ruleset.Slots.Named(name) is not { } slot)
        {
            Fault(
                json,
                $"{Spelling.Quote(name)} is not an input or a value of a {ruleset.Member.Name}.{Spelling.Suggest(name, ruleset.Slots.KnownNames)}"
            );
            return null;
        }

        string? fault = null;
        var value =
            json.Scalar is not { } text ? Gap.Of(GapKind.Absent, "the example gives it no value")
            : slot.Input is { } input && slot.Index == input.Index
                ? InputParser.Parse(input, text, null, Commas.Thousands, out fault)
            : Parse(slot, text, out fault);
        if (fault is not null)
        {
            Fault(json, $"{name}: {fault}");
        }

        return fault is null ? (slot, value) : null;
    }

    private static Value Parse(Slot slot, string text, out string? fault)
    {
        var value = Value.Of(text);
        TypedNumber number = default;
        var unit = slot.Unit;
        fault = slot.Type.Kind switch
        {
            Kind.Word => null,
            Kind.YesNo => InputParser.YesNo(text, out value),
            Kind.Number => InputParser.Quantity(text, slot.Unit, null, Commas.Thousands, out number, out unit),
            _ => $"An example cannot write out {slot.Type}. Give what it is made from.",
        };
        return slot.Type.Kind == Kind.Number ? Value.Of(unit.ToBase(number.Magnitude)) : value;
    }

    private void Fault(JsonNode at, string message) => faults.Add(new Problem(at.Place, message));
}
