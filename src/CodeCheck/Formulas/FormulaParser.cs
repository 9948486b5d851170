using Parlot;
using Parlot.Fluent;
using static CodeCheck.Formulas.FormulaTokens;

namespace CodeCheck.Formulas;

/// <summary>The grammar of formulas.</summary>
internal static class FormulaParser
{
    public const int LongestFormula = 2000;
    public const int DeepestFormula = 64;

    private const string ValueExpected = "A number, a name or '(' is expected here.";

    private static readonly Parser<Expr> Grammar = Build();

    public static bool IsKeyword(string name) => name is "and" or "or" or "not";

    /// <exception cref="FormulaException">The text is not a formula.</exception>
    public static Expr Parse(string text)
    {
        if (text.Length > LongestFormula)
        {
            throw new FormulaException(
                0,
                $"This formula is longer than {LongestFormula} characters. Split it into named steps."
            );
        }

        RefuseDeepBrackets(text);
        var context = new ParseContext(new Scanner(text), disableLoopDetection: true);
        var result = default(ParseResult<Expr>);
        try
        {
            Grammar.Parse(context, ref result);
        }
        catch (ParseException fault)
        {
            throw new FormulaException(SkipSpaces(text, fault.Position.Offset), fault.Message);
        }

        var end = SkipSpaces(text, context.Scanner.Cursor.Offset);
        if (end < text.Length)
        {
            throw new FormulaException(end, Unexpected(text[end]));
        }

        return result.Value;
    }

    private static Parser<Expr> Build()
    {
        var formula = Deferred<Expr>();
        var signed = Deferred<Expr>();
        var closing = Terms.Char(')').ElseError("A ')' or ',' is expected here.");

        var name = Token(NameLength).When((_, token) => !IsKeyword(token.Text));
        var unit = Token(UnitLength).When((_, token) => !IsKeyword(token.Text));
        var number = Token(NumberLength)
            .And(unit.Else(Lexeme.None))
            .Then<Expr>((context, pair) => Number(context, pair.Item1, pair.Item2));
        var word = Token(WordLength).Then<Expr>(token => new WordExpr(token.Offset, token.Text[1..^1]));
        var arguments = Terms
            .Char('(')
            .SkipAnd(
                OneOf(
                    Terms.Char(')').Then<IReadOnlyList<Expr>?>([]),
                    Separated(Terms.Char(','), formula).AndSkip(closing).Then<IReadOnlyList<Expr>?>(list => list)
                )
            );
        var nameOrCall = name.And(arguments.Else((IReadOnlyList<Expr>?)null))
            .Then(pair => NameOrCall(pair.Item1, pair.Item2));
        var primary = OneOf(number, word, nameOrCall, Terms.Char('(').SkipAnd(formula).AndSkip(closing))
            .ElseError(ValueExpected);

        // One power to a term: readers disagree on what a^b^c means, so it needs its brackets.
        var exponent = Prefixed(Operator("-"), primary);
        var power = Chain(primary, Operator("^"), exponent, "Add brackets to show which power comes first.");
        signed.Parser = Prefixed(Operator("-"), power);
        var product = Chain(signed, Operator("*", "/"), signed);
        var sum = Chain(product, Operator("+", "-"), product);
        var comparison = Chain(
            sum,
            Operator("<=", ">=", "==", "!=", "<", ">"),
            sum,
            "Join two comparisons with 'and'."
        );
        var negation = Prefixed(Keyword("not"), comparison);
        var conjunction = Chain(negation, Keyword("and"), negation);
        formula.Parser = Chain(conjunction, Keyword("or"), conjunction);
        return formula;
    }

