using CodeCheck.Formulas;
using NRules.RuleModel;
using NRules.RuleModel.Builders;

namespace CodeCheck.Engine;

/// <summary>
/// Most of a short run goes on .NET compiling code as it first meets it. This has a spare core meet the formula
/// parser and NRules, on a formula and a rule that mean nothing, while the first core reads the rule files.
/// </summary>
internal static class Warmup
{
    public static void Start()
    {
        if (Environment.ProcessorCount > 1)
        {
            new Thread(Rehearse) { IsBackground = true }.Start();
        }
    }

    private static void Rehearse()
    {
        FormulaParser.Parse("if(not a < 1, b * 2, 'c')");

        var builder = new RuleBuilder();
        builder.Name("rehearsal");
        builder.LeftHandSide().Pattern(typeof(string), "first").Condition((string first) => first.Length == 0);
        builder
            .LeftHandSide()
            .Pattern(typeof(string), "second")
            .Condition((string first, string second) => first == second);
        builder.RightHandSide().Action((IContext context, string first) => context.Insert(first.Length));

        var session = RuleNetwork.Compile([builder.Build()]).CreateSession();
        session.Insert("");
        session.Fire();
    }
}
