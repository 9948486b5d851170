using System.Text.RegularExpressions;
using CodeCheck.Formulas;
using CodeCheck.Rulebooks;

namespace CodeCheck.Designs;

/// <summary>Reads a design's text against its member type, and reports every input that cannot be used.</summary>
internal sealed partial class Binder
{
    private readonly Rulebook rulebook;
    private readonly Design design;
    private readonly BoundDesign bound;
    private readonly Field?[] byRole = new Field?[(int)Role.WaiverReason + 1];

    private Binder(Rulebook rulebook, Design design) =>
        (this.rulebook, this.design, bound) = (
            rulebook,
            design,
            new BoundDesign(design.Place) { NotRead = design.NotRead }
        );

    /// <param name="fallbacks">Values for whatever the design lacks.</param>
    /// <param name="replacements">Values that stand in place of the design's own.</param>
    public static BoundDesign Bind(
        Rulebook rulebook,
        Design design,
        IReadOnlyList<Field> fallbacks,
        IReadOnlyList<Field> replacements
    ) => new Binder(rulebook, design).Bind(fallbacks, replacements);

    private static bool IsDash(string text) =>
        text is "-" or "–" or "—" || text.Equals("n/a", StringComparison.OrdinalIgnoreCase);

    [GeneratedRegex(@"(?<![0-9])(19|20)[0-9]{2}(?![0-9])")]
    private static partial Regex HasYear();

    private BoundDesign Bind(IReadOnlyList<Field> fallbacks, IReadOnlyList<Field> replacements)
    {
        bound.Problems.AddRange(design.Problems);
        ReadGeneralFields(fallbacks, replacements);
        if (bound.Member is not { } member)
        {
            bound.Unused.AddRange(
                design.Fields.Where(field =>
                    design.IsTableRow && field.Heading.Role == Role.Other && !field.Heading.NamesAnInput(rulebook)
                )
            );
            return bound;
        }

        bound.Inputs = new Given[member.Inputs.Count];
        Supply(member, replacements);
        foreach (var field in design.Fields)
        {
            if (field.Heading.Role == Role.Other)
            {
                Read(member, field);
            }
        }

        Supply(member, fallbacks);
        foreach (var field in bound.Unused)
        {
            if (
                field.Text.Length > 0
                && field.Heading.MatchFor(member, rulebook).Resembles is { } input
                && bound.Inputs[input.Index].Origin == Origin.NotGiven
            )
            {
                Refuse(
                    field,
                    $"This may mean {input.Name} ({input.Title}), which is not given. Name the column {input.Name}; or, if it is a column of your own, give {input.Name} too."
                );
            }
        }

        ReadWaivers();
        return bound;
    }

    private void ReadGeneralFields(IReadOnlyList<Field> fallbacks, IReadOnlyList<Field> replacements)
    {
        foreach (var field in design.Fields)
        {
            if (field.Heading.Role != Role.Other && field.Text.Length > 0 && !IsDash(field.Text))
            {
                Note(field);
            }
        }

        var ownEdition = byRole[(int)Role.Edition];
        for (var i = 0; i < fallbacks.Count + replacements.Count; i++)
        {
            var field = i < fallbacks.Count ? fallbacks[i] : replacements[i - fallbacks.Count];
            ref var noted = ref byRole[(int)field.Heading.Role];
            noted = i < fallbacks.Count ? noted ?? field : field;
        }

        bound.Id = byRole[(int)Role.Id]?.Text!;
        bound.Title = byRole[(int)Role.Title]?.Text;
        bound.Edition = byRole[(int)Role.Edition];
        bound.EditionIsSupplied = bound.Edition != ownEdition;
        if (byRole[(int)Role.Date] is { } date)
        {
            (bound.Date, bound.DateLine) = (Dates.Parse(date.Text), date.Line);
            if (bound.Date is null)
            {
                Refuse(
                    date,
                    $"{Spelling.Quote(date.Text)} is not a date. Write it day first, as 25/07/2006, or as 2006-07-25 or July 2006."
                );
            }
        }

        if (byRole[(int)Role.Member] is { } named)
        {
            bound.Member = rulebook.FindMember(named.Text);
            if (bound.Member is null)
            {
                Refuse(named, rulebook.UnknownMember(named.Text));
            }
        }
        else if (design.Problems.Count == 0)
        {
            Refuse(
                0,
                "member",
                $"The design does not say what it is. Give 'member' as one of {string.Join(", ", rulebook.MemberNames)}; or add --set member=TYPE for a whole file."
            );
        }
    }

    private void Note(Field field)
    {
        ref var noted = ref byRole[(int)field.Heading.Role];
        if (field.Heading.Role == Role.Claim)
        {
            bound.Claims.Add(field);
        }
        else if (field.Heading is { Role: Role.Edition, IsStandIn: true } && !HasYear().IsMatch(field.Text))
        {
            bound.Unused.Add(field);
        }
        else if (noted is not { } earlier)
        {
            noted = field;
        }
        else if (field.Heading.IsStandIn || earlier.Heading.IsStandIn)
        {
            bound.Unused.Add(field.Heading.IsStandIn ? field : earlier);
            noted = field.Heading.IsStandIn ? earlier : field;
        }
        else
        {
            Refuse(field, "This is given twice. Keep one.");
        }
    }

