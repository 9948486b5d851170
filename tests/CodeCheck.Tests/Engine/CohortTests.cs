using CodeCheck.Engine;
using CodeCheck.Formulas;
using CodeCheck.Studies;
using CodeCheck.Tests.Support;
using CsCheck;

namespace CodeCheck.Tests.Engine;

public class CohortTests
{
    private static readonly StudyContext Context = new(Samples.Checker, [], []);

    [Fact]
    public void Check_AMixedListTogether_GivesWhatEachGivesAlone() =>
        Generated
            .Concrete.Array[150]
            .Holds(3, register =>
            {
                var designs = Array.ConvertAll(register, generated => generated.Design());

                var together = Context.Check(designs);

                Assert.Equal(designs.Select(design => Everything(design.Check())), together.Select(Everything));
            });

    [Theory]
    [MemberData(nameof(Sheets.Sheet.Members), MemberType = typeof(Sheets.Sheet))]
    public void Check_ACohortThatTakesDifferentBranches_GivesWhatEachGivesAlone(string member)
    {
        var example = Samples.Of(member).Check();
        var requests = new List<CheckRequest>();
        foreach (var input in example.Ruleset!.Member.Inputs.Where(input => input.Kind == Kind.Number))
        {
            foreach (var size in new[] { input.Least, (input.Least + input.Greatest) / 2, input.Greatest })
            {
                var design = example.Design.With(input, Value.Of(input.Unit.ToBase(size)));
                requests.Add(new CheckRequest(design, example.Ruleset));
            }
        }

        var together = CohortChecker.Check(requests);

        var alone = requests.Select(request => Checker.Check(request.Design, request.Ruleset!));
        Assert.Equal(alone.Select(Everything), together.Select(Everything));
    }

    [Fact]
    public void Check_ACohortWithABrokenFormula_LeavesTheOtherRunsAlone()
    {
        var sound = Samples.Of("sleeper").Check();
        var noWidth = sound.Design.With(sound.Ruleset!.Member.FindInput("width")!, Value.Of(0));
        var request = new CheckRequest(sound.Design, sound.Ruleset);

        var results = CohortChecker.Check(request, request with { Design = noWidth }, request);

        Assert.Equal([Verdict.Pass, Verdict.Error, Verdict.Pass], results.Select(result => result.Verdict));
        Assert.Equal(Everything(sound), Everything(results[0]));
        Assert.Equal(Everything(sound), Everything(results[2]));
    }

    [Fact]
    public void Fire_ACohortThatNeedsBothOfTwoRivalClauses_FiresEachRuleOnce()
    {
        var simplified = Samples.Of("sleeper").Set("shear_method", "simplified").Check("2018");
        var general = Samples.Of("sleeper").Set("shear_method", "general").Check("2018");
        var runner = Runner.For(general.Ruleset!);
        var session = runner.Network.Factory.CreateSession();
        var fired = new List<string>();
        session.Events.RuleFiredEvent += (_, fire) => fired.Add(fire.Rule.Name);

        session.Insert(
            new Cohort([
                runner.Start(new CheckRequest(simplified.Design, simplified.Ruleset)),
                runner.Start(new CheckRequest(general.Design, general.Ruleset)),
            ])
        );
        session.Fire();

        Assert.Single(fired, name => name.Contains("shear-factor-simplified", StringComparison.Ordinal));
        Assert.Single(fired, name => name.EndsWith("shear-factor-general", StringComparison.Ordinal));
        Assert.Equal(fired.Distinct(), fired);
    }

    private static string Everything(CheckResult result) =>
        string.Join(
            '\n',
            [
                $"{result.Verdict} {result.Governing?.Check}",
                .. result.Values.Select(value => $"{value.Key} {value.Value.Value:R}"),
                .. result.Findings.Select(finding => $"{finding.Status} {finding.Utilisation:R} {finding.Message}"),
                .. result.Assumptions.Select(assumption => assumption.ToString()),
                .. result.Notes.Select(note => note.Text),
                .. result.Errors.Select(error => error.Message),
            ]
        );
}
