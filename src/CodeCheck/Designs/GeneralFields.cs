using System.Text.RegularExpressions;
using CodeCheck.Formulas;
using CodeCheck.Rulebooks;

namespace CodeCheck.Designs;

/// <summary>The fields that any design may have, such as its id, member type, edition, claims and waivers.</summary>
internal sealed partial class GeneralFields(Design design, BoundDesign bound, Rulebook rulebook)
{
    private static readonly int RoleCount = Enum.GetValues<Role>().Length;

    private readonly Field?[] byRole = new Field?[RoleCount];

    private List<Field>? draftFields;

    private Field? this[Role role]
    {
        get => byRole[(int)role];
        set => byRole[(int)role] = value;
    }

    /// <summary>Reads all but the waivers, whose faults are listed after those of the inputs.</summary>
    /// <param name="fallbacks">Values for whatever the design lacks.</param>
    /// <param name="replacements">Values that stand in place of the design's own.</param>
    /// <param name="usesStorey">Otherwise a column such as Level stays among the user's own.</param>
    public void Read(IReadOnlyList<Field> fallbacks, IReadOnlyList<Field> replacements, bool usesStorey)
    {
        var hasLaterRoles = false;
        foreach (var field in design.Fields)
        {
            hasLaterRoles |= field.Heading.HasLaterRole;
            if (field.Heading is { Role: not Role.Other, HasLaterRole: false } && !field.IsBlank)
            {
                Add(field);
            }
        }

        var ownEdition = this[Role.Edition];
        if (hasLaterRoles)
        {
            AddLaterRoles(usesStorey, otherwiseMember: fallbacks.FirstOrDefault(IsMember).Text);
        }

        if (draftFields is not null)
        {
            DraftFields.Read(draftFields, bound, design.IsTableRow);
        }

        Supply(fallbacks, replacements);
        bound.Id = this[Role.Id]?.Text!;
        bound.Title = this[Role.Title]?.Text;
        bound.Storey = this[Role.Storey]?.Text;
        bound.ElementNames = this[Role.Elements]?.Text;
        bound.Edition = this[Role.Edition];
        bound.EditionIsSupplied = bound.Edition != ownEdition;
        ReadDate();
        ReadMember();
    }

    public void ReadWaivers()
    {
        var written = WrittenWaivers();
        for (var i = 0; i < written.Count; i++)
        {
            Add(written[i]);
        }
    }

    [GeneratedRegex(@"(?<![0-9])(19|20)[0-9]{2}(?![0-9])")]
    private static partial Regex HasYear();

    private static bool IsMember(Field field) => field.Heading.Role == Role.Member;

    // A member type of the user's own may have an input called Level or Type.
    private void AddLaterRoles(bool usesStorey, string? otherwiseMember)
    {
        var named = this[Role.Member]?.Text ?? otherwiseMember;
        var member = named is null ? null : rulebook.MemberCalled(named);
        foreach (var field in design.Fields)
        {
            if (!field.Heading.HasLaterRole || field.Heading.RoleFor(member) == Role.Other)
            {
                continue;
            }

            var isRead = !field.IsBlank && (!IsMember(field) || rulebook.MemberCalled(field.Text) is not null);
            if (isRead)
            {
                Add(field);
            }

            var isOnlyCarried = field.Heading.Role == Role.Storey && !usesStorey && this[Role.Storey] == field;
            if (field.Heading.Standing == Standing.Later && (!isRead || isOnlyCarried))
            {
                bound.Unused.Add(field);
            }
        }
    }

    private void Supply(IReadOnlyList<Field> fallbacks, IReadOnlyList<Field> replacements)
    {
        for (var i = 0; i < fallbacks.Count; i++)
        {
            this[fallbacks[i].Heading.Role] ??= fallbacks[i];
        }

        // Of two replacements, the first is the one that counts.
        for (var i = replacements.Count - 1; i >= 0; i--)
        {
            this[replacements[i].Heading.Role] = replacements[i];
        }

        this[Role.Other] = null;
        if (fallbacks.Count + replacements.Count > 0)
        {
            foreach (var field in byRole)
            {
                bound.NoteTaken(field);
            }
        }
    }

