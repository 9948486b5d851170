using CodeCheck.Reporting;

namespace CodeCheck.Formats.Reports.Text;

/// <summary>Its value is the terminal's code for it.</summary>
internal enum Ink
{
    Plain = 0,
    Bold = 1,
    Faint = 2,
    Red = 31,
    Green = 32,
    Yellow = 33,
    Magenta = 35,
}

/// <summary>Some text in one ink.</summary>
internal readonly record struct Inked(string Text, Ink Ink = Ink.Plain)
{
    public static implicit operator Inked(string? text) => new(text ?? "");

    public static Inked Of(Verdict verdict) => new(verdict.Word().ToUpperInvariant(), InkOf(verdict.ToTone()));

    public static Inked Of(Status status)
    {
        var word = status switch
        {
            Status.Fail => "FAIL",
            Status.NotApplicable => "n/a",
            _ => status.Word(),
        };
        return new Inked(word, InkOf(status.ToTone()));
    }

    /// <summary>As one cell of a table, which has one ink: the first that any of its pieces asks for.</summary>
    public static Inked Cell(Inline inline)
    {
        var pieces = Pieces(inline).ToList();
        var ink = pieces.Select(piece => piece.Ink).FirstOrDefault(ink => ink != Ink.Plain);
        return new Inked(string.Concat(pieces.Select(piece => piece.Text)), ink);
    }

    public static IEnumerable<Inked> Pieces(Inline inline) =>
        inline switch
        {
            Sequence sequence => sequence.Parts.SelectMany(Pieces),
            PlainText plain => [plain.Text],
            Prose prose => [prose.Text],
            Amount amount => [$"{amount.Digits} {amount.Unit}".TrimEnd()],
            SlotSymbol symbol => [symbol.Slot.Name],
            Identifier identifier => [identifier.Text],
            StatusMark mark => [Of(mark.Status)],
            VerdictMark mark => [Of(mark.Verdict)],
            Badge badge => Pieces(badge.Content).Select(piece => piece.OrIn(InkOf(badge.Tone))),
            Tag tag => [tag.Text],
            Strong strong => Pieces(strong.Content).Select(piece => piece.OrIn(Ink.Bold)),
            Faint faint => Pieces(faint.Content).Select(piece => piece.OrIn(Ink.Faint)),
            SmallPrint small => [" ", .. Pieces(new Faint(small.Content))],
            OwnLine line => [.. Pieces(line.Content), " "],
            Highlighted cell => Pieces(cell.Content),
            _ => throw new ArgumentOutOfRangeException(nameof(inline)),
        };

    private static Ink InkOf(Tone tone) =>
        tone switch
        {
            Tone.Pass => Ink.Green,
            Tone.Waived or Tone.Incomplete => Ink.Yellow,
            Tone.Fail => Ink.Red,
            Tone.Error => Ink.Magenta,
            Tone.NotApplicable => Ink.Faint,
            _ => Ink.Plain,
        };

    private Inked OrIn(Ink fallback) => Ink == Ink.Plain ? this with { Ink = fallback } : this;
}
