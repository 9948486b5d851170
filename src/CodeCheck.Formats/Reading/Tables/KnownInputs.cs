using CodeCheck.Designs;
using CodeCheck.Formulas;
using CodeCheck.Rulebooks;

namespace CodeCheck.Formats.Reading.Tables;

/// <summary>
/// The names that the readers know: those of the rulebook in use, and those that the user has mapped.
/// </summary>
internal sealed class KnownInputs(HeadingMap map)
{
    private const int LongestName = 80;

    public Rulebook Rulebook => map.Rulebook;

    public Vocabulary Words => Rulebook.Words;

    // Most headers are known without these, and start-up is shorter for that.
    private List<MemberType> Members => field ??= [.. Rulebook.Members];

    private HashSet<string> Spellings => field ??= [.. Members.SelectMany(SpellingsOf)];

    public Heading HeadingOf(string text) => map.HeadingOf(text);

    public bool IsInput(Heading heading) =>
        (heading.Role == Role.Other || heading.HasLaterRole)
        && StartsWithAName(heading.Text)
        && heading.NamesAnInput(Rulebook);

    public bool IsInput(string text) => StartsWithAName(text) && IsInput(HeadingOf(text));

    /// <summary>Whether it is an input, or another name that CodeCheck reads, such as the id.</summary>
    public bool IsKnown(Heading heading) => heading.Role != Role.Other || IsInput(heading);

    public bool IsKnown(string text) => IsKnown(HeadingOf(text));

    /// <summary>Whether a heading names a number that can be given in a unit.</summary>
    public bool TakesUnit(string text, string unit)
    {
        var heading = HeadingOf($"{text} ({unit})");
        return Members.Exists(member =>
            HeadingMatcher.Named(heading, member, Rulebook) is { Unit: not null, Fault: null }
        );
    }

    /// <summary>A member type of the user's own may have an input of that name.</summary>
    public bool NamesTheCase(Heading heading) => heading.Role == Role.Case && !heading.NamesAnInput(Rulebook);

    public bool NamesAMember(string text) =>
        text.Length is > 2 and < LongestName && Rulebook.MemberCalled(text) is not null;

    /// <summary>Whether it names an input whose default is the unsafe side, and the text could be its value.</summary>
    public bool IsRiskyToLose(Heading heading, string text) =>
        IsInput(heading)
        && Members.Exists(member =>
            InputNamed(heading, member) is { Confusable.Count: > 0 } input && CouldBeValueOf(input, text)
        );

    /// <summary>The inputs of which a title has a choice that is unsafe to lose, as "Cantilever beams" has.</summary>
    public IEnumerable<string> InputsChosenBy(string title)
    {
        var word = Words.Suspects.TellingWordIn(title);
        var inputs = word is null ? [] : Members.SelectMany(member => member.Inputs);
        return inputs.Where(input => input.Choices.Contains(word)).Select(input => input.Name);
    }

    /// <summary>Whether a header has no column for something that the member types which it fits would take.</summary>
    public bool IsMissingFrom(Row header, Heading wanted)
    {
        var headings = header.Texts().ConvertAll(HeadingOf);
        if (wanted.Role != Role.Other)
        {
            return !headings.Exists(heading => heading.Role == wanted.Role);
        }

        var inputsByMember = Members.ToDictionary(member => member, member => InputsNamed(headings, member));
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
    public bool StartsWithAName(string text)
    {
        for (var end = 1; end <= Math.Min(text.Length, LongestName); end++)
        {
            var endsAWord = end == text.Length || !char.IsLetterOrDigit(text[end]);
            if (endsAWord && IsAName(text[..end]))
            {
                return true;
            }
        }

        return map.Has(text);
    }

    private bool IsAName(string text) =>
        Spellings.Contains(Spelling.Fold(text)) || Words.OfficeHeadings.Find(text) is not null;

    private static IEnumerable<string> SpellingsOf(MemberType member) =>
        member
            .Spellings.Keys.Concat(member.Inputs.Select(input => Spelling.Fold(input.Symbol)))
            .Concat(member.Inputs.SelectMany(input => input.AreaHeadings));

    private InputSpec? InputNamed(Heading heading, MemberType member) =>
        HeadingMatcher.Named(heading, member, Rulebook)?.Input;

    private HashSet<InputSpec> InputsNamed(List<Heading> headings, MemberType member) =>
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
