namespace CodeCheck.Importing;

/// <summary>How well the label and symbols before a value fit one term.</summary>
internal sealed class LeadMatch
{
    private readonly Term term;
    private readonly Lead lead;
    private readonly HashSet<string> ownName;

    // The longest of the term's labels that the lead has, and the longest that is all it says.
    private readonly List<string>? part;
    private readonly List<string>? whole;
    private readonly string? symbol;

    /// <param name="ownName">The member's, which adds nothing to a label: "length of sleeper".</param>
    public LeadMatch(Term term, Lead lead, HashSet<string> ownName)
    {
        this.term = term;
        this.lead = lead;
        this.ownName = ownName;
        var found = term.Labels.FindAll(IsInLead);
        part = found.MaxBy(label => label.Count);
        whole = found.Where(IsAllOfLead).MaxBy(label => label.Count);
        symbol = lead.Symbols.Find(term.Symbols.Contains);
    }

    private bool HasRareSymbol => lead.Symbols.Exists(term.RareSymbols.Contains);

    /// <returns>Null if the lead does not mean the term.</returns>
    public Meaning? AsMeaning(SheetWords words)
    {
        if (part is null && symbol is null && !HasRareSymbol)
        {
            return null;
        }

        var qualifiers = lead.AllWords.Where(words.Qualifiers.Contains);
        var isQualified = qualifiers.Any(word => !term.Labels.Exists(label => label.Contains(word)));
        var isOfAnotherPart = whole is null && words.NamesAnotherPart(lead.AllWords);
        return isQualified || isOfAnotherPart ? null : new Meaning(term, Score(), Backing());
    }

    // The second word of a label may stand in brackets after the first.
    private bool IsInLead(List<string> label) =>
        label.TrueForAll((label.Count > 1 ? lead.AllWords : lead.Label).Contains);

    private bool IsAllOfLead(List<string> label) =>
        lead.Label.TrueForAll(word => label.Contains(word) || ownName.Contains(word) || term.Topic.Contains(word));

    private double Score()
    {
        (bool Holds, double Score)[] grounds =
        [
            (whole is not null, Scores.WholeLabel),
            (whole is null && part is not null, Scores.PartOfLabel),
            (symbol is not null, symbol == lead.Symbols.FirstOrDefault() ? Scores.UsualSymbol : Scores.LesserSymbol),
            (symbol is null && HasRareSymbol, Scores.RareSymbol),
            (term.Topic.Overlaps(lead.AllWords), Scores.TopicInLabel),
            (term.Input is not null, Scores.BeingAnInput),
            (term.Entries.Count > 0, Scores.BeingTaught),
        ];
        var length = (whole ?? part)?.Count ?? 0;
        return grounds.Where(ground => ground.Holds).Sum(ground => ground.Score) + (Scores.EachWord * length);
    }

    private Support Backing()
    {
        if (whole is not null)
        {
            // "Depth z" is some depth that we have no symbol for.
            var isVague =
                lead.HasStrangeSymbol
                && lead.Label.Count == 1
                && term.Unit.Dimension == Formulas.Dimension.OfLength
                && term["rare_symbols"].Exists;
            return isVague ? Support.Slight : Support.Label;
        }

        // Under a label that says something else, a lone letter may be anything.
        var labelAgrees = part is not null || lead.Label.TrueForAll(ownName.Contains);
        return symbol is not null && (labelAgrees || symbol.Length > 1) ? Support.Symbol : Support.Slight;
    }
}
