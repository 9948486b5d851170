using System.Globalization;
using CodeCheck.Engine;
using CodeCheck.Formulas;
using CodeCheck.Studies;
using CodeCheck.Tests.Support;
using CsCheck;

namespace CodeCheck.Tests.Engine;

public class PropertyTests
{
    [Fact]
    public void Check_HigherWall_NeverLowersADemand() =>
        Gen.Select(Generated.Sleepers, Gen.Int[1, 2000])
            .Holds(400, sample =>
            {
                var (sleeper, rise) = sample;

                var (lower, higher) = (
                    sleeper.Design().Check(),
                    sleeper.Design().Set("retained_height", sleeper["retained_height"] + rise).Check()
                );

                Assert.True(higher.Value("M_star") > lower.Value("M_star"));
                Assert.All(lower.Findings.Zip(higher.Findings), pair =>
                    Assert.False(pair.Second.Demand < pair.First.Demand, pair.First.Check)
                );
            });

    [Fact]
    public void Check_OtherUnits_GiveTheSameResult() => Generated.Sleepers.Holds(300, sleeper =>
        {
            (string Input, double Factor, string Unit)[] conversions =
            [
                ("span", 1e-3, "m"),
                ("thickness", 0.1, "cm"),
                ("retained_height", 1e-3, "m"),
                ("water_depth", 1e-3, "m"),
                ("fc", 1e3, "kPa"),
                ("surcharge", 1e3, "Pa"),
                ("soil_weight", 1e3, "N/m3"),
                ("friction_angle", Math.PI / 180, "rad"),
            ];
            var converted = conversions.Aggregate(sleeper.Design(), (design, to) =>
                design.Set(to.Input, FormattableString.Invariant($"{sleeper[to.Input] * to.Factor:R} {to.Unit}"))
            );

            var (plain, other) = (sleeper.Design().Check(), converted.Check());

            Assert.Empty(other.Errors);
            Assert.Equal(
                plain.Findings.Select(finding => finding.Status),
                other.Findings.Select(finding => finding.Status)
            );
            Assert.All(plain.Values, value =>
                Samples.AssertClose(value.Value.Value, other.Value(value.Key), 1e-9, value.Key)
            );
        });

    [Fact]
    public void Working_EveryPrintedFormula_EvaluatesToItsNumber() => Generated.Concrete.Holds(60, design =>
        {
            var run = design.Design().Check().Run!;
            double Printed(Expr expr) =>
                new Compiler(run.Ruleset.Slots)
                    .Compile(FormulaParser.Parse(expr.ToString()))
                    .Evaluate(new Frame(run.Values))
                    .Number;
            var steps = Working
                .InReadingOrder(run)
                .SelectMany(clause => clause.Steps)
                .Where(step => step.Slot.Type.Kind == Kind.Number)
                .ToList();

            Assert.True(steps.Count > 50);
            Assert.All(steps, step =>
            {
                var (working, number) = (Working.Of(run, step), run.Values[step.Slot.Index].Number);
                Samples.AssertClose(number, Printed(working.Formula), 1e-12, step.Slot.Name);
                if (working.WithNumbers is { } withNumbers)
                {
                    Samples.AssertClose(number, Printed(withNumbers), 1e-3, $"{step.Slot.Name} = {withNumbers}");
                    Assert.DoesNotContain(withNumbers.Names(), name =>
                        run.Ruleset.Slots.Named(name.Name) is { Type.Kind: Kind.Number } slot
                        && !run.Values[slot.Index].IsGap
                    );
                }
            });
        });

    [Fact]
    public void Check_AnyInputNotFinite_IsAnErrorAndNeverAPass() =>
        Assert.All(Samples.Checker.Rulebook.Members, member =>
            Assert.All(
                member.Inputs.SelectMany(input =>
                    "NaN Infinity -Infinity 1e999 ∞".Split(' ').Select(text => (input.Name, Text: text))
                ),
                bad =>
                {
                    var result = Samples.Of(member.Name).Set(bad.Name, bad.Text).Check();

                    Assert.Equal(bad.Name, Assert.Single(result.Errors).Input);
                    Assert.Empty(result.ChecksThat(Status.Pass));
                }
            )
        );

    [Fact]
    public void Check_InputsAtTheEndsOfTheirRanges_PassOnlyOnFiniteNumbersAndBreakNoFormula()
    {
        var extremes = Gen.Select(Generated.Concrete, Gen.Select(Gen.Int[0, 999], Gen.Bool).Array[1, 3]);
        extremes.Holds(2000, sample =>
        {
            var numbers = Samples
                .Checker.Rulebook.Member(sample.Item1.Member)
                .Inputs.Where(input => input.Kind == Kind.Number)
                .ToList();
            var design = sample.Item2.Aggregate(sample.Item1.Design(), (so, pick) =>
                numbers[pick.Item1 % numbers.Count] is var input
                    ? so.Set(input.Name, pick.Item2 ? input.Least : input.Greatest)
                    : so
            );

            var result = design.Check();

            Assert.DoesNotContain(result.Errors, error => error.Input is null);
            Assert.All(result.Values.Values, quantity => Assert.True(double.IsFinite(quantity.Value)));
            Assert.All(result.Findings.Where(finding => finding.Status == Status.Pass), finding =>
                Assert.InRange(finding.Utilisation!.Value, 0, 1 + 1e-9)
            );
        });
    }

    [Fact]
    public void Run_ShuffledOrOnMoreThreads_GivesEachDesignTheSameResultInOrder() =>
        Generated
            .Concrete.Array[150]
            .Holds(1, generated =>
            {
                var study = new CheckStudy(Samples.Checker);
                List<string> Results(IEnumerable<Generated> designs, int threads) =>
                    [
                        .. Batch
                            .Run(study, designs.Select(design => design.Design()), chunk => chunk, threads, default)
                            .SelectMany(chunk => chunk)
                            .Select(outcome => Describe(outcome.Result)),
                    ];

                var alone = generated.Select(design => Describe(design.Design().Check())).ToList();

                Assert.Equal(alone, Results(generated, 1));
                Assert.Equal(alone, Results(generated, 7));
                Assert.Equal(Enumerable.Reverse(alone), Results(Enumerable.Reverse(generated), 3));
            });

    [Theory]
    [InlineData("de-DE")]
    [InlineData("tr-TR")]
    [InlineData("ar-SA")]
    public void Check_UnderAnotherLocale_PrintsTheSame(string locale)
    {
        string Printed() =>
            string.Concat(
                "json text"
                    .Split(' ')
                    .Select(format =>
                        Tool.Piped(
                            Samples.Wall(
                                """ "soil_class": "IN-SITU", "psi_s": "1.0", "date": "7 July 2020", "claimed": { "phi_Mu": 2.5 } """
                            ),
                            "audit",
                            "-",
                            "--format",
                            format
                        ).Output
                    )
            );
        var (usual, before) = (Printed(), CultureInfo.CurrentCulture);
        try
        {
            CultureInfo.CurrentCulture = CultureInfo.GetCultureInfo(locale);
            Assert.Contains("2.383", usual);
            Assert.Equal(usual, Printed());
        }
        finally
        {
            CultureInfo.CurrentCulture = before;
        }
    }

    private static string Describe(CheckResult result) =>
        string.Join(
            ' ',
            result
                .Values.Values.Select(quantity => quantity.Value)
                .Concat(result.Findings.Select(finding => (double)finding.Status))
        );
}