    /// <summary>Operands with an operator between each two, which group from the left.</summary>
    /// <param name="whenRepeated">The fault to report at a second operator, where only one is allowed.</param>
    private static Parser<Expr> Chain(
        Parser<Expr> first,
        Parser<Lexeme> op,
        Parser<Expr> next,
        string? whenRepeated = null
    ) =>
        first
            .And(ZeroOrMany(op.And(next)))
            .Then(parts =>
            {
                var (left, rest) = parts;
                for (var i = 0; i < rest.Count; i++)
                {
                    var (token, right) = rest[i];
                    if (i > 0 && whenRepeated is not null)
                    {
                        throw new FormulaException(token.Offset, whenRepeated);
                    }

                    left = WithinDepth(new BinaryExpr(token.Offset, token.Text, left, right));
                }

                return left;
            });

    private static Parser<Expr> Prefixed(Parser<Lexeme> op, Parser<Expr> operand) =>
        op.Else(Lexeme.None).And(operand).Then(pair => WithPrefix(pair.Item1, pair.Item2));

    private static Parser<Lexeme> Keyword(string keyword) =>
        Token(NameLength).When((_, token) => token.Text == keyword);

    private static Parser<Lexeme> Operator(params string[] spellings) => Token(text => OperatorLength(text, spellings));

    private static Parser<Lexeme> Token(SpanScanner length) =>
        Terms.Scan(length).Then(span => new Lexeme(span.ToString(), span.Offset));

    private static Expr WithPrefix(Lexeme prefix, Expr operand) =>
        prefix == Lexeme.None ? operand : WithinDepth(new UnaryExpr(prefix.Offset, prefix.Text, operand));

    private static Expr NameOrCall(Lexeme name, IReadOnlyList<Expr>? arguments) =>
        arguments is null
            ? new NameExpr(name.Offset, name.Text)
            : WithinDepth(new CallExpr(name.Offset, name.Text, [.. arguments]));

    private static NumberExpr Number(ParseContext context, Lexeme digits, Lexeme unitName)
    {
        if (!Numbers.TryParse(digits.Text, out _))
        {
            throw new FormulaException(digits.Offset, $"{Spelling.Quote(digits.Text)} is not a number.");
        }

        if (Unit.Parse(unitName.Text) is not { } unit)
        {
            throw new FormulaException(
                unitName.Offset,
                $"{Spelling.Quote(unitName.Text)} is not a unit. "
                    + "To multiply write '*', and to divide put spaces round the '/'."
            );
        }

        var rest = context.Scanner.Buffer.AsSpan(context.Scanner.Cursor.Offset);
        if (unitName != Lexeme.None && rest.TrimStart().StartsWith('^'))
        {
            throw new FormulaException(
                digits.Offset,
                "Put brackets round a number and its unit before raising them to a power."
            );
        }

        return new NumberExpr(digits.Offset, digits.Text, unit);
    }

    private static string Unexpected(char found) =>
        found switch
        {
            '=' => "Write '==' to compare two things.",
            '&' or '|' => "Write 'and' or 'or' to join conditions.",
            ')' => "This ')' has no '(' before it.",
            _ => $"'{found}' is not expected here. Is an operator such as '*' missing?",
        };

    private static Expr WithinDepth(Expr expr) => expr.Depth <= DeepestFormula ? expr : throw TooDeep(expr.Offset);

    // Brackets are the grammar's only recursion, so this bounds the stack before parsing starts.
    private static void RefuseDeepBrackets(string text)
    {
        var depth = 0;
        var inWord = false;
        for (var i = 0; i < text.Length; i++)
        {
            switch (text[i])
            {
                case '\'':
                    inWord = !inWord;
                    break;
                case '(' when !inWord:
                    depth++;
                    break;
                case ')' when !inWord:
                    depth--;
                    break;
            }

            if (depth > DeepestFormula)
            {
                throw TooDeep(i);
            }
        }
    }

    private static FormulaException TooDeep(int offset) =>
        new(offset, $"This formula is nested more than {DeepestFormula} deep. Split it into named steps.");

    private sealed record Lexeme(string Text, int Offset)
    {
        public static Lexeme None { get; } = new("", -1);
    }
}
