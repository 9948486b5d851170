using System.Xml.Linq;
using CodeCheck.Formats.Reports.Html;
using CodeCheck.Formats.Reports.Html.Maths;
using CodeCheck.Formulas;
using CodeCheck.Rulebooks;
using CodeCheck.Tests.Support;
using CsCheck;

namespace CodeCheck.Tests.Sheets;

public class TypesetterTests
{
    private static readonly SlotTable Slots = Samples.Of("beam").Check().Ruleset!.Slots;

    [Theory]
    [InlineData("phi_Mu", "<msub><mrow><mi>φ</mi><mi>M</mi></mrow><mi>u</mi></msub>")]
    [InlineData("fc", "<msub><mrow><mi>f</mi><mi>′</mi></mrow><mi>c</mi></msub>")]
    [InlineData("M_star", "<msup><mi>M</mi><mi>∗</mi></msup>")]
    [InlineData("(b + d) / 2", "<mfrac><mrow><mi>b</mi><mo>+</mo><mi>d</mi></mrow><mn>2</mn></mfrac>")]
    [InlineData("sqrt(b)", "<msqrt><mi>b</mi></msqrt>")]
    public void Set_Formula_GivesItsMathML(string formula, string expected)
    {
        var math = Set(FormulaParser.Parse(formula)).Elements().Single();
        math.Descendants().Attributes().Remove();
        foreach (var row in math.Descendants("mrow").Where(row => row.Parent!.Name == "mrow").Reverse().ToList())
        {
            row.ReplaceWith(row.Elements());
        }

        Assert.Equal(expected, math.Elements().Single().ToString(SaveOptions.DisableFormatting));
    }

    [Fact]
    public void Set_AnyFormula_ReadsBackToTheSameValue()
    {
        var leaf = Gen.OneOf(
            Gen.Int[1, 9999].Select(n => (Expr)new NumberExpr(0, Numbers.Show(n / 100.0), Unit.None)),
            Gen.Const((Expr)new NameExpr(0, "pi"))
        );
        Gen<Expr> Above(Gen<Expr> below) =>
            Gen.Frequency(
                (1, leaf),
                (
                    8,
                    Gen.Select(Gen.Int[0, 3].Select(i => "+-*/"[i].ToString()), below, below, (op, a, b) =>
                        (Expr)new BinaryExpr(0, op, a, b)
                    )
                ),
                (1, below.Select(a => (Expr)new BinaryExpr(0, "^", a, new NumberExpr(0, "2", Unit.None)))),
                (1, below.Select(a => (Expr)new UnaryExpr(0, "-", a))),
                (1, below.Select(a => (Expr)new CallExpr(0, "sqrt", [a]))),
                (1, Gen.Select(below, below, below, (a, b, c) => (Expr)new CallExpr(0, "clamp", [a, b, c])))
            );
        var (trees, random, broken) = (
            Enumerable.Range(0, 5).Aggregate(leaf, (below, _) => Above(below)),
            new PCG(1, 2),
            0
        );
        for (var i = 0; i < 600; i++)
        {
            var formula = trees.Generate(random, null, out _);
            var set = Set(formula);
            if (ValueOf(formula) is { IsGap: false } expected)
            {
                var read = ValueOf(FormulaParser.Parse(Read(set)));
                Assert.True(
                    !read.IsGap && Math.Abs(read.Number - expected.Number) <= 1e-6 * (1 + Math.Abs(expected.Number)),
                    $"{formula} reads as {Read(set)}"
                );
                broken += set.Elements().Count() > 1 ? 1 : 0;
            }
        }

        Assert.InRange(broken, 50, 550);
    }

    [Theory]
    [InlineData("1234", "1234")]
    [InlineData("-12345.678", "−12\u202F345.678")]
    [InlineData("-123456", "−123\u202F456")]
    [InlineData("1.5e-7", "1.5\u202F×\u202F10⁻⁷")]
    public void Number_AsTyped_IsAsPrinted(string typed, string printed) =>
        Assert.Equal(printed, Typography.Number(typed));

    [Fact]
    public void Prose_QuantitiesAndNames_ChangesOnlyTheQuantities() =>
        Assert.Equal(
            "AS3600-2018 class-2, 157\u00A0mm² at −0.5, 30°",
            Typography.Prose("AS3600-2018 class-2, 157 mm2 at -0.5, 30 deg")
        );

    private static XElement Set(Expr formula) => XElement.Parse(new Typesetter(Slots).Set(formula).ToString());

    private static Value ValueOf(Expr formula) => new Compiler(Slots).Compile(formula).Evaluate(new Frame([]));

    // As a person would key it in: only a fraction's bar, a root's bar and a raised position group without brackets.
    private static string Read(XElement element)
    {
        var parts = element.Elements().Select(Read).ToList();
        return element.Name.LocalName switch
        {
            "mfrac" => $"(({parts[0]})/({parts[1]}))",
            "msqrt" => $"sqrt({parts[0]})",
            "msup" => $"{parts[0]}^({parts[1]})",
            "mi" or "mn" or "mo" => element
                .Value.Replace('−', '-')
                .Replace('×', '*')
                .Replace('\u2009', '*')
                .Replace('\u00A0', ' ')
                .Replace("π", "pi"),
            _ => string.Concat(parts),
        };
    }
}
