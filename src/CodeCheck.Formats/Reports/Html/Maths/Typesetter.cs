using CodeCheck.Formulas;
using CodeCheck.Rulebooks;

namespace CodeCheck.Formats.Reports.Html.Maths;

/// <summary>Sets a syntax tree in MathML Core. One too wide for the page becomes several pieces, between which the line may break.</summary>
internal sealed class Typesetter(SlotTable slots)
{
    /// <summary>In ems: a little less than the working's column on A4.</summary>
    private const double Widest = 33;

    private static readonly Box Thin = Box.Text("\u2009");
    private static readonly Box Comma = Box.Text(",\u00A0");

    /// <param name="lead">An operator to stand before it, such as "=".</param>
    public Markup Set(Expr expr, string? lead = null)
    {
        var pieces = lead is null ? Pieces(expr) : Wrap([Box.Operator(lead)], Pieces(expr), []);
        return Markup.Of($"<span class=\"eq\">{pieces.Select(piece => piece.ToMath())}</span>");
    }

    public static string Sign(string op) =>
        op switch
        {
            "<=" => "≤",
            ">=" => "≥",
            "==" => "=",
            "!=" => "≠",
            "-" => "−",
            "*" => "×",
            _ => op,
        };

    private static List<Box> Wrap(Box[] before, List<Box> pieces, Box[] after)
    {
        pieces[0] = Box.Row([.. before, pieces[0]]);
        pieces[^1] = Box.Row([pieces[^1], .. after]);
        return pieces;
    }

    private static List<Box> Bracketed(List<Box> pieces, string open = "(", string close = ")") =>
        pieces is [var only] ? [only.Between(open, close)] : Wrap([Box.Bracket(open)], pieces, [Box.Bracket(close)]);

    // A closing bracket must be the very thing that is raised, or the power would seem to apply to the last piece alone.
    private static List<Box> Raised(List<Box> pieces, Box power) => [.. pieces[..^1], pieces[^1].With(null, power)];

    private static Expr First(Expr expr) =>
        expr is BinaryExpr { Operator: "*" or "^" } binary ? First(binary.Left) : expr;

    private static Expr Last(Expr expr) => expr is BinaryExpr { Operator: "*" } product ? Last(product.Right) : expr;

    private List<Box> Pieces(Expr expr) =>
        Parts(expr, Whole, isBroken: false) is var parts && Box.Row(parts) is { Width: <= Widest } whole
            ? [whole]
            : Parts(expr, Pieces, isBroken: true);

    private List<Box> Whole(Expr expr) => [Box.Row(Parts(expr, Whole, isBroken: false))];

    /// <param name="set">How to set the operands.</param>
    /// <param name="isBroken">It will not fit on a line, so a fraction or a root must be written along the line.</param>
    private List<Box> Parts(Expr expr, Func<Expr, List<Box>> set, bool isBroken) =>
        expr switch
        {
            NumberExpr number => [Box.Number(Typography.Quantity(number.Digits, number.Unit.Name))],
            WordExpr word => [Box.Word(word.Word)],
            NameExpr name => [Name(name.Name)],
            UnaryExpr { Operator: "not", Operand: CallExpr { Function: "given" } given } => Wrap(
                [],
                set(given.Operands[0]),
                [Box.Word("\u00A0is not given")]
            ),
            UnaryExpr unary => Wrap(
                [unary.Operator == "not" ? Box.Word("not\u00A0") : Box.Text("−")],
                Operand(unary, unary.Operand, onRight: true, set),
                []
            ),
            BinaryExpr { Operator: "/" } quotient when !isBroken =>
            [
                Box.Fraction(Box.Row(set(quotient.Left)), Box.Row(set(quotient.Right))),
            ],
            BinaryExpr { Operator: "^" } power => Raised(
                Operand(power, power.Left, onRight: false, set),
                Exponent(power.Right)
            ),
            BinaryExpr binary =>
            [
                .. Operand(binary, binary.Left, onRight: false, set),
                .. Wrap([Joint(binary)], Operand(binary, binary.Right, onRight: true, set), []),
            ],
            CallExpr call => Call(call, set, isBroken),
            _ => throw new ArgumentOutOfRangeException(nameof(expr)),
        };

