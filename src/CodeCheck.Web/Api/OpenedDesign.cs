using CodeCheck.Designs;
using CodeCheck.Formulas;
using CodeCheck.Rulebooks;
using CodeCheck.Studies;

namespace CodeCheck.Web.Api;

/// <summary>
/// A design as it was written, with the place in the form of each field. Written back as JSON, it checks as it did in
/// its file.
/// </summary>
internal sealed class OpenedDesign
{
    public const int MostDesigns = 1000;

    private readonly Rulebook rulebook;
    private readonly Design design;
    private readonly MemberType? member;
    private readonly List<object> fields = [];
    private readonly List<object> claims = [];
    private readonly List<WrittenWaiver> waivers;
    private readonly List<string> leftOut = [];
    private readonly List<Problem> problems;

    private OpenedDesign(Design design, StudyContext context, List<Field> settings)
    {
        this.design = design;
        rulebook = context.Rulebook;
        waivers = [.. design.Waivers];
        problems = [.. design.Problems];
        var bound = context.Bind(design);
        member = bound.Member;

        // What the call supplies becomes part of the design, in place of the blank that it fills.
        var supplied = settings.FindAll(setting => FillsABlank(setting, bound));
        var kept = design.Fields.Where(field => !supplied.Exists(setting => MeanTheSame(setting, field)));
        foreach (var field in kept.Concat(supplied))
        {
            Take(field);
        }

        TakeWaiverColumns();
    }

    /// <param name="settings">The call's own, each as NAME=VALUE.</param>
    /// <exception cref="CodeCheckException">There are too many.</exception>
    public static object All(IEnumerable<Design> designs, StudyContext context, List<string> settings)
    {
        var fields = settings.ConvertAll(setting => context.Setting("--set", setting));
        var opened = designs
            .Take(MostDesigns + 1)
            .Select(design => new OpenedDesign(design, context, fields).View())
            .ToList();
        if (opened.Count > MostDesigns)
        {
            throw new CodeCheckException(
                $"This file holds more than {MostDesigns} designs, which is the most that the form opens. "
                    + "Check it as a spreadsheet."
            );
        }

        return new { Designs = opened };
    }

    private object View() =>
        new
        {
            Member = member?.Name,
            Fields = fields,
            Claims = claims,
            Waivers = waivers.ConvertAll(waiver => new
            {
                waiver.Check,
                UpTo = WithDecimalPoint(
                    new Field(new Heading("waivers"), waiver.UpTo, waiver.Line, waiver.Commas),
                    null
                ),
                Reason = waiver.Reason.Trim(),
            }),
            LeftOut = leftOut,
            Errors = problems.Select(problem => problem.ToString()),
        };

    private InputSpec? InputOf(Field field) =>
        member is null || field.Heading.Role != Role.Other ? null : field.Heading.MatchFor(member, rulebook).Input;

    private bool FillsABlank(Field setting, BoundDesign bound)
    {
        if (setting.Heading.Role != Role.Other)
        {
            return Given(setting.Heading.Role) is null;
        }

        var input = InputOf(setting);
        return input is not null && bound.Inputs[input.Index].Origin == Origin.Command;
    }

    private bool MeanTheSame(Field one, Field other) =>
        one.Heading.Role == other.Heading.Role && InputOf(one) == InputOf(other);

    private Field? Given(Role role)
    {
        var index = design.Fields.FindIndex(field => field.Heading.Role == role && field.Text is not ("" or "-"));
        return index < 0 ? null : design.Fields[index];
    }

    /// <summary>A spreadsheet may give one waiver in three columns.</summary>
    private void TakeWaiverColumns()
    {
        var check = Given(Role.WaiverCheck);
        var upTo = Given(Role.WaiverUpTo);
        var reason = Given(Role.WaiverReason);
        if ((upTo ?? check ?? reason) is { } part)
        {
            waivers.Add(
                new WrittenWaiver(check?.Text ?? "", upTo?.Text ?? "", reason?.Text ?? "", part.Line, part.Commas)
            );
        }
    }

    private void Take(Field field)
    {
        var heading = field.Heading;
        switch (heading.Role)
        {
            case Role.Claim:
                claims.Add(
                    new
                    {
                        Name = heading.Bracketed is null ? heading.Name : $"{heading.Name} ({heading.Bracketed})",
                        Text = WithDecimalPoint(field, null),
                    }
                );
                break;
            case Role.Waivers when Waiver.Split(field) is { } split:
                waivers.AddRange(split);
                break;
            case Role.WaiverCheck or Role.WaiverUpTo or Role.WaiverReason:
                break;
            case Role.Other:
                TakeInput(field, member is null ? new HeadingMatch() : heading.MatchFor(member, rulebook));
                break;
            default:
                fields.Add(
                    new
                    {
                        Key = heading.Text,
                        field.Text,
                        Means = heading.Role.ToString().ToLowerInvariant(),
                    }
                );
                break;
        }
    }

    private void TakeInput(Field field, HeadingMatch match)
    {
        // JSON has no room for a spreadsheet's own columns. One that may be a misnamed input stays, to be refused and
        // not lost.
        var isBlank = field.Text.Length == 0;
        var mayBeAnInput = member is null || match.Fault is not null || match.Resembles is not null;
        var isOwnColumn = design.IsTableRow && match.Input is null;
        if (isOwnColumn && isBlank)
        {
            return;
        }

        if (isOwnColumn && !mayBeAnInput)
        {
            leftOut.Add(field.Heading.Text);
            return;
        }

        fields.Add(
            new
            {
                Key = field.Heading.Text,
                Text = WithDecimalPoint(field, match),
                Means = match.Fault is null ? match.Input?.Name : null,
                Unit = match.Unit?.Name,
            }
        );
    }

    // The form reads 1,800 as eighteen hundred, and a file with decimal commas does not.
    private string WithDecimalPoint(Field field, HeadingMatch? match)
    {
        if (field.Commas == Commas.Thousands || match is { Input.Kind: not Kind.Number })
        {
            return field.Text;
        }

        if (TypedNumber.Parse(field.Text, field.Commas) is not { } number)
        {
            return field.Text;
        }

        var isAmbiguous = number.Other is not null;
        if (!isAmbiguous)
        {
            return field.Text.Contains(',') ? $"{number.Digits} {number.Suffix}".TrimEnd() : field.Text;
        }

        if (match?.Input is { } input)
        {
            var value = InputParser.Parse(input, field.Text, match.Unit, field.Commas, out var fault);
            if (fault is null)
            {
                return input.Show(value);
            }
        }

        var place = design.Place with { Line = field.Line };
        problems.Add(new Problem(place, InputParser.Ambiguous(field.Text, number), field.Heading.Text));
        return field.Text;
    }
}
