using CodeCheck.Engine;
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

        session.Insert(new Cohort([runner.Start(new CheckRequest(result.Design, result.Ruleset))]));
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

    [Fact]
    public void Collect_RulesThatNeverFired_AreErrorsAndNotPasses()
    {
        var sound = Samples.Of("sleeper").Check();

        var silent = new CheckResult(
            sound.Design,
            sound.Ruleset,
            Runner.For(sound.Ruleset!).Start(new CheckRequest(sound.Design, sound.Ruleset)),
            []
        );

        Assert.Equal(Verdict.Error, silent.Verdict);
        Assert.Equal(17, silent.ChecksThat(Status.Error).Length);
    }
}