    private void Read(MemberType member, Field field)
    {
        var meaning = field.Heading.MatchFor(member, rulebook);
        if (meaning.Input is null && !design.IsTableRow)
        {
            var known = member.Inputs.Select(input => input.Name).Concat(MemberReader.ReservedNames);
            var suggestion = meaning.Resembles is { } like
                ? $" Did you mean '{like.Name}'?"
                : Spelling.Suggest(field.Heading.Name, known);
            Refuse(
                field,
                $"This is not an input of a {member.Name}.{(suggestion.Length > 0 ? suggestion : $" Remove it, or see the inputs with 'codecheck schema {member.Name}'.")}"
            );
        }
        else if (meaning is { Input: null, Fault: null })
        {
            // In a table of mixed members, another type's input is blank in this row, and is not a column of the user's own.
            if (field.Text.Length > 0 || !field.Heading.NamesAnInput(rulebook))
            {
                bound.Unused.Add(field);
            }
        }
        else if (field.Text.Length > 0)
        {
            Take(field, meaning, Origin.Design);
        }
    }

    // A call's values are for whichever members have such an input.
    private void Supply(MemberType member, IReadOnlyList<Field> fields)
    {
        for (var i = 0; i < fields.Count; i++)
        {
            if (
                fields[i].Heading.Role == Role.Other
                && fields[i].Heading.MatchFor(member, rulebook) is { Input: { } input } meaning
                && bound.Inputs[input.Index].Origin == Origin.NotGiven
            )
            {
                Take(fields[i], meaning, Origin.Command);
            }
        }
    }

    private void Take(Field field, HeadingMatch meaning, Origin origin)
    {
        if (meaning is not { Input: { } input, Fault: null })
        {
            Refuse(field, meaning.Fault!);
            return;
        }

        ref var given = ref bound.Inputs[input.Index];
        if (given.Origin != Origin.NotGiven)
        {
            if (given.Line != Given.FromCommand)
            {
                Refuse(
                    field.Line,
                    input.Name,
                    field.Heading.Text == input.Name
                        ? "This is given twice. Keep one."
                        : $"This is given twice, once as {Spelling.Quote(field.Heading.Text)}. Keep one."
                );
            }

            return;
        }

        var line = origin == Origin.Command ? Given.FromCommand : field.Line;
        if (
            input.BlankWords.Count > 0
            && char.IsLetter(field.Text[0])
            && input.BlankWords.Contains(Spelling.Fold(field.Text))
        )
        {
            given = new Given(default, Origin.SaidNone, line);
        }
        else if (!IsDash(field.Text))
        {
            given = new Given(
                InputParser.Parse(input, field.Text, meaning.Unit, field.Commas, out var fault),
                origin,
                line
            );
            if (fault is not null)
            {
                Refuse(
                    field.Line,
                    input.Name,
                    origin == Origin.Command
                        ? $"{fault} (It was supplied for the run, and is not in the design.)"
                        : fault
                );
            }
        }
    }

    private void ReadWaivers()
    {
        var written = design.Waivers;
        if (byRole[(int)Role.Waivers] is { } cell)
        {
            var split = Waiver.Split(cell);
            written = [.. written, .. split ?? []];
            if (split is null)
            {
                Refuse(
                    cell,
                    $"{Spelling.Quote(cell.Text)} is not a waiver. Write it as '{Waiver.Form}', with | between several."
                );
            }
        }

        var (check, upTo, reason) = (
            byRole[(int)Role.WaiverCheck],
            byRole[(int)Role.WaiverUpTo],
            byRole[(int)Role.WaiverReason]
        );
        if ((upTo ?? check ?? reason) is { } part)
        {
            written =
            [
                .. written,
                new WrittenWaiver(check?.Text ?? "", upTo?.Text ?? "", reason?.Text ?? "", part.Line, part.Commas),
            ];
        }

        for (var i = 0; i < written.Count; i++)
        {
            if (
                Waiver.Read(written[i], out var fault) is { } waiver
                && !bound.Waivers.Exists(other => Spelling.Fold(other.Check) == Spelling.Fold(waiver.Check))
            )
            {
                bound.Waivers.Add(waiver);
            }
            else
            {
                Refuse(
                    written[i].Line,
                    "waivers",
                    fault.Length > 0 ? fault : $"{Spelling.Quote(written[i].Check)} is waived twice. Keep one."
                );
            }
        }
    }

    private void Refuse(Field field, string message) => Refuse(field.Line, field.Heading.Text, message);

    private void Refuse(int line, string input, string message) =>
        bound.Problems.Add(bound.ProblemAt(line, message, input));
}
