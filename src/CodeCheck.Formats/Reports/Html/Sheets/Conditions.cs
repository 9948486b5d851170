using CodeCheck.Engine;
using CodeCheck.Formats.Reports.Html.Maths;
using CodeCheck.Formulas;
using CodeCheck.Rulebooks;

namespace CodeCheck.Formats.Reports.Html.Sheets;

/// <summary>Says why a branch was taken, as statements that are true of the design.</summary>
internal sealed class Conditions(Run run)
{
    private readonly Typesetter maths = new(run.Ruleset.Slots);

    /// <summary>Only comparisons of figures are given, and each in one form.</summary>
    public bool IsBrief { get; init; }

    /// <summary>A number, a word, or a yes or no that is simply written down.</summary>
    public static bool IsLiteral(Expr expr) => expr is NumberExpr or WordExpr or NameExpr { Name: "true" or "false" };

    public static bool HasNumbers(Expr expr) => expr is NumberExpr || expr.Operands.Any(HasNumbers);

    public static string? Opposite(string op) =>
        op switch
        {
            "<" => ">=",
            "<=" => ">",
            ">" => "<=",
            ">=" => "<",
            "==" => "!=",
            "!=" => "==",
            _ => null,
        };

    public static string Name(Slot flag) => flag.Title.Length > 0 ? flag.Title : flag.Name;

    public List<Markup> Of(Working working) =>
        [
            .. working
                .Conditions.SelectMany(condition => Facts(condition.Formula, condition.Holds))
                .DistinctBy(fact => fact.ToString()),
        ];

    /// <summary>Empty unless the condition holds.</summary>
    public List<Markup> Holding(Expr? condition) =>
        condition is not null && Work(condition).Result.IsYes ? [.. Facts(condition, holds: true)] : [];

    /// <summary>The working of a part of a formula.</summary>
    public Working Work(Expr expr)
    {
        var formula = new Compiler(run.Ruleset.Slots).Compile(expr);
        return Working.Of(run, new LinkedFormula(0, expr, formula));
    }

    private static Expr Negation(Expr condition)
    {
        if (condition is BinaryExpr binary && Opposite(binary.Operator) is { } opposite)
        {
            return new BinaryExpr(0, opposite, binary.Left, binary.Right);
        }

        return new UnaryExpr(0, "not", condition);
    }

    // Only the parts that decide it. The inputs already show what is given.
    private IEnumerable<Markup> Facts(Expr condition, bool holds) =>
        condition switch
        {
            UnaryExpr not => Facts(not.Operand, !holds),
            BinaryExpr { Operator: "and" or "or" } joined => DecidingParts(joined, holds)
                .SelectMany(part => Facts(part, holds)),
            CallExpr { Function: "given" or "has_value" or "in_case" } => [],
            NameExpr name => IsBrief ? [] : FactsOfFlag(name, holds),
            _ => IsBrief ? BriefComparison(Work(condition), holds) : [Comparison(Work(condition), holds)],
        };

    private IEnumerable<Expr> DecidingParts(BinaryExpr joined, bool holds)
    {
        var needsEveryPart = (joined.Operator == "and") == holds;
        return needsEveryPart
            ? joined.Operands
            : joined.Operands.Where(part => Work(part).Result == Value.Of(holds)).Take(1);
    }

    private IEnumerable<Markup> FactsOfFlag(NameExpr name, bool holds)
    {
        if (run.Ruleset.Slots.Named(name.Name) is not { } flag)
        {
            return [];
        }

        var isSameForEveryDesign = flag.Definitions is [var only] && IsLiteral(only.Formula.Expr);
        var isShownByTheInputs = !flag.IsValue && flag.Name != flag.Input?.Name;
        var goesUnsaid = isSameForEveryDesign || isShownByTheInputs || (flag.IsQuiet && !holds);
        return goesUnsaid ? [] : [Markup.Of($"“{Name(flag)}” is {(holds ? "yes" : "no")}")];
    }

    // That something is not zero, or is one of some words, is plain from the inputs.
    private IEnumerable<Markup> BriefComparison(Working working, bool holds)
    {
        var isOfSizes =
            working.Formula is BinaryExpr
            {
                Operator: "<" or "<=" or ">" or ">=",
                Right: not NumberExpr { Digits: "0" }
            };
        return isOfSizes ? [Comparison(working, holds)] : [];
    }

    private Markup Comparison(Working working, bool holds)
    {
        Markup AsItStands(Expr expr) => maths.Set(holds ? expr : Negation(expr));

        return working.WithNumbers is { } numbers && HasNumbers(numbers)
            ? Markup.Of($"{AsItStands(working.Formula)}, that is {AsItStands(numbers)}")
            : AsItStands(working.Formula);
    }
}
