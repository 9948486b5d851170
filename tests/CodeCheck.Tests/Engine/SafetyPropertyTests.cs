using System.Globalization;
using CodeCheck.Tests.Support;
using CsCheck;

namespace CodeCheck.Tests.Engine;

/// <summary>What must hold of every member under every edition, if nothing unsafe is to pass.</summary>
public class SafetyPropertyTests
{
    // Not a column's axial force: some compression does add to its strength in bending and shear.
    private static readonly string[] Loads =
    [
        .. "retained_height surcharge soil_weight dead_load live_load M_star M_star_y V_star V_star_y".Split(' '),
        .. "fill_depth live_pressure flow lift volume return_period catchment_area major_intensity".Split(' '),
    ];

    [Fact]
    public void Check_MoreLoad_NeverTurnsAFailIntoAPass()
    {
        var fails = 0;

        Generated.Any.Holds(900, design =>
        {
            var before = design.Design().Check();
            foreach (var load in Loads.Where(design.Inputs.ContainsKey))
            {
                var after = design.Design().Set(load, 1.3 * design[load]).Check();
                var failing = before.ChecksThat(Status.Fail).Where(check => !IsMetByMoreLoad(load, check));

                fails += failing.Count();
                Assert.Empty(failing.Intersect(after.ChecksThat(Status.Pass)));
                Assert.False(failing.Any() && after.Verdict == Verdict.Pass, load);
            }
        });

        Assert.True(fails > 1000);
    }

    [Fact]
    public void Check_LeavingOutAnInput_NeverTurnsAFailIntoAPassWithNothingSaid()
    {
        var turned = 0;

        Generated.Any.Holds(900, design =>
        {
            var before = design.Design().Check();
            foreach (var input in design.Inputs.Keys.Where(name => before.Verdict == Verdict.Fail && name != "edition"))
            {
                var after = design.Design().Without(input).Check();
                if (after.Verdict == Verdict.Pass && !IsSpareSteel(input))
                {
                    turned++;
                    Assert.True(SaysSomethingOf(input, before, after), input);
                }
            }
        });

        Assert.True(turned > 20);
    }

    [Fact]
    public void Check_ASectionTurnedOverWithItsMomentReversed_GivesTheSameFindings() =>
        Generated.FacedBeams.Holds(300, beam =>
        {
            var turned = Swapped(beam, ("bottom_bars", "top_bars"), ("bottom_bars_2", "top_bars_2"));

            var result = turned.Set("M_star", -beam["M_star"]).Check();

            Assert.Equal(Findings(beam.Design().Check()), Findings(result));
        });

    [Fact]
    public void Check_AColumnWithItsAxesSwapped_GivesTheSameFindings() => Generated.TiedColumns.Holds(300, column =>
        {
            string[] twins = ["M_star", "V_star", "moment_ratio", "effective_length", "fitment_legs"];
            var upright = column.Design().Check();
            var turned = Swapped(column, [("width", "depth"), .. twins.Select(name => (name, name + "_y"))]);
            var bars = int.Parse(((string)column.Inputs["bars"]).Split('N')[0], CultureInfo.InvariantCulture);

            var result = turned.Set("bars_across", (bars / 2) - column["bars_across"] + 2).Check();

            Assert.Equal(Findings(upright), Findings(result, TwinOf));
            Assert.Equal(upright.Verdict, result.Verdict);
        });

    // The surcharge check asks for enough load, and deeper fill spreads a wheel more.
    private static bool IsMetByMoreLoad(string load, string check) => check == load || load == "fill_depth";

    // Bars that do not fit, say, are rightly no fault once they are gone.
    private static bool IsSpareSteel(string input) => input is "bottom_bars" or "bottom_bars_2" or "top_bars_2";

    private static bool SaysSomethingOf(string input, CheckResult before, CheckResult after)
    {
        var subjects = before.ChecksThat(Status.Fail).Append(input).ToList();
        return after.Assumptions.Any(assumption => assumption.Input == input)
            || after.Cautions.Any(caution =>
                subjects.Exists(subject => caution.About == subject || caution.Message.Contains(subject))
            );
    }

    private static Design Swapped(Generated design, params (string One, string Other)[] pairs)
    {
        var inputs = new Dictionary<string, object>(design.Inputs);
        foreach (var (one, other) in pairs)
        {
            inputs[one] = design.Inputs[other];
            inputs[other] = design.Inputs[one];
        }

        return (design with { Inputs = inputs }).Design();
    }

    private static string TwinOf(string check) =>
        check switch
        {
            "bending" or "shear" => check + "-y",
            "bending-y" or "shear-y" => check[..^2],
            _ => check,
        };

    private static List<string> Findings(CheckResult result, Func<string, string>? rename = null) =>
        [
            .. result
                .Findings.Select(finding =>
                    $"{rename?.Invoke(finding.Check) ?? finding.Check} {finding.Status} {finding.Utilisation:G5}"
                )
                .Order(),
        ];
}
