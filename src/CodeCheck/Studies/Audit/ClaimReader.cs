using CodeCheck.Formulas;
using CodeCheck.Rulebooks;

namespace CodeCheck.Studies;

/// <summary>Reads a design's claimed figures, each with its unit and its printed digits.</summary>
internal sealed class ClaimReader
{
    private readonly Ruleset ruleset;
    private readonly IEnumerable<Ruleset> otherEditions;

    /// <param name="otherEditions">Where to look for a name that the design's own edition does not have.</param>
    public ClaimReader(CheckResult result, IEnumerable<Field> fields, IEnumerable<Ruleset> otherEditions)
    {
        ruleset = result.Ruleset!;
        this.otherEditions = otherEditions;
        foreach (var field in fields)
        {
            if (Read(field) is { } fault)
            {
                Problems.Add(result.Design.ProblemAt(field.Line, fault, field.Heading.Text));
            }
        }
    }

    public List<Claim> Claims { get; } = [];

    public List<Problem> Problems { get; } = [];

    /// <returns>What is wrong with the field, if anything.</returns>
    private string? Read(Field field)
    {
        var name = field.Heading.Name;
        var slot = otherEditions
            .Prepend(ruleset)
            .Select(rules => ClaimNames.Find(name, rules))
            .OfType<Slot>()
            .FirstOrDefault();
        if (slot is null)
        {
            return NotAValue(name);
        }

        var unitName = field.Heading.Bracketed is "-" ? null : field.Heading.Bracketed;
        var headingUnit = unitName is null ? null : Unit.ParseTyped(unitName);
        if (unitName is not null && headingUnit is null)
        {
            return $"The heading's unit, {Spelling.Quote(unitName)}, is not known.";
        }

        var fault = InputParser.Quantity(
            field.Text,
            slot.Unit,
            headingUnit,
            field.Commas,
            out var number,
            out var unit
        );
        if (fault is not null)
        {
            return fault;
        }

        if (number.Other is not null)
        {
            return InputParser.Ambiguous(field.Text, number);
        }

        if (Claims.Exists(other => other.Name == slot.Name))
        {
            return "This is claimed twice. Keep one.";
        }

        var halfDigit = unit.Factor * number.LastPlace / 2;
        Claims.Add(new Claim(slot, unit.ToBase(number.Magnitude), halfDigit, unit.Label(number.Digits)));
        return null;
    }

    private string NotAValue(string name)
    {
        var suggestion = ClaimNames.Suggest(name, ruleset);
        var advice = suggestion.Length > 0 ? suggestion : " 'codecheck check --format json' lists the values.";
        return $"{Spelling.Quote(name)} is not a value of a {ruleset.Member.Name}.{advice}";
    }
}
