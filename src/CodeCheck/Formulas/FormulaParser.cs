using Parlot;
using Parlot.Fluent;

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
        return end == text.Length ? result.Value : throw new FormulaException(end, Unexpected(text[end]));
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
            .Then<Expr>(pair =>
                pair.Item2 is null
                    ? new NameExpr(pair.Item1.Offset, pair.Item1.Text)
                    : Shallow(new CallExpr(pair.Item1.Offset, pair.Item1.Text, [.. pair.Item2]))
            );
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
                    left =
                        i > 0 && whenRepeated is not null
                            ? throw new FormulaException(token.Offset, whenRepeated)
                            : Shallow(new BinaryExpr(token.Offset, token.Text, left, right));
                }

                return left;
            });

    private static Parser<Expr> Prefixed(Parser<Lexeme> op, Parser<Expr> operand) =>
        op.Else(Lexeme.None)
            .And(operand)
            .Then(pair =>
                pair.Item1 == Lexeme.None
                    ? pair.Item2
                    : Shallow(new UnaryExpr(pair.Item1.Offset, pair.Item1.Text, pair.Item2))
            );

    private static Parser<Lexeme> Keyword(string keyword) =>
        Token(NameLength).When((_, token) => token.Text == keyword);

    private static Parser<Lexeme> Operator(params string[] spellings) =>
        Token(text =>
        {
            foreach (var spelling in spellings)
            {
                if (text.StartsWith(spelling))
                {
                    return spelling.Length;
                }
            }

            return 0;
        });

    private static Parser<Lexeme> Token(SpanScanner length) =>
        Terms.Scan(length).Then(span => new Lexeme(span.ToString(), span.Offset));

    private static NumberExpr Number(ParseContext context, Lexeme digits, Lexeme unitName)
    {
        if (!Numbers.TryParse(digits.Text, out _))
        {
            throw new FormulaException(digits.Offset, $"{Spelling.Quote(digits.Text)} is not a number.");
        }

        var unit = Unit.Parse(unitName.Text)
            ?? throw new FormulaException(
                unitName.Offset,
                $"{Spelling.Quote(unitName.Text)} is not a unit. To multiply write '*', and to divide put spaces round the '/'."
            );
        var (text, next) = (context.Scanner.Buffer, context.Scanner.Cursor.Offset);
        if (unitName != Lexeme.None && text.AsSpan(next).TrimStart().StartsWith('^'))
        {
            throw new FormulaException(
                digits.Offset,
                "Put brackets round a number and its unit before raising them to a power."
            );
        }

        return new NumberExpr(digits.Offset, digits.Text, unit);
    }

    private static int NameLength(ReadOnlySpan<char> text) =>
        text.Length > 0 && char.IsAsciiLetter(text[0])
            ? Run(text, 1, c => char.IsAsciiLetterOrDigit(c) || c is '_' or '.')
            : 0;

    private static int UnitLength(ReadOnlySpan<char> text) =>
        text.Length > 0 && (char.IsAsciiLetter(text[0]) || text[0] == '%')
            ? Run(text, 1, c => char.IsAsciiLetterOrDigit(c) || c is '/' or '^' or '_')
            : 0;

    private static int WordLength(ReadOnlySpan<char> text) =>
        text.Length > 1 && text[0] == '\'' && text[1..].IndexOf('\'') is >= 0 and var end ? end + 2 : 0;

    private static int NumberLength(ReadOnlySpan<char> text)
    {
        var length = Run(text, 0, c => char.IsAsciiDigit(c) || c == '.');
        if (length == 0 || length + 1 >= text.Length || text[length] is not ('e' or 'E'))
        {
            return length;
        }

        var digitsStart = text[length + 1] is '+' or '-' ? length + 2 : length + 1;
        var end = Run(text, digitsStart, char.IsAsciiDigit);
        return end > digitsStart ? end : length;
    }

    private static int Run(ReadOnlySpan<char> text, int start, Func<char, bool> belongs)
    {
        while (start < text.Length && belongs(text[start]))
        {
            start++;
        }

        return start;
    }

    private static int SkipSpaces(string text, int offset) =>
        Run(text, Math.Min(offset, text.Length), char.IsWhiteSpace);

    private static string Unexpected(char found) =>
        found switch
        {
            '=' => "Write '==' to compare two things.",
            '&' or '|' => "Write 'and' or 'or' to join conditions.",
            ')' => "This ')' has no '(' before it.",
            _ => $"'{found}' is not expected here. Is an operator such as '*' missing?",
        };

    private static Expr Shallow(Expr expr) => expr.Depth <= DeepestFormula ? expr : throw TooDeep(expr.Offset);

    // Brackets are the grammar's only recursion, so this bounds the stack before parsing starts.
    private static void RefuseDeepBrackets(string text)
    {
        var (depth, inWord) = (0, false);
        for (var i = 0; i < text.Length; i++)
        {
            inWord ^= text[i] == '\'';
            depth += inWord
                ? 0
                : text[i] switch
                {
                    '(' => 1,
                    ')' => -1,
                    _ => 0,
                };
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
