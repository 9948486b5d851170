using System.Collections.Concurrent;
using CodeCheck.Formulas;
using CodeCheck.Rulebooks;

namespace CodeCheck.Designs;

/// <summary>
/// A column's heading or a JSON key. Rows share one, so that its meaning is worked out once for each member type.
/// </summary>
internal sealed class Heading
{
    private static readonly Dictionary<string, Role> Roles = Spell(
        (Role.Id, ["id", "design id", "design", "mark"]),
        (Role.Title, ["title"]),
        (Role.Member, ["member", "member type"]),
        (Role.Edition, ["edition", "code edition", "standard edition"]),
        (Role.Date, ["date", "design date"]),
        (Role.Waivers, ["waivers", "waiver"]),
        (Role.WaiverCheck, ["waivers.check", "waiver check"]),
        (Role.WaiverUpTo, ["waivers.up_to", "waiver up to"]),
        (Role.WaiverReason, ["waivers.reason", "waiver reason"])
    );

    private readonly ConcurrentDictionary<MemberType, HeadingMatch> matches = new(concurrencyLevel: 1, capacity: 3);
    private InputSearch? lastSearch;

    public Heading(string text)
    {
        Text = string.Join(' ', text.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries));
        (Name, Bracketed) = Split(Text);
        var folded = Spelling.Fold(Name);
        if (Roles.TryGetValue(folded, out var role))
        {
            Role = role;
            IsStandIn = role == Role.Id && folded != "id";
        }
        else if (MayMeanEdition(folded))
        {
            Role = Role.Edition;
            IsStandIn = true;
        }

        if (ClaimedValueIn(Name) is { } claimed)
        {
            Role = Role.Claim;
            Name = claimed;
        }
    }

    public string Text { get; }

    /// <summary>The command's option that supplies its value to every design; null for a design's own.</summary>
    public string? Option { get; init; }

    /// <summary>Without its brackets; for a claim, the value's name alone.</summary>
    public string Name { get; }

    /// <summary>What the brackets at its end hold: usually a unit.</summary>
    public string? Bracketed { get; }

    public Role Role { get; }

    /// <summary>
    /// Whether it is an everyday word for the id or the edition, which gives way to a column of the proper name.
    /// </summary>
    public bool IsStandIn { get; }

    public HeadingMatch MatchFor(MemberType member, Rulebook rulebook) =>
        matches.GetOrAdd(
            member,
            static (key, with) => HeadingMatch.Of(with.heading, key, with.rulebook),
            (heading: this, rulebook)
        );

    /// <summary>Whether any member type has such an input. If none has, it is a column of the user's own.</summary>
    public bool NamesAnInput(Rulebook rulebook)
    {
        var search = lastSearch;
        if (search is null || search.Rulebook != rulebook)
        {
            var isFound = rulebook.Members.Any(member => HeadingMatch.Named(this, member) is not null);
            search = new InputSearch(rulebook, isFound);
            lastSearch = search;
        }

        return search.IsFound;
    }

    private static bool MayMeanEdition(string folded) =>
        folded is "standard" or "designstandard" or "designcode"
        || folded.EndsWith("edition", StringComparison.Ordinal);

    // "claimed.phi_Mu", "Claimed phi_Mu"
    private static string? ClaimedValueIn(string name)
    {
        var end = name.IndexOfAny(['.', ' ', ':', '_']);
        if (end <= 0 || Spelling.Fold(name[..end]) != "claimed")
        {
            return null;
        }

        var value = name[(end + 1)..].Trim();
        return value.Length > 0 ? value : null;
    }

    // Names are matched by their letters alone, so a bare "%" must be set apart or "Slope %" would be read in degrees.
    private static (string Name, string? Bracketed) Split(string text)
    {
        var trimmed = text.TrimEnd(':', ' ');
        var open = trimmed.LastIndexOfAny(['(', '[', '（']);
        if (open > 0 && trimmed[^1] is ')' or ']' or '）')
        {
            return (trimmed[..open].TrimEnd(), trimmed[(open + 1)..^1].Trim());
        }

        if (trimmed.Length > 1 && trimmed[^1] == '%')
        {
            return (trimmed[..^1].TrimEnd(), "%");
        }

        return (text, null);
    }

    private static Dictionary<string, Role> Spell(params (Role Role, string[] Spellings)[] roles)
    {
        var spelt = new Dictionary<string, Role>();
        foreach (var (role, spellings) in roles)
        {
            foreach (var spelling in spellings)
            {
                spelt[Spelling.Fold(spelling)] = role;
            }
        }

        return spelt;
    }

    // One object, so that no thread sees one rulebook with another's answer.
    private sealed record InputSearch(Rulebook Rulebook, bool IsFound);
}

/// <summary>What a heading is for, whatever the member type.</summary>
internal enum Role
{
    /// <summary>An input, or a column of the user's own: the member type decides.</summary>
    Other,
    Id,
    Title,
    Member,
    Edition,
    Date,
    Claim,
    Waivers,
    WaiverCheck,
    WaiverUpTo,
    WaiverReason,
}
