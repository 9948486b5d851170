using CodeCheck.Designs;
using CodeCheck.Formulas;
using CodeCheck.Rulebooks;

namespace CodeCheck.Formats.Reading.Tables;

/// <summary>
/// The inputs that the readers know by name. Files are read apart from any rulebook, so these are those of the shipped
/// member types; a table of a user's own type is known by its id or member column.
/// </summary>
internal static class KnownInputs
{
    private const int LongestName = 80;

    // Most headers are known without it, and start-up is shorter for that.
    private static readonly Lazy<List<MemberType>> Members = new(() => [.. new Rulebook([]).Members]);

    private static readonly Lazy<HashSet<string>> Spellings = new(() => [.. Members.Value.SelectMany(SpellingsOf)]);

    public static bool IsInput(Heading heading) =>
        heading.Role == Role.Other
        && StartsWithAName(heading.Text)
        && Members.Value.Exists(member => HeadingMatch.Named(heading, member) is not null);

    /// <summary>Whether it is an input, or another name that CodeCheck reads, such as the id.</summary>
    public static bool IsKnown(Heading heading) => heading.Role != Role.Other || IsInput(heading);

    /// <summary>Whether it names an input whose default is the unsafe side, and the text could be its value.</summary>
    public static bool IsRiskyToLose(Heading heading, string text) =>
        IsInput(heading)
        && Members.Value.Exists(member =>
            InputNamed(heading, member) is { Confusable.Count: > 0 } input && CouldBeValueOf(input, text)
        );

    /// <summary>Whether a header has no column for something that the member types which it fits would take.</summary>
    public static bool IsMissingFrom(Row header, Heading wanted)
    {
        var headings = header.Texts().ConvertAll(text => new Heading(text));
        if (wanted.Role != Role.Other)
        {
            return !headings.Exists(heading => heading.Role == wanted.Role);
        }

        var inputsByMember = Members.Value.ToDictionary(member => member, member => InputsNamed(headings, member));
        var mostInputs = inputsByMember.Values.Max(inputs => inputs.Count);
        foreach (var (member, inputs) in inputsByMember)
        {
            var fitsHeader = inputs.Count * 3 >= mostInputs * 2;
            if (fitsHeader && InputNamed(wanted, member) is { } input && !inputs.Contains(input))
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>Rules out most text cheaply, as every row of a sheet with no header is tried as one.</summary>
    public static bool StartsWithAName(string text)
    {
        for (var end = 1; end <= Math.Min(text.Length, LongestName); end++)
        {
            var endsAWord = end == text.Length || !char.IsLetterOrDigit(text[end]);
            if (endsAWord && Spellings.Value.Contains(Spelling.Fold(text[..end])))
            {
                return true;
            }
        }

        return false;
    }

    private static IEnumerable<string> SpellingsOf(MemberType member) =>
        member.Spellings.Keys.Concat(member.Inputs.Select(input => Spelling.Fold(input.Symbol)));

    private static InputSpec? InputNamed(Heading heading, MemberType member) =>
        HeadingMatch.Named(heading, member)?.Input;

    private static HashSet<InputSpec> InputsNamed(List<Heading> headings, MemberType member) =>
        [.. headings.Select(heading => InputNamed(heading, member)).OfType<InputSpec>()];

    // A small number may be in a larger unit, so only one that is too great is ruled out.
    private static bool CouldBeValueOf(InputSpec input, string text)
    {
        if (input.Kind != Kind.Number)
        {
            return !Cell.StartsAsNumber(text);
        }

        var isTooGreat = Numbers.TryParse(text, out var number) && number > input.Greatest;
        return Cell.StartsAsNumber(text) && !isTooGreat;
    }
}
