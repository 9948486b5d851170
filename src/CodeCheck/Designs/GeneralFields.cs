using System.Text.RegularExpressions;
using CodeCheck.Formulas;
using CodeCheck.Rulebooks;

namespace CodeCheck.Designs;

/// <summary>
/// The fields that any design may have: its id, title, member type, edition, date, claims and waivers.
/// </summary>
internal sealed partial class GeneralFields
{
    private static readonly int RoleCount = Enum.GetValues<Role>().Length;

    private readonly Design design;
    private readonly BoundDesign bound;
    private readonly Field?[] byRole = new Field?[RoleCount];

    /// <param name="fallbacks">Values for whatever the design lacks.</param>
    /// <param name="replacements">Values that stand in place of the design's own.</param>
    public GeneralFields(
        Design design,
        BoundDesign bound,
        IReadOnlyList<Field> fallbacks,
        IReadOnlyList<Field> replacements
    )
    {
        this.design = design;
        this.bound = bound;
        foreach (var field in design.Fields)
        {
            if (field.Heading.Role != Role.Other && !field.IsBlank)
            {
                Add(field);
            }
        }

        var ownEdition = this[Role.Edition];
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

        bound.EditionIsSupplied = this[Role.Edition] != ownEdition;
    }

    private Field? this[Role role]
    {
        get => byRole[(int)role];
        set => byRole[(int)role] = value;
    }

    /// <summary>Reads all but the waivers, whose faults are listed after those of the inputs.</summary>
    public void Read(Rulebook rulebook)
    {
        bound.Id = this[Role.Id]?.Text!;
        bound.Title = this[Role.Title]?.Text;
        bound.Edition = this[Role.Edition];
        ReadDate();
        ReadMember(rulebook);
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

    private void Add(Field field)
    {
        var role = field.Heading.Role;
        var isStandIn = field.Heading.IsStandIn;
        if (role == Role.Claim)
        {
            bound.Claims.Add(field);
        }
        else if (role == Role.Edition && isStandIn && !HasYear().IsMatch(field.Text))
        {
            bound.Unused.Add(field);
        }
        else if (this[role] is not { } earlier)
        {
            this[role] = field;
        }
        else if (isStandIn)
        {
            bound.Unused.Add(field);
        }
        else if (earlier.Heading.IsStandIn)
        {
            bound.Unused.Add(earlier);
            this[role] = field;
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

    private void ReadMember(Rulebook rulebook)
    {
        if (this[Role.Member] is { } named)
        {
            bound.Member = rulebook.FindMember(named.Text);
            if (bound.Member is null)
            {
                bound.Refuse(named, rulebook.UnknownMember(named.Text));
            }
        }
        else if (design.Problems.Count == 0)
        {
            var types = string.Join(", ", rulebook.MemberNames);
            var remedy = $"Give 'member' as one of {types}; or add --set member=TYPE for a whole file.";
            bound.Refuse(0, "member", $"The design does not say what it is. {remedy}");
        }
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
