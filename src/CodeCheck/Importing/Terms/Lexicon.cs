using System.Collections.Concurrent;
using CodeCheck.Formulas;
using CodeCheck.Rulebooks;

namespace CodeCheck.Importing;

/// <summary>Says what a statement may mean for one member type, by its label, symbol, unit, range and headings.</summary>
internal sealed class Lexicon
{
    private const int MostLeadsKept = 20_000;

    // A label outweighs a symbol, and either outweighs all that only breaks a tie.
    private const double WholeLabel = 4;
    private const double UsualSymbol = 2;
    private const double SizeInOrder = 1.5;
    private const double PartOfLabel = 1;
    private const double RareSymbol = 0.9;
    private const double TopicInLabel = 0.8;
    private const double TopicInHeading = 0.4;
    private const double BeingAnInput = 0.3;
    private const double BeingTaught = 0.2;
    private const double EachWord = 0.2;

    private readonly SheetWords words;
    private readonly HashSet<string> symbols;
    private readonly HashSet<string> fillers;
    private readonly ConcurrentDictionary<string, (Lead Lead, List<Meaning> Meanings)> byLead = new();

    public Lexicon(MemberType member, SheetWords words, Rulebook rulebook)
    {
        Member = member;
        this.words = words;
        Terms = TermList.Of(member, words, rulebook);
        symbols = [.. Terms.Values.SelectMany(term => term.Symbols.Concat(term.RareSymbols))];
        fillers = words.Fillers;
        OwnName =
        [
            .. words
                .MemberPhrases.Where(each => each.Member == member.Name && each.Phrase.Count == 1)
                .SelectMany(each => each.Phrase),
        ];
    }

    public MemberType Member { get; }

    public Dictionary<string, Term> Terms { get; }

    private HashSet<string> OwnName { get; }

    public JsonNode Setting(string key) => words.Last(file => file["members"][Member.Name][key]);

    /// <summary>The likeliest first. None for a statement that is not understood.</summary>
    public List<Meaning> MeaningsOf(Statement statement)
    {
        var named = statement switch
        {
            CallUp callUp => OfCallUp(callUp),
            Figure { InSize: { } size } => OfSide(statement, size.All, size.Index),
            Figure { Tail.Length: > 0 } figure when Named(figure.Lead).Count == 0 && !figure.IsFirm => Named(
                figure.Tail.Trim()
            ),
            _ => Named(statement.Lead),
        };
        var fitting = named
            .Select(meaning => Placed(meaning, statement))
            .Select(meaning => Plausibility.Judge(meaning, statement))
            .OfType<Meaning>()
            .ToList();
        var hasLabel = fitting.Exists(meaning => meaning.Support == Support.Label);
        return
        [
            .. fitting
                .Where(meaning => !hasLabel || meaning.Support == Support.Label)
                .OrderByDescending(meaning => meaning.Score),
        ];
    }

    private List<Meaning> Named(string text) => Read(text).Meanings;

    private (Lead Lead, List<Meaning> Meanings) Read(string text)
    {
        if (!byLead.TryGetValue(text, out var read))
        {
            var lead = Lead.Of(text, symbols.Contains, fillers);
            var isOfAnotherPart = words.NamesAnotherPart(lead.AllWords);
            read = (lead, [.. Terms.Values.Select(term => Weigh(term, lead, isOfAnotherPart)).OfType<Meaning>()]);
            if (byLead.Count < MostLeadsKept)
            {
                byLead[text] = read;
            }
        }

        return read;
    }

    private Meaning? Weigh(Term term, Lead lead, bool isOfAnotherPart)
    {
        bool IsInLead(List<string> label) =>
            label.TrueForAll(word => lead.Label.Contains(word) || (label.Count > 1 && lead.AllWords.Contains(word)));
        bool IsAllOfLead(List<string> label) =>
            lead.Label.TrueForAll(word => label.Contains(word) || OwnName.Contains(word) || term.Topic.Contains(word));

        var found = term.Labels.FindAll(IsInLead);
        var whole = found.Where(IsAllOfLead).MaxBy(label => label.Count);
        var symbol = lead.Symbols.FindIndex(term.Symbols.Contains);
        var isRare = lead.Symbols.Exists(term.RareSymbols.Contains);
        var isQualified = lead.AllWords.Exists(word =>
            words.Qualifiers.Contains(word) && !term.Labels.Exists(label => label.Contains(word))
        );
        if ((found.Count == 0 && symbol < 0 && !isRare) || isQualified || (isOfAnotherPart && whole is null))
        {
            return null;
        }

        var score =
            (
                whole is not null ? WholeLabel
                : found.Count > 0 ? PartOfLabel
                : 0
            )
            + (EachWord * (whole?.Count ?? found.Max(label => (int?)label.Count) ?? 0))
            + (
                symbol >= 0 ? UsualSymbol - (symbol * PartOfLabel)
                : isRare ? RareSymbol
                : 0
            )
            + (term.Topic.Overlaps(lead.AllWords) ? TopicInLabel : 0)
            + (term.Input is null ? 0 : BeingAnInput)
            + (term.Entries.Count == 0 ? 0 : BeingTaught);
        return new Meaning(term, score, SupportOf(lead, whole, found.Count > 0, symbol));
    }

