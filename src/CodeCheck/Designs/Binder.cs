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

        Supply(fallbacks);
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
        else if (field.Text.Length > 0)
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
        if (input.SaysNone(field.Text))
        {
            bound.Inputs[input.Index] = new Given(default, Origin.SaidNone, line);
            return;
        }

        if (field.IsBlank)
        {
            return;
        }

        var value = InputParser.Parse(input, field.Text, match.Unit, field.Commas, out var fault);
        bound.Inputs[input.Index] = new Given(value, origin, line);
        if (fault is not null)
        {
            var source = origin == Origin.Command ? " (It was supplied for the run, and is not in the design.)" : "";
            bound.Refuse(field.Line, input.Name, fault + source);
        }
    }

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
