namespace CodeCheck.Formats.Reports.Html.Maths;

/// <summary>One MathML element, with a guess at its size: browsers do not break equations, so we must.</summary>
/// <param name="Width">In ems.</param>
/// <param name="IsTall">It holds a fraction, so brackets round it must stretch.</param>
internal readonly record struct Box(Markup Markup, double Width, bool IsTall = false)
{
    private const double LetterWidth = 0.56;
    private const double ScriptScale = 0.75;

    public static Box Identifier(string letter) =>
        new(Markup.Of($"<mi>{letter}</mi>"), letter.Length * LetterWidth * 1.3);

    public static Box Number(string digits) => new(Markup.Of($"<mn>{digits}</mn>"), digits.Length * LetterWidth);

    /// <summary>
    /// Upright, as units, subscripts and the names of functions are. An mtext would count as a space, and take the room
    /// from an operator beside it.
    /// </summary>
    public static Box Text(string text) => new(Markup.Of($"<mi{Upright(text)}>{text}</mi>"), text.Length * LetterWidth);

    /// <summary>A name that has no symbol, or a word that is a value.</summary>
    public static Box Word(string text) =>
        new(
            Markup.Of($"<mi{Upright(text)} class=\"word\">{text.Replace(' ', '\u00A0')}</mi>"),
            text.Length * LetterWidth
        );

    public static Box Operator(string sign) => new(Markup.Of($"<mo form=\"infix\">{sign}</mo>"), 1.4);

    public static Box Bracket(string sign, bool stretches = false) =>
        stretches
            ? new(Markup.Of($"<mo stretchy=\"true\" symmetric=\"true\" lspace=\"0\" rspace=\"0\">{sign}</mo>"), 0.7)
            : Text(sign);

    public static Box Row(params IReadOnlyList<Box> boxes)
    {
        if (boxes.Count == 1)
        {
            return boxes[0];
        }

        return new Box(
            Markup.Of($"<mrow>{boxes.Select(box => box.Markup)}</mrow>"),
            boxes.Sum(box => box.Width),
            boxes.Any(box => box.IsTall)
        );
    }

    public static Box Fraction(Box over, Box under) =>
        new(
            Markup.Of($"<mfrac>{over.Markup}{under.Markup}</mfrac>"),
            Math.Max(over.Width, under.Width) + 0.4,
            IsTall: true
        );

    public Box Root(int degree) =>
        this with
        {
            Markup =
                degree == 2
                    ? Markup.Of($"<msqrt>{Markup}</msqrt>")
                    : Markup.Of($"<mroot>{Markup}<mn>{degree}</mn></mroot>"),
            Width = Width + 1.2,
        };

    public Box Between(string open, string close) => Row(Bracket(open, IsTall), this, Bracket(close, IsTall));

    public Box WithScripts(Box? below, Box? above) =>
        this with
        {
            Markup = (below, above) switch
            {
                ({ } sub, { } sup) => Markup.Of($"<msubsup>{Markup}{sub.Markup}{sup.Markup}</msubsup>"),
                ({ } sub, null) => Markup.Of($"<msub>{Markup}{sub.Markup}</msub>"),
                (null, { } sup) => Markup.Of($"<msup>{Markup}{sup.Markup}</msup>"),
                _ => Markup,
            },
            Width = Width + (Math.Max(below?.Width ?? 0, above?.Width ?? 0) * ScriptScale),
        };

    public Markup ToMath() =>
        IsTall ? Markup.Of($"<math displaystyle=\"true\">{Markup}</math>") : Markup.Of($"<math>{Markup}</math>");

    // Only a lone letter would be set in italics.
    private static Markup? Upright(string text) =>
        text.Length == 1 && (char.IsLetter(text[0]) || char.IsSymbol(text[0]))
            ? Markup.Of($" mathvariant=\"normal\"")
            : null;
}
