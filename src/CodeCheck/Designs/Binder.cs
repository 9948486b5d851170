using CodeCheck.Formulas;
using CodeCheck.Rulebooks;

namespace CodeCheck.Designs;

/// <summary>Reads a design's text against its member type, and reports every input that cannot be used.</summary>
internal sealed class Binder
{
    private readonly Rulebook rulebook;
    private readonly Design design;
    private readonly BoundDesign bound;
    private readonly MemberType member;

    // Fields that wait until the rest are read, to see whether another gives what they would.
    private List<Field>? givingWay;

    private Binder(Rulebook rulebook, Design design, BoundDesign bound)
    {
        this.rulebook = rulebook;
        this.design = design;
        this.bound = bound;
        member = bound.Member!;
    }

    /// <param name="fallbacks">Values for whatever the design lacks.</param>
    /// <param name="replacements">Values that stand in place of the design's own.</param>
    public static BoundDesign Bind(
        Rulebook rulebook,
        Design design,
        IReadOnlyList<Field> fallbacks,
        IReadOnlyList<Field> replacements
    )
    {
        var bound = new BoundDesign(design.Place) { NotRead = design.NotRead };
        bound.Problems.AddRange(design.Problems);
        var general = new GeneralFields(design, bound, fallbacks, replacements);
        general.Read(rulebook);
        if (bound.Member is null)
        {
            KeepOwnColumns(rulebook, design, bound);
            return bound;
        }

        new Binder(rulebook, design, bound).ReadInputs(fallbacks, replacements);
        general.ReadWaivers();
        return bound;
    }

    private static void KeepOwnColumns(Rulebook rulebook, Design design, BoundDesign bound)
    {
        foreach (var field in design.Fields)
        {
            if (design.IsTableRow && field.Heading.Role == Role.Other && !field.Heading.NamesAnInput(rulebook))
            {
                bound.Unused.Add(field);
            }
        }
    }

    private void ReadInputs(IReadOnlyList<Field> fallbacks, IReadOnlyList<Field> replacements)
    {
        bound.Inputs = new Given[member.Inputs.Count];
        Supply(replacements);
        foreach (var field in design.Fields)
        {
            if (field.Heading.Role == Role.Other)
            {
                Read(field);
            }
        }

        foreach (var field in givingWay ?? [])
        {
            TakeUnlessGiven(field);
        }

        Supply(fallbacks);
        bound.MultiplyByWidth();
        foreach (var field in bound.Unused)
        {
            RefuseIfItMayBeAnInput(field);
        }
    }

    private void Read(Field field)
    {
        // In a table of mixed members, another type's input is blank in this row, and is not the user's own column.
        if (field.Text.Length == 0 && design.IsTableRow && field.Heading.NamesAnInput(rulebook))
        {
            return;
        }

        var match = field.Heading.MatchFor(member, rulebook);
        if (match.Input is null && !design.IsTableRow)
        {
            bound.Refuse(field, $"This is not an input of a {member.Name}.{RemedyForUnknown(field, match)}");
        }
        else if (match.Input is null && match.Fault is null)
        {
            bound.Unused.Add(field);
        }
        else if (field.Text.Length > 0 && match.GivesWay)
        {
            givingWay = [.. givingWay ?? [], field];
        }
        else if (field.Text.Length > 0)
        {
            Take(field, match, Origin.Design);
        }
    }

    private void TakeUnlessGiven(Field field)
    {
        var match = field.Heading.MatchFor(member, rulebook);
        var rivals = match.Input!.Gives.Count > 0 ? match.Input.Gives : [match.Input.Name];
        var isGiven = rivals.Select(member.FindInput).Any(rival => rival is not null && IsInTheDesign(rival));
        if (isGiven && design.IsTableRow)
        {
            bound.Unused.Add(field);
        }
        else
        {
            Take(field, match, Origin.Design);
        }
    }

    private string RemedyForUnknown(Field field, HeadingMatch match)
    {
        if (match.Resembles is { } likely)
        {
            return $" Did you mean '{likely.Name}'?";
        }

        var known = member.Inputs.Select(input => input.Name).Concat(MemberReader.ReservedNames);
        var suggestion = Spelling.Suggest(field.Heading.Name, known);
        return suggestion.Length > 0
            ? suggestion
            : $" Remove it, or see the inputs with 'codecheck schema {member.Name}'.";
    }

