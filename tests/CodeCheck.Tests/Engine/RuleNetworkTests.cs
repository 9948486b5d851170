using CodeCheck.Engine;
using CodeCheck.Formulas;
using CodeCheck.Tests.Support;

namespace CodeCheck.Tests.Engine;

public class RuleNetworkTests
{
    [Theory]
    [InlineData("simplified", "shear-factor-simplified", "shear-factor-general")]
    [InlineData("general", "shear-factor-general", "shear-factor-simplified")]
    public void Fire_AClauseIsARule_ThatFiresOnceOnItsConditionAndAfterWhatItNeeds(
        string method,
        string fires,
        string standsAside
    )
    {
        var result = Samples.Of("sleeper").Set("shear_method", method).Check("2018");
        var runner = Runner.For(result.Ruleset!);
        var session = runner.Network.Factory.CreateSession();
        var fired = new List<string>();
        session.Events.RuleFiredEvent += (_, fire) => fired.Add(fire.Rule.Name);

        session.Insert(runner.Start(result.Design));
        session.Fire();

        int Order(string key) => fired.FindIndex(name => name.EndsWith(" " + key, StringComparison.Ordinal));
        Assert.Equal(fired.Distinct(), fired);
        Assert.All(result.Ruleset!.Clauses, clause =>
            Assert.Contains(runner.Network.Rules, rule => rule.Name == $"{clause.Citation} {clause.Source.Key}")
        );
        Assert.Equal(-1, Order(standsAside));
        Assert.InRange(Order(fires), Order("shear-method") + 1, Order("shear-concrete") - 1);
        Assert.True(Order("shear-concrete") < Order("shear"));
    }

    [Theory]
    [MemberData(nameof(Sheets.Sheet.Members), MemberType = typeof(Sheets.Sheet))]
    public void Sweep_OfAnyNumericInput_GivesWhatTheWholeNetworkGives(string member)
    {
        var example = Samples.Of(member).Check();
        var (design, ruleset) = (example.Design, example.Ruleset!);
        static object[] Outcome(CheckResult result) =>
            [
                result.Verdict,
                .. result.Values.Select(value => (value.Key, value.Value.Value)),
                .. result.Findings.Select(finding => (finding.Status, finding.Utilisation, finding.Message)),
                .. result.Assumptions.Select(assumption => assumption.ToString()),
                .. result.Notes.Select(note => note.Text).Order(),
            ];

        foreach (var input in ruleset.Member.Inputs.Where(input => input.Kind == Kind.Number))
        {
            var sweep = Runner.For(ruleset).SweepOf(input).From(design);
            var own = design.Inputs[input.Index].HasValue
                ? design.Inputs[input.Index].Value.Number
                : input.Unit.ToBase((input.Least + input.Greatest) / 2);
            foreach (var varied in new[] { 0.5, 1.02, 2 }.Select(factor => design.With(input, Value.Of(own * factor))))
            {
                Assert.Equal(
                    Outcome(Checker.Check(varied, ruleset)),
                    Outcome(Checker.Check(varied, ruleset, sweep: sweep))
                );
            }
        }
    }

    [Fact]
    public void Settle_RulesThatNeverFired_AreErrorsAndNotPasses()
    {
        var sound = Samples.Of("sleeper").Check();

        var silent = new CheckResult(sound.Design, sound.Ruleset, Runner.For(sound.Ruleset!).Start(sound.Design), []);

        Assert.Equal(Verdict.Error, silent.Verdict);
        Assert.Equal(15, silent.ChecksThat(Status.Error).Length);
    }
}
