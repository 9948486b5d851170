using CodeCheck.Designs;
using CodeCheck.Formulas;
using CodeCheck.Rulebooks;
using CodeCheck.Studies;

namespace CodeCheck.Web.Api;

/// <summary>A design as it was written, with the place in the form of each field. Written back as JSON, it checks as it did in its file.</summary>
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
        (this.design, this.rulebook, waivers, problems) = (
            design,
            context.Rulebook,
            [.. design.Waivers],
            [.. design.Problems]
        );
        var bound = context.Bind(design);
        member = bound.Member;

        // What the call supplies becomes part of the design, in place of the blank that it fills.
        var supplied = settings.FindAll(setting =>
            setting.Heading.Role == Role.Other
                ? InputOf(setting) is { } input && bound.Inputs[input.Index].Origin == Origin.Command
                : Given(setting.Heading.Role) is null
        );
        design
            .Fields.FindAll(field =>
                !supplied.Exists(setting =>
                    setting.Heading.Role == field.Heading.Role && InputOf(setting) == InputOf(field)
                )
            )
            .ForEach(Take);
        supplied.ForEach(Take);

        var (check, upTo, reason) = (Given(Role.WaiverCheck), Given(Role.WaiverUpTo), Given(Role.WaiverReason));
        if ((upTo ?? check ?? reason) is { } part)
        {
            waivers.Add(
                new WrittenWaiver(check?.Text ?? "", upTo?.Text ?? "", reason?.Text ?? "", part.Line, part.Commas)
            );
        }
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
        return opened.Count <= MostDesigns
            ? new { Designs = opened }
            : throw new CodeCheckException(
                $"This file holds more than {MostDesigns} designs, which is the most that the form opens. Check it as a spreadsheet."
            );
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
                UpTo = WithPoint(new Field(new Heading("waivers"), waiver.UpTo, waiver.Line, waiver.Commas), null),
                Reason = waiver.Reason.Trim(),
            }),
            LeftOut = leftOut,
            Errors = problems.Select(problem => problem.ToString()),
        };

    private InputSpec? InputOf(Field field) =>
        member is null || field.Heading.Role != Role.Other ? null : field.Heading.MatchFor(member, rulebook).Input;

    private Field? Given(Role role) =>
        design.Fields.FindIndex(field => field.Heading.Role == role && field.Text is not ("" or "-"))
            is >= 0
                and var index
            ? design.Fields[index]
            : null;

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
                        Text = WithPoint(field, null),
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

    private void TakeInput(Field field, HeadingMatch meaning)
    {
        // JSON has no room for a spreadsheet's own columns. One that may be a misnamed input stays, to be refused and not lost.
        var mayMatter =
            field.Text.Length > 0 && (member is null || meaning.Fault is not null || meaning.Resembles is not null);
        if (design.IsTableRow && meaning.Input is null && !mayMatter)
        {
            leftOut.AddRange(field.Text.Length > 0 ? [field.Heading.Text] : []);
            return;
        }

        fields.Add(
            new
            {
                Key = field.Heading.Text,
                Text = WithPoint(field, meaning),
                Means = meaning.Fault is null ? meaning.Input?.Name : null,
                Unit = meaning.Unit?.Name,
            }
        );
    }

    // The form reads 1,800 as eighteen hundred, and a file with decimal commas does not.
    private string WithPoint(Field field, HeadingMatch? meaning)
    {
        if (
            field.Commas == Commas.Thousands
            || meaning is { Input.Kind: not Kind.Number }
            || TypedNumber.Parse(field.Text, field.Commas) is not { } number
        )
        {
            return field.Text;
        }

        if (number.Other is null)
        {
            return field.Text.Contains(',') ? $"{number.Digits} {number.Suffix}".TrimEnd() : field.Text;
        }

        if (
            meaning?.Input is { } input
            && InputParser.Parse(input, field.Text, meaning.Unit, field.Commas, out var fault) is var value
            && fault is null
        )
        {
            return input.Show(value);
        }

        problems.Add(
            new Problem(
                design.Place with
                {
                    Line = field.Line,
                },
                InputParser.Ambiguous(field.Text, number),
                field.Heading.Text
            )
        );
        return field.Text;
    }
}