    private Support SupportOf(Lead lead, List<string>? wholeLabel, bool hasPartOfLabel, int symbol)
    {
        // "Depth z" is some depth that we have no symbol for.
        if (wholeLabel is not null)
        {
            var isVague =
                lead.HasStrangeSymbol
                && lead.Label.Count == 1
                && !lead.AllWords.Exists(OwnName.Contains)
                && Terms.Values.Count(term => term.Labels.Exists(label => label.Contains(lead.Label[0]))) > 3;
            return isVague ? Support.Slight : Support.Label;
        }

        // Under a label that says something else, a lone letter may be anything.
        var labelAgrees = hasPartOfLabel || lead.Label.TrueForAll(OwnName.Contains);
        return symbol >= 0 && (labelAgrees || lead.Symbols[symbol].Length > 1) ? Support.Symbol : Support.Slight;
    }

    /// <summary>With what the headings above it say. Under some, such as a sleeper's ends, results have other names.</summary>
    private Meaning? Placed(Meaning meaning, Statement statement)
    {
        var placed = meaning.Term.Topic.Overlaps(statement.Headings)
            ? meaning with
            {
                Score = meaning.Score + TopicInHeading,
            }
            : meaning;
        foreach (var part in meaning.Term.Input is null ? Setting("parts").Items() : [])
        {
            List<string> context = [.. statement.Headings, .. Read(statement.Lead).Lead.AllWords];
            if (words.Expand(part["headings"]).Any(phrase => SheetWords.Has(context, Notation.Words(phrase))))
            {
                var names = part["names"].Entries();
                var isOfThePart = names.Values.Any(name => name.Text == meaning.Term.Name);
                var name = isOfThePart ? meaning.Term.Name : names.GetValueOrDefault(meaning.Term.Name).Text;
                return name is not null && Terms.TryGetValue(name, out var renamed)
                    ? placed with
                    {
                        Term = renamed,
                    }
                    : null;
            }
        }

        return placed;
    }

    private List<Meaning> OfCallUp(CallUp callUp)
    {
        var said = Notation.Words($"{callUp.Lead} {callUp.Text}");
        if (
            said.Exists(word => words.Qualifiers.Contains(word) && !words.Adopting.Contains(word))
            || words.NamesAnotherPart(said)
        )
        {
            return [];
        }

        var meanings = new List<Meaning>();
        foreach (var term in Terms.Values.Where(term => term is { Input.Kind: Kind.Bars, Part: null }))
        {
            var label = term.Labels.Where(each => each.TrueForAll(said.Contains)).MaxBy(each => each.Count);
            var takesIt = term["call_ups"].Texts().Contains(callUp.Count is null ? "spacing" : "count");
            if (takesIt || (label is not null && !term["call_ups"].Exists))
            {
                var isNamed = label is not null && !takesIt;
                meanings.Add(
                    new Meaning(
                        term,
                        isNamed ? WholeLabel + (EachWord * label!.Count) : UsualSymbol,
                        isNamed ? Support.Label : Support.Symbol
                    )
                );
            }
        }

        return meanings.MaxBy(meaning => meaning.Score) is { } best ? [best] : [];
    }

    /// <summary>One side of "300 x 600": most likely the one in that place, but perhaps another.</summary>
    private List<Meaning> OfSide(Statement side, IReadOnlyList<double> all, int index)
    {
        var said = Read(side.Lead).Lead.AllWords;
        var names = Setting("sizes")
            .Items()
            .Select(size => size.Texts())
            .FirstOrDefault(size => size.Count == all.Count);
        if (
            names is null
            || said.Exists(words.Qualifiers.Contains)
            || words.NamesAnotherPart(said)
            || (words.MemberIn(said) ?? Member.Name) != Member.Name
        )
        {
            return [];
        }

        var isReversed = Designs.SizeCallUp.PutsDepthFirst(side.Lead);
        var place =
            Setting("longest_side_first").IsTrue
                ? all.Where((other, i) => other > all[index] || (other == all[index] && i < index)).Count()
            : isReversed ? all.Count - 1 - index
            : index;
        return
        [
            .. names
                .Where(Terms.ContainsKey)
                .Select(
                    (name, i) =>
                        i == place
                            ? new Meaning(Terms[name], SizeInOrder, Support.Symbol)
                            : new Meaning(Terms[name], RareSymbol, Support.Slight)
                ),
        ];
    }
}
