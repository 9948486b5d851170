using CodeCheck.Engine;
using CodeCheck.Formulas;
using CodeCheck.Tests.Support;
using CsCheck;

namespace CodeCheck.Tests.Language;

public class FormulaTests
{
    private static readonly Gen<Expr> Trees = Gen.Recursive<Expr>(
        (depth, operand) =>
            Gen.Frequency<Expr>(
                (
                    depth > 4 ? 1000 : 2,
                    Seeded.Among("2", "3", "0.5", "7").Select(digits => (Expr)new NumberExpr(0, digits, Unit.None))
                ),
                (1, operand.Select(inner => (Expr)new UnaryExpr(0, "-", inner))),
                (
                    4,
                    Gen.Select(Seeded.Among("+", "-", "*", "/", "^"), operand, operand, (op, left, right) =>
                        (Expr)new BinaryExpr(0, op, left, right)
                    )
                )
            )
    );

    [Theory]
    [InlineData("1 + 2 * 3", 7)]
    [InlineData("10 - 4 - 3", 3)]
    [InlineData("24 / 4 / 2", 3)]
    [InlineData("-2^2", -4)]
    [InlineData("2^-1", 0.5)]
    [InlineData("2.4 m / mm", 2400)]
    [InlineData("18 kN/m3 * 2 m / kPa", 36)]
    [InlineData("1 ha * 36 mm/h / (1 L/s)", 100)]
    [InlineData("1000 kg * 9.81 m/s2 / kN", 9.81)]
    [InlineData("45 %", 0.45)]
    [InlineData("1 rad / deg", 57.295779513082)]
    [InlineData("(8 mm3)^(1/3) / mm", 2)]
    [InlineData("sqrt(400 mm2) / mm", 20)]
    [InlineData("tan(45 deg) + atan(1) / deg", 46)]
    [InlineData("clamp(5, 1, 3) + min(4, 2, 9) + max(1, 6)", 11)]
    [InlineData("if(1 > 2, 10, 2 > 1 and not false, 20, 30)", 20)]
    [InlineData("if(0.1 + 0.2 <= 0.3, 1, 0)", 1)]
    [InlineData("otherwise(none('nothing'), 4)", 4)]
    public void Evaluate_Formula_GivesItsNumber(string formula, double expected) =>
        Assert.Equal(expected, Evaluate(formula).Number, 9);

    [Theory]
    [InlineData("sqrt(0 - 1)")]
    [InlineData("1 / 0")]
    [InlineData("ln(0)")]
    [InlineData("(-8)^0.5")]
    [InlineData("1e308 * 10")]
    [InlineData("max(acos(2) / deg, 1)")]
    [InlineData("if(sqrt(-1) > 0 or true, 1, 2)")]
    public void Evaluate_NoFiniteResult_IsBrokenAndNeverANumber(string formula) =>
        Assert.Equal(GapKind.Broken, Evaluate(formula).Gap?.Kind);

    [Theory]
    [InlineData("1 kN + 1 kNm", 5, "kN and kNm")]
    [InlineData("1 mm <= 1 MPa", 5, "dimensions do not match")]
    [InlineData("sin(30)", 4, "deg is needed")]
    [InlineData("if(true, 1 mm, 1 kN)", 15, "mm and kN")]
    [InlineData("2 * (3 + 4", 10, "')'")]
    [InlineData("2 3", 2, "operator")]
    [InlineData("1 < 2 < 3", 6, "'and'")]
    [InlineData("2^3^2", 3, "brackets")]
    [InlineData("sqr(4)", 0, "Did you mean 'sqrt'?")]
    [InlineData("1 + spam", 4, "Did you mean 'span'?")]
    [InlineData("formwork == 'ridgid'", 12, "never be equal")]
    [InlineData("System.IO.File.Delete('x')", 0, "is not a function")]
    public void Compile_Fault_IsRefusedWithItsPlace(string formula, int offset, string words)
    {
        var fault = Assert.Throws<FormulaException>(() => Evaluate(formula));

        Assert.Contains(words, fault.Message);
        Assert.Equal(offset, fault.Offset);
    }

    [Theory]
    [InlineData("(", "1", ")", 500, "nested more than 64")]
    [InlineData("1+", "1", "", 500, "nested more than 64")]
    [InlineData("abs(", "1", ")", 100_000, "longer than 2000")]
    public void Parse_PastALimit_IsRefused(string open, string core, string close, int times, string words)
    {
        var formula =
            string.Concat(Enumerable.Repeat(open, times)) + core + string.Concat(Enumerable.Repeat(close, times));

        Assert.Contains(words, Assert.Throws<FormulaException>(() => FormulaParser.Parse(formula)).Message);
    }

    [Fact]
    public void Print_AnyTree_ParsesBackToTheSameTree() =>
        Trees.Holds(2000, tree => Assert.Equal(Shape(tree), Shape(FormulaParser.Parse(tree.ToString()))));

    [Fact]
    public void Compile_GeneratedText_GivesAValueOrACleanDiagnostic()
    {
        string[] tokens =
        [
            "1",
            "0",
            "2.5",
            "1e400",
            "1e",
            ".",
            "mm",
            "kN/m3",
            "%",
            "span",
            "bars",
            "bars.count",
            "formwork",
            "'rigid'",
            "'",
            "pi",
            "true",
            "and",
            "or",
            "not",
            "+",
            "-",
            "*",
            "/",
            "^",
            "<=",
            "==",
            "=",
            "(",
            "(",
            ")",
            ")",
            ",",
            " ",
            " ",
            "\n",
            "\0",
            "é",
            "😀",
            .. Functions.Names.Select(name => name + "("),
        ];
        var sound = Samples
            .Checker.Rulebook.Packs.SelectMany(pack => Samples.Checker.Rulebook.EditionOf(pack).Clauses)
            .SelectMany(clause => clause.Formulas)
            .Select(formula => formula.Expr.ToString());
        var soup = Seeded.Among(tokens).Array[0, 9].Select(parts => string.Concat(parts));
        var damaged = Gen.Select(
            Seeded.Among([.. sound]),
            Gen.Int[0, 500],
            Gen.Int[0, 4],
            Seeded.Among(tokens),
            (text, at, cut, token) =>
                text.Remove(at % text.Length, Math.Min(cut, text.Length - (at % text.Length)))
                    .Insert(at % text.Length, token)
        );
        var (compiled, refused) = (0, 0);

        Gen.OneOf(soup, damaged)
            .Holds(20_000, text =>
            {
                try
                {
                    var value = Evaluate(text);
                    Assert.True(double.IsFinite(value.Number));
                    compiled++;
                }
                catch (FormulaException fault)
                {
                    Assert.InRange(fault.Offset, 0, text.Length);
                    Assert.DoesNotContain("Exception", fault.Message);
                    refused++;
                }
            });

        Assert.True(compiled > 200 && refused > 200, $"{compiled} compiled and {refused} were refused");
    }

    private static readonly Lazy<Run> Sleeper = new(() => Samples.Of("sleeper").Check().Run!);

    private static Value Evaluate(string formula) =>
        new Compiler(Sleeper.Value.Ruleset.Slots)
            .Compile(FormulaParser.Parse(formula))
            .Evaluate(new Frame(Sleeper.Value.Values));

    private static string Shape(Expr expr) =>
        expr switch
        {
            BinaryExpr binary => $"({Shape(binary.Left)}{binary.Operator}{Shape(binary.Right)})",
            UnaryExpr unary => $"(-{Shape(unary.Operand)})",
            _ => ((NumberExpr)expr).Digits,
        };
}
