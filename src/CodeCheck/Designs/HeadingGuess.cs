using CodeCheck.Formulas;
using CodeCheck.Rulebooks;

namespace CodeCheck.Designs;

/// <summary>
/// The likeliest meaning of a heading that is not understood. It is only ever offered, and never used.
/// </summary>
internal sealed class HeadingGuess(Rulebook rulebook, MemberType member)
{
    private const double LeastLikeness = 0.5;
    private const double HintLikeness = 0.75;

    // Cells that can be read as bars, a size or one of a few words are evidence by themselves.
    private const double WorthOfTellingCells = 0.35;

    /// <summary>The member type that has the most inputs among some headings; null if none has any.</summary>
    public static MemberType? LikeliestMember(IReadOnlyList<Heading> headings, Rulebook rulebook)
    {
        int InputsOf(MemberType member) => headings.Count(each => each.MatchFor(member, rulebook).Input is not null);

        var likeliest = rulebook.Members.MaxBy(InputsOf)!;
        return InputsOf(likeliest) > 0 ? likeliest : null;
    }

    public static bool HoldsAMemberType(Heading heading, Rulebook rulebook) =>
        heading.Site?.FirstValues.Any(text => rulebook.MemberCalled(text) is not null) ?? false;

    public static bool MayBeTheId(Heading heading, Rulebook rulebook) =>
        heading is { Role: Role.Other, MappedTo: null, IsIgnored: false }
        && SuspectWords.WordsOf(heading.Text).Count == 1
        && SuspectWords.HasAny(heading.Text, rulebook.Words.OfficeHeadings.HintsOf("id"));

    /// <summary>Whether it is for one place along a member, and so cannot stand for the whole of it.</summary>
    public static bool IsOfOnePlace(Heading heading, Rulebook rulebook) =>
        rulebook.Words.HasWordOf("places", heading.Text);

    /// <summary>For each heading that has one, what to map it to. No input is offered twice.</summary>
    /// <param name="taken">The inputs that other headings give.</param>
    public Dictionary<Heading, string> For(IEnumerable<Heading> headings, IEnumerable<InputSpec> taken)
    {
        var free = member.Inputs.Except(taken).Where(input => !rulebook.Words.IsNeverGuessed(input)).ToHashSet();
        var pairs = headings
            .Where(heading => !IsOfOnePlace(heading, rulebook))
            .SelectMany(_ => free, (heading, input) => (heading, input, Likeness: Likeness(heading, input)))
            .Where(pair => pair.Likeness >= LeastLikeness)
            .OrderByDescending(pair => pair.Likeness)
            .ToList();
        var guesses = new Dictionary<Heading, string>();
        foreach (var (heading, input, _) in pairs)
        {
            if (!guesses.ContainsKey(heading) && free.Remove(input))
            {
                guesses[heading] = Target(heading, input);
            }
        }

        return guesses;
    }

    // Brackets that hold a word, and no unit, would be refused if the map left them standing.
    private static string Target(Heading heading, InputSpec input)
    {
        var hasWordInBrackets = heading.Bracketed is not null && HeadingMatcher.WithoutUnit(heading).Unit is null;
        return hasWordInBrackets && input.Unit.Name.Length > 0 ? $"{input.Name} ({input.Unit.Name})" : input.Name;
    }

    /// <summary>The share of their pairs of letters that two folded names have in common.</summary>
    private static double Likeness(string one, string other)
    {
        static HashSet<string> Pairs(string text) => [.. text.Zip(text.Skip(1), (a, b) => $"{a}{b}")];

        var ones = Pairs(one);
        var others = Pairs(other);
        return 2.0 * ones.Count(others.Contains) / Math.Max(ones.Count + others.Count, 1);
    }

    private double Likeness(Heading heading, InputSpec input)
    {
        var (name, unit) = HeadingMatcher.WithoutUnit(heading);
        var values = heading.Site?.FirstValues ?? [];
        var match = HeadingMatcher.AsInput(input, unit, member);
        if (match.Fault is not null || !values.All(text => HeadingMatcher.CanRead(text, match)))
        {
            return 0;
        }

        var office = rulebook.Words.OfficeHeadings;
        var spellings = input.Aliases.Append(input.Name).Append(input.Title).Select(Spelling.Fold);
        var gist = office.Gist(Spelling.Fold(name));
        var likeness = spellings
            .Concat(office.KeysOf(input.Name))
            .Max(spelling => Likeness(gist, office.Gist(spelling)));
        if (SuspectWords.HasAny(heading.Text, office.HintsOf(input.Name).Concat(input.Confusable)))
        {
            likeness = double.Lerp(HintLikeness, 1, likeness);
        }

        var areCellsTelling = values.Count > 0 && input.Kind is Kind.Bars or Kind.Word;
        return areCellsTelling ? likeness + WorthOfTellingCells : likeness;
    }
}
