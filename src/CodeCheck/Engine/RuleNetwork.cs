using System.Linq.Expressions;
using CodeCheck.Rulebooks;
using NRules;
using NRules.RuleModel;
using NRules.RuleModel.Builders;

namespace CodeCheck.Engine;

/// <summary>
/// A ruleset as NRules rules, one for each clause. A rule matches the facts that the clauses it needs have inserted, and its own
/// condition; its action works the clause out and inserts its fact. The network is built once and shared, with a session for each design.
/// </summary>
internal sealed class RuleNetwork
{
    // Facts are told apart by group and then by number, so that each is tested against a few alpha nodes and not all of them.
    private const int GroupSize = 6;

    /// <param name="clauses">Any clause that they need and that is not among them must have fired before.</param>
    public RuleNetwork(IReadOnlyList<LinkedClause> clauses)
    {
        var needs = clauses.ToDictionary(clause => clause, clause => DirectNeeds(clause).FindAll(clauses.Contains));
        var needed = needs.Values.SelectMany(some => some).ToHashSet();
        var rules = new List<IRuleDefinition>();
        foreach (var clause in clauses)
        {
            rules.Add(Rule(clause, needs[clause], applies: true, needed.Contains(clause)));

            // Those that wait on a clause must also learn that it does not apply.
            if (clause.When is not null && needed.Contains(clause))
            {
                rules.Add(Rule(clause, needs[clause], applies: false, isNeeded: true));
            }
        }

        Rules = rules;
        Factory = new RuleCompiler().Compile(rules);
    }

    public IReadOnlyList<IRuleDefinition> Rules { get; }

    public ISessionFactory Factory { get; }

    public void Fire(Run run)
    {
        var session = Factory.CreateSession();
        session.Insert(run);
        session.Fire();
    }

    // A clause that another need already waits for adds a join and tells nothing.
    private static List<LinkedClause> DirectNeeds(LinkedClause clause)
    {
        var implied = new HashSet<LinkedClause>();
        var waiting = new Stack<LinkedClause>(clause.Needs.SelectMany(need => need.Needs));
        while (waiting.TryPop(out var next))
        {
            if (implied.Add(next))
            {
                next.Needs.ForEach(waiting.Push);
            }
        }

        return [.. clause.Needs.Except(implied).OrderBy(need => need.Index)];
    }

    private static IRuleDefinition Rule(LinkedClause clause, List<LinkedClause> needs, bool applies, bool isNeeded)
    {
        var builder = new RuleBuilder();
        builder.Name($"{clause.Citation} {clause.Source.Key}{(applies ? "" : " does not apply")}");

        var facts =
            needs.Count == 0
                ? [Expression.Parameter(typeof(Run), "design")]
                : needs.ConvertAll(need => Expression.Parameter(typeof(Settled), $"clause{need.Index}"));
        var patterns = facts.ConvertAll(fact => builder.LeftHandSide().Pattern(fact.Type, fact.Name!));
        for (var i = 0; i < needs.Count; i++)
        {
            patterns[i].Condition(Has(facts[i], nameof(Settled.Group), needs[i].Index / GroupSize));
            patterns[i].Condition(Has(facts[i], nameof(Settled.Clause), needs[i].Index));
        }

        Expression run = needs.Count == 0 ? facts[0] : Expression.Property(facts[0], nameof(Settled.Run));
        if (clause.When is not null)
        {
            // It takes every fact of the rule, so that it is tested only once all that it reads is there.
            Expression holds = Expression.Call(run, nameof(Run.Applies), null, Expression.Constant(clause));
            patterns[^1].Condition(Expression.Lambda(applies ? holds : Expression.Not(holds), facts));
        }

        var context = Expression.Parameter(typeof(IContext), "context");
        var act = Expression.Call(
            typeof(RuleNetwork),
            nameof(Act),
            null,
            context,
            run,
            Expression.Constant(clause),
            Expression.Constant(applies),
            Expression.Constant(isNeeded)
        );
        builder.RightHandSide().Action(Expression.Lambda(act, context, facts[0]));
        return builder.Build();
    }

    private static LambdaExpression Has(ParameterExpression fact, string property, int value) =>
        Expression.Lambda(Expression.Equal(Expression.Property(fact, property), Expression.Constant(value)), fact);

    private static void Act(IContext context, Run run, LinkedClause clause, bool applies, bool isNeeded)
    {
        if (applies)
        {
            run.Fire(clause);
        }

        if (isNeeded)
        {
            context.Insert(new Settled(run, clause.Index));
        }
    }

    /// <summary>The fact that a clause has been worked out for the design, or found not to apply.</summary>
    internal sealed class Settled(Run run, int clause)
    {
        public Run Run { get; } = run;

        public int Clause { get; } = clause;

        public int Group { get; } = clause / GroupSize;
    }
}