    // A command's values are for whichever members have such an input.
    private void Supply(IReadOnlyList<Field> fields)
    {
        for (var i = 0; i < fields.Count; i++)
        {
            var match = fields[i].Heading.Role == Role.Other ? fields[i].Heading.MatchFor(member, rulebook) : null;
            if (match?.Input is { } input && !IsGiven(input))
            {
                Take(fields[i], match, Origin.Command);
            }
        }
    }

    private void RefuseIfItMayBeAnInput(Field field)
    {
        var input = field.Text.Length > 0 ? field.Heading.MatchFor(member, rulebook).Resembles : null;
        if (input is not null && !IsGiven(input))
        {
            bound.Refuse(
                field,
                $"This may mean {input.Name} ({input.Title}), which is not given. "
                    + $"Name the column {input.Name}; or, if it is a column of your own, give {input.Name} too."
            );
        }
    }

    private bool IsGiven(InputSpec input) => bound.Inputs[input.Index].Origin != Origin.NotGiven;

    private bool IsInTheDesign(InputSpec input) => bound.Inputs[input.Index].Origin == Origin.Design;

    private void Take(Field field, HeadingMatch match, Origin origin)
    {
        if (match.Fault is not null)
        {
            bound.Refuse(field, match.Fault);
            return;
        }

        var input = match.Input!;
        if (IsGiven(input))
        {
            RefuseSecond(field, input);
            return;
        }

        var line = origin == Origin.Command ? Given.FromCommand : field.Line;
        if (input.Gives.Count == 0)
        {
            bound.NoteTaken(field);
        }

        var details = field.Heading.Option is { } option ? new GivenDetails(option, null) : null;
        if (input.SaysNone(field.Text))
        {
            bound.Inputs[input.Index] = new Given(default, Origin.SaidNone, line) { Details = details };
        }
        else if (!field.IsBlank && input.Gives.Count > 0)
        {
            TakeSize(field, input, origin);
        }
        else if (!field.IsBlank)
        {
            var given = Parse(field, match, new Given(default, origin, line) { Details = details }, out var fault);
            bound.Inputs[input.Index] = fault is null ? given : given with { Value = default };
            if (fault is not null)
            {
                var source =
                    origin == Origin.Command ? " (It was supplied for the run, and is not in the design.)" : "";
                bound.Refuse(field.Line, input.Name, fault + source);
            }
        }
    }

    private Given Parse(Field field, HeadingMatch match, Given given, out string? fault)
    {
        var input = match.Input!;
        if (InputParser.PerWidth(input, field.Text, match.Unit, field.Commas) is not { } amount)
        {
            return given with { Value = InputParser.Parse(input, field.Text, match.Unit, field.Commas, out fault) };
        }

        var usual = amount * (member.Strip?.UsualWidth ?? 0);
        var isPlausible = member.Strip is not null && PlausibleRange.Holds(input, usual);
        fault = isPlausible ? null : $"{Spelling.Quote(field.Text)} is not plausible. Check the figure and its unit.";
        return given with { Details = new GivenDetails(given.Source, amount) };
    }

    private void TakeSize(Field field, InputSpec size, Origin origin)
    {
        if (SizeCallUp.Split(field.Text) is not { } sides || sides.Length != size.Gives.Count)
        {
            var form = string.Join(" by ", size.Gives);
            bound.Refuse(field, $"{Spelling.Quote(field.Text)} is not a size. Write the {form}, as 300x600.");
            return;
        }

        foreach (var (name, text) in size.Gives.Zip(sides))
        {
            var match = new HeadingMatch(member.FindInput(name));
            if (match.Input is not { } side)
            {
                bound.Refuse(field, $"A {member.Name} has no {name} for this to give. Remove it.");
            }
            else if (!IsGiven(side))
            {
                Take(field with { Text = text }, match, origin);
            }
            else if (origin == Origin.Design && IsInTheDesign(side) && !Agrees(side, text, field.Commas))
            {
                bound.Refuse(field, $"{Spelling.Quote(field.Text)} does not agree with the {name}. Keep one.");
            }
        }
    }

    private bool Agrees(InputSpec input, string text, Commas commas) =>
        InputParser.Parse(input, text, null, commas, out _).SameAs(bound.Inputs[input.Index].Value);

    private void RefuseSecond(Field field, InputSpec input)
    {
        var isReplaced = bound.Inputs[input.Index].Line == Given.FromCommand;
        if (!isReplaced)
        {
            var otherName = field.Heading.Text == input.Name ? "" : $", once as {Spelling.Quote(field.Heading.Text)}";
            bound.Refuse(field.Line, input.Name, $"This is given twice{otherName}. Keep one.");
        }
    }
}