    private void Add(Field field)
    {
        var role = field.Heading.Role;
        var standing = field.Heading.Standing;
        if (role == Role.Claim)
        {
            bound.Claims.Add(field);
        }
        else if (role == Role.Draft)
        {
            (draftFields ??= []).Add(field);
        }
        else if (role == Role.Case && !design.IsTableRow)
        {
            bound.Refuse(field, "Give load cases as a list under 'cases', each with its 'name' and its inputs.");
        }
        else if (role == Role.Edition && standing != Standing.Proper && !HasYear().IsMatch(field.Text))
        {
            bound.Unused.Add(field);
        }
        else if (this[role] is not { } earlier)
        {
            this[role] = field;
        }
        else if (standing < earlier.Heading.Standing)
        {
            bound.Unused.Add(earlier);
            this[role] = field;
        }
        else if (standing != Standing.Proper)
        {
            bound.Unused.Add(field);
        }
        else
        {
            bound.Refuse(field, "This is given twice. Keep one.");
        }
    }

    private void ReadDate()
    {
        if (this[Role.Date] is not { } date)
        {
            return;
        }

        bound.Date = Dates.Parse(date.Text);
        bound.DateLine = date.Line;
        if (bound.Date is null)
        {
            const string Remedy = "Write it day first, as 25/07/2006, or as 2006-07-25 or July 2006.";
            bound.Refuse(date, $"{Spelling.Quote(date.Text)} is not a date. {Remedy}");
        }
    }

    private void ReadMember()
    {
        if (this[Role.Member] is { } named)
        {
            bound.Member = rulebook.MemberCalled(named.Text);
            if (bound.Member is null)
            {
                var isOfHeadings =
                    named.Heading.Site is not null && !HeadingGuess.HoldsAMemberType(named.Heading, rulebook);
                RefuseMember(named.Line, named.Heading.Text, rulebook.UnknownMember(named.Text), isOfHeadings);
            }
        }
        else if (this[Role.Id]?.Heading.ImpliedMember is { } implied && !bound.Unused.Exists(IsFilledType))
        {
            bound.Member = rulebook.FindMember(implied);
        }

        if (bound.Member is null && this[Role.Member] is null && design.Problems.Count == 0)
        {
            var types = string.Join(", ", rulebook.MemberNames);
            var remedy = $"Give 'member' as one of {types}; or add --set member=TYPE for a whole file.";
            var type = bound.Unused.Find(IsFilledType).Text;
            var fault = type is null
                ? "The design does not say what it is."
                : $"{Spelling.Quote(type)} is not a member type.";
            RefuseMember(
                0,
                "member",
                $"{fault} {remedy}",
                isOfHeadings: design.IsTableRow && !design.Headings.Any(heading => heading.Role == Role.Member)
            );
        }
    }

    private static bool IsFilledType(Field field) => IsMember(field) && !field.IsBlank;

    private void RefuseMember(int line, string input, string message, bool isOfHeadings)
    {
        var problem = bound.ProblemAt(line, message, input);
        bound.Problems.Add(new Problem(problem.Place, message, input) { IsOfHeadings = isOfHeadings });
    }

    private IReadOnlyList<WrittenWaiver> WrittenWaivers()
    {
        var written = design.Waivers;
        if (this[Role.Waivers] is { } cell)
        {
            if (Waiver.Split(cell) is { } inCell)
            {
                written = [.. written, .. inCell];
            }
            else
            {
                const string Remedy = $"Write it as '{Waiver.Form}', with | between several.";
                bound.Refuse(cell, $"{Spelling.Quote(cell.Text)} is not a waiver. {Remedy}");
            }
        }

        var check = this[Role.WaiverCheck];
        var upTo = this[Role.WaiverUpTo];
        var reason = this[Role.WaiverReason];
        if ((upTo ?? check ?? reason) is not { } part)
        {
            return written;
        }

        var inColumns = new WrittenWaiver(
            check?.Text ?? "",
            upTo?.Text ?? "",
            reason?.Text ?? "",
            part.Line,
            part.Commas
        );
        return [.. written, inColumns];
    }

    private void Add(WrittenWaiver written)
    {
        var waiver = Waiver.Read(written, out var fault);
        if (waiver is null)
        {
            bound.Refuse(written.Line, "waivers", fault);
        }
        else if (bound.Waivers.Exists(other => Spelling.Fold(other.Check) == Spelling.Fold(waiver.Check)))
        {
            bound.Refuse(written.Line, "waivers", $"{Spelling.Quote(written.Check)} is waived twice. Keep one.");
        }
        else
        {
            bound.Waivers.Add(waiver);
        }
    }
}
