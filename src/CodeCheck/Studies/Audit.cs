using CodeCheck.Formulas;
using CodeCheck.Rulebooks;

namespace CodeCheck.Studies;

/// <summary>A design's claimed figures against ours.</summary>
internal sealed class Audit : Study
{
    public const double UsualTolerance = 0.01;

    /// <param name="tolerance">A percentage, as typed; null for the usual one.</param>
    /// <exception cref="CodeCheckException">It is not one.</exception>
    public Audit(StudyContext context, string? tolerance = null)
        : base(context)
    {
        Tolerance =
            tolerance is null ? UsualTolerance
            : Numbers.TryParse(tolerance.TrimEnd('%', ' '), out var percent) && percent is >= 0 and <= 50
                ? percent / 100
            : throw new CodeCheckException(
                $"--tolerance takes a percentage from 0 to 50, such as 2 or 2%, and {Spelling.Quote(tolerance)} is not one."
            );
    }

    public double Tolerance { get; }

    public override IReadOnlyList<Outcome> Run(IReadOnlyList<Design> designs) =>
        Array.ConvertAll(Context.Check(designs), Examine);

    private Outcome Examine(CheckResult result)
    {
        if (result.Run is null || result.Design.Claims.Count == 0)
        {
            return new Outcome([result]);
        }

        var problems = new List<Problem>();
        var claims = new List<Claim>();
        foreach (var field in result.Design.Claims)
        {
            if (Read(field, result, claims) is { } fault)
            {
                problems.Add(result.Design.ProblemAt(field.Line, fault, field.Heading.Text));
            }
        }

        var marked = new Examiner(result, OtherEditions(result.Ruleset!), Tolerance).Mark(claims);
        return new Outcome([
            problems.Count == 0
                ? result
                : new CheckResult(result.Design, result.Ruleset, result.Run, [.. result.Errors, .. problems]),
        ])
        {
            Claims = marked,
        };
    }

    private static IEnumerable<Slot> Claimable(Ruleset ruleset) =>
        ruleset.Slots.Values.Where(slot => slot.Type.Kind == Kind.Number);

    // A spreadsheet may have lost a name's case, but some names differ in nothing else.
    private static Slot? Find(string name, Ruleset ruleset) =>
        ruleset.Slots.Named(name) is { IsValue: true, Type.Kind: Kind.Number } exact ? exact
        : Claimable(ruleset).Where(slot => Spelling.Fold(slot.Name) == Spelling.Fold(name)).ToList() is [var only]
            ? only
        : ruleset.Member.FindInput(name) is { Kind: Kind.Number } input ? ruleset.Slots[input.Index]
        : null;

    /// <summary>The same rules with one standard under each of its other published editions.</summary>
    private IEnumerable<(Pack Pack, Ruleset Ruleset)> OtherEditions(Ruleset ruleset) =>
        from edition in ruleset.Editions
        from pack in Context.Rulebook.Editions.Of(edition.Pack.Standard)
        where pack != edition.Pack && !pack.IsDraft
        let other = Context.Rulebook.RulesetFor(
            ruleset.Member,
            [.. ruleset.Editions.Select(kept => kept == edition ? pack : kept.Pack)]
        )
        where other.Fault is null
        select (pack, other);

    private string? Read(Field field, CheckResult result, List<Claim> claims)
    {
        var (name, ruleset) = (field.Heading.Name, result.Ruleset!);
        if (
            (
                Find(name, ruleset)
                ?? OtherEditions(ruleset)
                    .Select(other => Find(name, other.Ruleset))
                    .FirstOrDefault(found => found is not null)
            )
            is not { } slot
        )
        {
            var suggestion = Spelling.Suggest(name, Claimable(ruleset).Select(known => known.Name));
            return $"{Spelling.Quote(name)} is not a value of a {ruleset.Member.Name}.{(suggestion.Length > 0 ? suggestion : " 'codecheck check --format json' lists the values.")}";
        }

        var headingUnit = field.Heading.Bracketed is null or "-" ? null : Unit.ParseTyped(field.Heading.Bracketed);
        if (headingUnit is null && field.Heading.Bracketed is not (null or "-"))
        {
            return $"The heading's unit, {Spelling.Quote(field.Heading.Bracketed)}, is not known.";
        }

        if (
            InputParser.Quantity(field.Text, slot.Unit, headingUnit, field.Commas, out var number, out var unit) is
            { } fault
        )
        {
            return fault;
        }

        if (number.Other is not null)
        {
            return InputParser.Ambiguous(field.Text, number);
        }

        if (claims.Exists(other => other.Name == slot.Name))
        {
            return "This is claimed twice. Keep one.";
        }

        claims.Add(
            new Claim(
                slot,
                unit.ToBase(number.Magnitude),
                unit.Factor * number.LastPlace / 2,
                unit.Label(number.Digits)
            )
        );
        return null;
    }
}
