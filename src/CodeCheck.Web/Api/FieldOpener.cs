using CodeCheck.Designs;
using CodeCheck.Formulas;
using CodeCheck.Rulebooks;

namespace CodeCheck.Web.Api;

/// <summary>Rewrites one design's fields so that JSON, with no map and no table round it, reads them alike.</summary>
internal sealed class FieldOpener(Design design, MemberType? member, Rulebook rulebook)
{
    // The page knows the flag by this, which no input can be called.
    private const string MeansADraft = "draft flag";

    /// <summary>The columns that have no bearing on the check, and for which JSON has no room.</summary>
    public List<string> LeftOut { get; } = [];

    public List<Problem> Problems { get; } = [.. design.Problems];

    public static string KeyOf(Heading heading) => (heading.MappedTo ?? heading).Text;

    /// <summary>Null for a field that is left out.</summary>
    /// <param name="reading">What the check made of the design, or of the load case, that the field is in.</param>
    public OpenedField? Open(Field field, BoundDesign reading) =>
        field.Heading.RoleFor(member) switch
        {
            Role.Other => OpenInput(field, reading),
            Role.Claim => new OpenedField(KeyOf(field.Heading), WithDecimalPoint(field, null), null),
            Role.Case when design.IsTableRow => LeaveOut(field),
            Role.Draft => OpenDraftFlag(field, reading),
            _ => OpenGeneral(field, reading),
        };

    // The form reads 1,800 as eighteen hundred, and a file with decimal commas does not.
    public string WithDecimalPoint(Field field, HeadingMatch? match)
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
        Problems.Add(new Problem(place, InputParser.Ambiguous(field.Text, number), field.Heading.Text));
        return field.Text;
    }

    // JSON passes over a general field, or doubts it, just as a table does.
    private static OpenedField OpenGeneral(Field field, BoundDesign reading)
    {
        var role = field.Heading.Role;
        var isRead = !reading.Unused.Contains(field) || (role == Role.Storey && reading.Storey == field.Text);
        return new OpenedField(KeyOf(field.Heading), field.Text, isRead ? role.ToString().ToLowerInvariant() : null);
    }

    private OpenedField? OpenDraftFlag(Field field, BoundDesign reading)
    {
        // A table's column of this name may hold a draughtsman's initials.
        if (field.IsBlank || reading.Unused.Contains(field))
        {
            return LeaveOut(field);
        }

        var key = KeyOf(field.Heading);
        var isTheFlag = key.Equals(DraftFields.Flag, StringComparison.OrdinalIgnoreCase);
        var isYes = InputParser.YesNo(field.Text, out var answer) is null && answer.IsYes;
        return isTheFlag && isYes ? new OpenedField(key, "true", MeansADraft) : new OpenedField(key, field.Text, null);
    }

    private OpenedField? OpenInput(Field field, BoundDesign reading)
    {
        var heading = field.Heading;
        var match = member is null ? new HeadingMatch() : heading.MatchFor(member, rulebook);
        var isBlankColumn = design.IsTableRow && match.Input is null && field.Text.Length == 0;
        if (heading.IsIgnored || isBlankColumn)
        {
            return LeaveOut(field);
        }

        if (member is null || !reading.Unused.Contains(field))
        {
            var means = match.Fault is null ? match.Input?.Name : null;
            return new OpenedField(KeyOf(heading), WithDecimalPoint(field, match), means, match.Unit?.Name);
        }

        // A column that stopped a pass stays, to be refused and not lost.
        return reading.Misread.Contains(heading)
            ? new OpenedField(UnreadKey(heading.Text), WithDecimalPoint(field, match), null)
            : LeaveOut(field);
    }

    // In JSON nothing gives way, so a heading such as Top would be read where its table passed it over.
    private string UnreadKey(string text)
    {
        var plain = new Heading(text, rulebook.Words);
        var wouldBeRead = plain.Role != Role.Other || plain.MatchFor(member!, rulebook).Input is not null;
        return wouldBeRead ? $"Unread column '{text}'" : text;
    }

    private OpenedField? LeaveOut(Field field)
    {
        if (field.Text.Length > 0 && !LeftOut.Contains(field.Heading.Text))
        {
            LeftOut.Add(field.Heading.Text);
        }

        return null;
    }
}