    private List<Box> Operand(Expr parent, Expr operand, bool onRight, Func<Expr, List<Box>> set)
    {
        // Some things that are one token when typed are two when printed: 1e6 is a product, and so is a symbol with a star once it is raised.
        var isCompound = operand is NumberExpr number
            ? parent is BinaryExpr { Operator: "^" or "/" }
                && number.Digits.Contains('e', StringComparison.OrdinalIgnoreCase)
            : parent is BinaryExpr { Operator: "^" }
                && (
                    operand is CallExpr { Function: "sqrt" or "cbrt" }
                    || SymbolOf(operand) is { Above.Length: > 0 } or { IsWords: false, Stem.Length: > 1 }
                );
        return isCompound || FormulaPrinter.NeedsBrackets(parent, operand, onRight)
            ? Bracketed(set(operand))
            : set(operand);
    }

    private Box Exponent(Expr power) =>
        Box.Row(
            power is BinaryExpr { Operator: "/", Left: NumberExpr, Right: NumberExpr } ratio
                ? [.. Whole(ratio.Left), Box.Text("/"), .. Whole(ratio.Right)]
                : Whole(power)
        );

    private Box Joint(BinaryExpr binary) =>
        binary.Operator switch
        {
            "and" or "or" => Box.Word($"\u2002{binary.Operator}\u2002"),
            "*"
                when StandsAlone(Last(binary.Left), onRight: false)
                    && StandsAlone(First(binary.Right), onRight: true) => Thin,
            var op => Box.Operator(Sign(op)),
        };

    // Symbols multiply by standing side by side. Numbers, units and words would run together.
    private bool StandsAlone(Expr factor, bool onRight) =>
        factor switch
        {
            NumberExpr number => !onRight && number.Unit.Name.Length == 0,
            NameExpr name => name.Name == "pi" || SymbolOf(name) is { IsWords: false },
            BinaryExpr { Operator: "+" or "-" } sum => sum.Names().Exists(name => SymbolOf(name) is not null),
            BinaryExpr { Operator: "^" } power => StandsAlone(power.Left, onRight),
            CallExpr call => !Functions.HasOwnWorking(call) && call.Names().Exists(name => SymbolOf(name) is not null),
            _ => false,
        };

    private Symbol? SymbolOf(Expr expr) =>
        expr is NameExpr name && slots.Named(name.Name) is { } slot ? Symbol.Of(slot) : null;

    private Box Name(string name) =>
        slots.Named(name) is { } slot
            ? Symbol.Of(slot).ToBox()
            : name switch
            {
                "pi" => Box.Identifier("π"),
                "true" => Box.Word("yes"),
                "false" => Box.Word("no"),
                _ => Unit.Parse(name) is null
                    ? Box.Word(name[(name.IndexOf('.') + 1)..].Replace('_', ' '))
                    : Box.Text(name),
            };

    private static List<Box> Call(CallExpr call, Func<Expr, List<Box>> set, bool isBroken)
    {
        List<Box> Applied(Box name, IEnumerable<Expr> arguments, string open = "(", string close = ")")
        {
            var all = arguments.ToList();
            List<Box> pieces =
            [
                .. all.SelectMany(
                    (argument, i) => i < all.Count - 1 ? Wrap([], set(argument), [Comma]) : set(argument)
                ),
            ];
            return Wrap([name], Bracketed(isBroken ? pieces : [Box.Row(pieces)], open, close), []);
        }

        var first = call.Operands[0];
        return call.Function switch
        {
            "sqrt" or "cbrt" when isBroken => Raised(
                Bracketed(set(first)),
                Box.Text(call.Function == "sqrt" ? "1/2" : "1/3")
            ),
            "sqrt" or "cbrt" => [Box.Row(set(first)).Root(call.Function == "sqrt" ? 2 : 3)],
            "abs" => Bracketed(set(first), "|", "|"),
            "given" => Wrap([], set(first), [Box.Word("\u00A0is given")]),
            "clamp" => set(
                new CallExpr(0, "min", [new CallExpr(0, "max", [first, call.Operands[1]]), call.Operands[2]])
            ),
            "asin" or "acos" or "atan" => Applied(
                Box.Text(call.Function[1..]).With(null, Box.Text("−1")),
                call.Operands
            ),
            "log10" => Applied(Box.Text("log").With(Box.Number("10"), null), call.Operands),
            "greatest_row" => Applied(Box.Word("row with the greatest\u00A0"), [call.Operands[1]]),
            "lookup" or "lookup_below" or "interpolate" => Applied(
                Box.Row([.. set(first), Thin]),
                call.Operands.Skip(1),
                "[",
                "]"
            ),
            var name => Applied(
                Functions.HasOwnWorking(call) ? Box.Word(name.Replace('_', ' ')) : Box.Text(name),
                call.Operands
            ),
        };
    }
}
