using System.Collections.Concurrent;
using CodeCheck.Formulas;
using CodeCheck.Rulebooks;

namespace CodeCheck.Designs;

/// <summary>What the user says that some headings mean. It makes the headings of every file of one command.</summary>
internal sealed class HeadingMap
{
    public const string Ignore = "ignore";

    private const int MostEntries = 1000;

    private readonly Dictionary<string, string> targets = [];
    private readonly ConcurrentDictionary<string, bool> used = [];

    /// <exception cref="CodeCheckException">A heading is mapped twice, or to something that is not known.</exception>
    public HeadingMap(Rulebook rulebook, params IEnumerable<KeyValuePair<string, string>> entries)
    {
        Rulebook = rulebook;
        foreach (var (heading, target) in entries)
        {
            Add(new Heading(heading).Text, target.Trim());
        }
    }

    public Rulebook Rulebook { get; }

    /// <summary>A warning for each entry that no heading has matched.</summary>
    public IEnumerable<string> Untaken =>
        targets
            .Where(entry => !used.ContainsKey(entry.Key))
            .Select(entry => $"No column took --map {entry.Key}={entry.Value}: none has that heading.");

    /// <summary>Reads HEADING=INPUT. A heading may itself hold an equals sign.</summary>
    public static KeyValuePair<string, string> Entry(string text)
    {
        var equals = text.LastIndexOf('=');
        if (equals <= 0)
        {
            throw new CodeCheckException(
                $"--map takes HEADING=INPUT, HEADING={Ignore}, or a JSON file of those. "
                    + $"{Spelling.Quote(text)} is not in that form, and is not a file."
            );
        }

        return new(text[..equals], text[(equals + 1)..]);
    }

    public Heading HeadingOf(string text)
    {
        var written = new Heading(text, Rulebook.Words);
        if (targets.Count == 0 || KeyFor(written) is not { } key)
        {
            return written;
        }

        used[key] = true;
        var target = new Heading(targets[key], Rulebook.Words);
        if (Spelling.Fold(target.Text) == Ignore)
        {
            return new Heading(text, mappedTo: null);
        }

        // Brackets that are no unit of ours may be somebody else's, so they are kept, to be refused.
        var unit = written.Bracketed ?? HeadingMatcher.WithoutUnit(written).Unit;
        var takesItsUnit = unit is not null && target is { Bracketed: null, Role: Role.Other or Role.Claim };
        return new Heading(text, takesItsUnit ? new Heading($"{target.Text} ({unit})", Rulebook.Words) : target);
    }

    public bool Has(string text) => targets.Count > 0 && KeyFor(new Heading(text)) is not null;

    // A single letter keeps its case: D and d are different depths.
    private static bool AreAlike(string key, string heading) =>
        key == heading || (Spelling.Fold(key).Length > 1 && OfficeHeadings.Key(key) == OfficeHeadings.Key(heading));

    private string? KeyFor(Heading heading)
    {
        if (targets.ContainsKey(heading.Text))
        {
            return heading.Text;
        }

        var (name, _) = HeadingMatcher.WithoutUnit(heading);
        return targets.Keys.FirstOrDefault(key => AreAlike(key, heading.Text))
            ?? targets.Keys.FirstOrDefault(key => AreAlike(key, name) || AreAlike(key, heading.Name));
    }

    private void Add(string heading, string target)
    {
        var meant = new Heading(target, Rulebook.Words);
        if (Spelling.Fold(target) != Ignore && meant.Role == Role.Other && !meant.NamesAnInput(Rulebook))
        {
            var inputs = Rulebook.Members.SelectMany(member => member.Inputs).Select(input => input.Name);
            var suggestion = Spelling.Suggest(target, [.. inputs, .. MemberReader.ReservedNames, Ignore]);
            throw new CodeCheckException(
                $"--map takes {Spelling.Quote(heading)} to {Spelling.Quote(target)}, "
                    + $"which is not an input of any member type, or '{Ignore}'.{suggestion}"
            );
        }

        if (targets.Count == MostEntries)
        {
            throw new CodeCheckException($"A map may have {MostEntries:N0} headings at most.");
        }

        if (!targets.TryAdd(heading, target) && targets[heading] != target)
        {
            throw new CodeCheckException($"--map gives {Spelling.Quote(heading)} two meanings. Keep one.");
        }
    }
}
