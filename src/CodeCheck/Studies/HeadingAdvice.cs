using CodeCheck.Designs;
using CodeCheck.Formulas;
using CodeCheck.Reporting;
using CodeCheck.Rulebooks;

namespace CodeCheck.Studies;

/// <summary>
/// One table's headings that were not understood, the likeliest input for each, and a map that says so.
/// </summary>
internal sealed class HeadingAdvice
{
    private readonly Rulebook rulebook;
    private readonly Dictionary<Heading, string> guesses = [];
    private readonly List<Heading> listed;
    private readonly bool needsMemberSet;

    /// <param name="member">The type of its designs; null if they do not say.</param>
    /// <param name="misread">The headings that made a design an error, or raised a doubt.</param>
    public HeadingAdvice(
        IReadOnlyList<Heading> headings,
        MemberType? member,
        IReadOnlySet<Heading> misread,
        bool lacksMember,
        Rulebook rulebook
    )
    {
        this.rulebook = rulebook;
        Table = headings[0].Site!.Table;
        Member = member ?? HeadingGuess.LikeliestMember(headings, rulebook);
        var unknown = headings.Where(heading => misread.Contains(heading) || IsUnknown(heading)).ToList();
        if (lacksMember)
        {
            GuessMemberColumn(headings, unknown);
            needsMemberSet = !guesses.ContainsValue("member");
        }

        if (Member is not null)
        {
            GuessInputs(headings.Except(unknown), unknown.Except(guesses.Keys).ToList());
        }

        // A table can do without an id, so this alone is not worth saying.
        var lacksId = !headings.Any(heading => heading.Role == Role.Id) && !guesses.ContainsValue("id");
        if (
            lacksId
            && guesses.Count > 0
            && headings.FirstOrDefault(each => HeadingGuess.MayBeTheId(each, rulebook)) is { } id
        )
        {
            guesses.TryAdd(id, "id");
        }

        bool Matters(Heading heading) =>
            misread.Contains(heading) || (lacksMember && unknown.Contains(heading) && IsSuspect(heading));
        listed = [.. headings.Where(each => guesses.ContainsKey(each) || Matters(each))];
    }

    public Place Table { get; }

    /// <summary>The type of its designs, or the likeliest.</summary>
    public MemberType? Member { get; }

    public bool IsEmpty => listed.Count == 0 && !needsMemberSet;

    /// <summary>The headings to mend. Those of a table of member forces may be among them.</summary>
    public IReadOnlyList<Heading> Listed => listed;

    /// <summary>No column says what type of member each row is.</summary>
    public bool NeedsMemberSet => needsMemberSet;

    public string? LikeliestFor(Heading heading) => guesses.GetValueOrDefault(heading);

    public NotesBlock Show()
    {
        List<string> lines = [$"{Table} has headings that are not understood.", .. listed.Select(Describe)];
        var options = listed.Where(guesses.ContainsKey).Select(heading => Option(heading, guesses[heading])).ToList();
        if (needsMemberSet)
        {
            lines.Add("No column says what type of member each row is.");
            options.Add($"--set member={Member?.Name ?? "TYPE"}");
        }

        if (options.Count > 0)
        {
            lines.Add("If those are right, add this to the command:");
            lines.Add(string.Join(' ', options));
        }

        var unguessed = listed.FindAll(heading => !guesses.ContainsKey(heading) && !IsOfOnePlace(heading));
        if (unguessed.Count > 0)
        {
            lines.Add("Only where a column has no bearing on the design, add its part of this:");
            lines.Add(string.Join(' ', unguessed.Select(heading => Option(heading, HeadingMap.Ignore))));
        }

        return new NotesBlock(MisreadHeadings.Label, lines) { KeepsLinesWhole = true };
    }

    public void WriteFields(IFieldWriter fields)
    {
        foreach (var heading in listed)
        {
            fields.StartSmallObject();
            fields.Put("table", Table.ToString());
            fields.Put("heading", heading.Text);
            fields.Put("likeliest", LikeliestFor(heading));
            fields.EndObject();
        }
    }

    // It is to be pasted into a shell, which must find nothing in it to run. A map matches without the other marks.
    private static string Option(Heading heading, string target)
    {
        var safe = heading.Text.Where(c => char.IsLetterOrDigit(c) || " _-+*()[]/.,'#?:".Contains(c));
        return $"--map \"{string.Concat(safe)}={target}\"";
    }

    private bool IsUnknown(Heading heading) =>
        heading is { Role: Role.Other, IsIgnored: false, MappedTo: null, Site.FirstValues.Count: > 0 }
        && !heading.NamesAnInput(rulebook)
        && !rulebook.Words.Suspects.IsForRemarks(heading.Name)
        && !rulebook.Words.Suspects.IsBookkeeping(heading.Name);

    private bool IsOfOnePlace(Heading heading) => HeadingGuess.IsOfOnePlace(heading, rulebook);

    private bool IsSuspect(Heading heading) => heading.LooksLike(rulebook) is not null;

    private void GuessMemberColumn(IReadOnlyList<Heading> headings, List<Heading> unknown)
    {
        if (unknown.Find(heading => HeadingGuess.HoldsAMemberType(heading, rulebook)) is { } types)
        {
            guesses[types] = "member";
        }

        // Offices often head their marks "Member".
        var marks = headings.FirstOrDefault(heading => heading is { Role: Role.Member, Standing: Standing.Proper });
        if (marks is not null && !headings.Any(heading => heading.Role == Role.Id))
        {
            guesses[marks] = "id";
        }
    }

    private void GuessInputs(IEnumerable<Heading> understood, List<Heading> unknown)
    {
        var inputs = understood
            .Select(heading => heading.MatchFor(Member!, rulebook).Input)
            .OfType<InputSpec>()
            .ToList();
        var sides = inputs.SelectMany(input => input.Gives).Select(Member!.FindInput).OfType<InputSpec>();
        foreach (var (heading, target) in new HeadingGuess(rulebook, Member).For(unknown, inputs.Concat(sides)))
        {
            guesses[heading] = target;
        }
    }

    private string Describe(Heading heading)
    {
        var name = Spelling.Quote(heading.Text);
        if (LikeliestFor(heading) is { } target)
        {
            var title = Member?.FindInput(new Heading(target).Name)?.Title;
            return title is null ? $"{name} may be the {target}." : $"{name} may be {target} ({title}).";
        }

        if (IsOfOnePlace(heading))
        {
            return $"{name} is for one place along the member. Give each place a row, named in a Case column.";
        }

        var look = heading.LooksLike(rulebook) is { } suspect ? $" looks like {suspect.Kind}, and" : "";
        return $"{name}{look} is like no input that the table lacks.";
    }
}
