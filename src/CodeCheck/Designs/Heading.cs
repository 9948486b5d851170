using System.Collections.Concurrent;
using CodeCheck.Formulas;
using CodeCheck.Rulebooks;

namespace CodeCheck.Designs;

/// <summary>A column's heading or a JSON key. Rows share one, so that its meaning is worked out once for each member type.</summary>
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

    private readonly ConcurrentDictionary<MemberType, HeadingMatch> meanings = new(concurrencyLevel: 1, capacity: 3);
    private Tuple<Rulebook, bool>? namesAnInput;

    public Heading(string text)
    {
        Text = string.Join(' ', text.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries));
        (Name, Bracketed) = Split(Text);
        var folded = Spelling.Fold(Name);
        var mayBeEdition =
            !Roles.TryGetValue(folded, out var role)
            && (
                folded is "standard" or "designstandard" or "designcode"
                || folded.EndsWith("edition", StringComparison.Ordinal)
            );
        (Role, IsStandIn) = (mayBeEdition ? Role.Edition : role, mayBeEdition || (role == Role.Id && folded != "id"));
        if (
            Name.IndexOfAny(['.', ' ', ':', '_']) is > 0 and var end
            && Spelling.Fold(Name[..end]) == "claimed"
            && Name[(end + 1)..].Trim() is { Length: > 0 } claimed
        )
        {
            (Role, Name) = (Role.Claim, claimed);
        }
    }

    public string Text { get; }

    /// <summary>Without its brackets; for a claim, the value's name alone.</summary>
    public string Name { get; }

    /// <summary>What the brackets at its end hold: usually a unit.</summary>
    public string? Bracketed { get; }

    public Role Role { get; }

    /// <summary>Whether it is an everyday word for the id or the edition, which gives way to a column of the proper name.</summary>
    public bool IsStandIn { get; }

    public HeadingMatch MatchFor(MemberType member, Rulebook rulebook) =>
        meanings.GetOrAdd(
            member,
            static (key, with) => HeadingMatch.Of(with.heading, key, with.rulebook),
            (heading: this, rulebook)
        );

    /// <summary>Whether any member type has such an input. If none has, it is a column of the user's own.</summary>
    public bool NamesAnInput(Rulebook rulebook) =>
        (
            namesAnInput is { } known && known.Item1 == rulebook
                ? known
                : namesAnInput = new(
                    rulebook,
                    rulebook.Members.Any(member => HeadingMatch.Named(this, member) is not null)
                )
        ).Item2;

    // Names are matched by their letters alone, so a bare "%" must be set apart or "Slope %" would be read in degrees.
    private static (string Name, string? Bracketed) Split(string text) =>
        text.TrimEnd(':', ' ') switch
        {
            [.., ')' or ']' or '）'] and var closed when closed.LastIndexOfAny(['(', '[', '（']) is > 0 and var open =>
                (closed[..open].TrimEnd(), closed[(open + 1)..^1].Trim()),
            [_, .., '%'] and var percent => (percent[..^1].TrimEnd(), "%"),
            _ => (text, null),
        };

    private static Dictionary<string, Role> Spell(params (Role Role, string[] Spellings)[] roles)
    {
        var spelt = new Dictionary<string, Role>();
        foreach (var (role, spellings) in roles)
        {
            Array.ForEach(spellings, spelling => spelt[Spelling.Fold(spelling)] = role);
        }

        return spelt;
    }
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
