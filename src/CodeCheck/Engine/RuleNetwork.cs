using System.Linq.Expressions;
using CodeCheck.Rulebooks;
using NRules;
using NRules.RuleModel;
using NRules.RuleModel.Builders;

namespace CodeCheck.Engine;

/// <summary>
/// A ruleset as NRules rules, one for each clause. A rule matches when the clauses that it needs have settled for the
/// cohort and its condition holds for any run in it. Its action works those runs out and says that it has settled.
/// The network is built once and shared, with a session for each cohort.
/// </summary>
internal sealed class RuleNetwork
{
    // Facts are told apart by group and then by number, so that each meets a few alpha nodes and not all of them.
    private const int GroupSize = 6;

    public RuleNetwork(IReadOnlyList<LinkedClause> clauses)
    {
        var needs = clauses.ToDictionary(clause => clause, DirectNeeds);
        var awaited = needs.Values.SelectMany(needed => needed).ToHashSet();
        var rules = new List<IRuleDefinition>();
        foreach (var clause in clauses)
        {
            var isAwaited = awaited.Contains(clause);
            rules.Add(Rule(new RuleBody(clause, applies: true, isAwaited), needs[clause]));

            // Those that wait on a clause must also learn that it does not apply.
            if (clause.When is not null && isAwaited)
            {
                rules.Add(Rule(new RuleBody(clause, applies: false, isAwaited), needs[clause]));
            }
        }

        Rules = rules;
        Factory = Compile(rules);
    }

    public IReadOnlyList<IRuleDefinition> Rules { get; }

    public ISessionFactory Factory { get; }

    public static ISessionFactory Compile(IEnumerable<IRuleDefinition> rules) =>
        new RuleCompiler { ExpressionCompiler = new SharingExpressionCompiler() }.Compile(rules);

    public void Fire(Cohort cohort)
    {
        var session = Factory.CreateSession();
        session.Insert(cohort);
        session.Fire();
    }

    // A clause that another need already waits for adds a join and tells nothing.
    private static List<LinkedClause> DirectNeeds(LinkedClause clause)
    {
        var implied = new HashSet<LinkedClause>();
        var waiting = new Stack<LinkedClause>(clause.Needs);
        while (waiting.TryPop(out var next))
        {
            foreach (var need in next.Needs)
            {
                if (implied.Add(need))
                {
                    waiting.Push(need);
                }
            }
        }

        return [.. clause.Needs.Except(implied).OrderBy(need => need.Index)];
    }

    private static IRuleDefinition Rule(RuleBody body, List<LinkedClause> needs)
    {
        var builder = new RuleBuilder();
        builder.Name(body.Name);

        var facts = new List<ParameterExpression>();
        PatternBuilder? lastPattern = null;
        foreach (var need in needs)
        {
            var fact = Expression.Parameter(typeof(Settled), $"clause{need.Index}");
            lastPattern = builder.LeftHandSide().Pattern(fact.Type, fact.Name!);
            lastPattern.Condition(Has(fact, nameof(Settled.Group), need.Index / GroupSize));
            lastPattern.Condition(Has(fact, nameof(Settled.Clause), need.Index));
            facts.Add(fact);
        }

        if (lastPattern is null)
        {
            facts.Add(Expression.Parameter(typeof(Cohort), "cohort"));
            lastPattern = builder.LeftHandSide().Pattern(typeof(Cohort), "cohort");
        }

        Expression cohort = needs.Count == 0 ? facts[0] : Expression.Property(facts[0], nameof(Settled.Cohort));
        if (body.HasCondition)
        {
            // It takes every fact of the rule, so that it is tested only once all that it reads is there.
            var matches = Expression.Call(Expression.Constant(body), nameof(RuleBody.Matches), null, cohort);
            lastPattern.Condition(Expression.Lambda(matches, facts));
        }

        var context = Expression.Parameter(typeof(IContext), "context");
        var act = Expression.Call(Expression.Constant(body), nameof(RuleBody.Act), null, context, cohort);
        builder.RightHandSide().Action(Expression.Lambda(act, context, facts[0]));
        return builder.Build();
    }

    private static LambdaExpression Has(ParameterExpression fact, string property, int value) =>
        Expression.Lambda(Expression.Equal(Expression.Property(fact, property), Expression.Constant(value)), fact);

    /// <summary>The fact that a clause has been worked out for the cohort, or applies to none of it.</summary>
    internal sealed class Settled(Cohort cohort, int clause)
    {
        public Cohort Cohort { get; } = cohort;

        public int Clause { get; } = clause;

        public int Group { get; } = clause / GroupSize;
    }

    /// <summary>A rule's own condition and action.</summary>
    /// <param name="applies">False for the rule that only reports that its clause applies to no run.</param>
    /// <param name="isAwaited">Whether another rule waits for the clause to settle.</param>
    internal sealed class RuleBody(LinkedClause clause, bool applies, bool isAwaited)
    {
        public string Name => $"{clause.Citation} {clause.Source.Key}{(applies ? "" : " does not apply")}";

        public bool HasCondition => clause.When is not null;

        public bool Matches(Cohort cohort) => cohort.AppliesToAny(clause) == applies;

        public void Act(IContext context, Cohort cohort)
        {
            if (applies)
            {
                cohort.Fire(clause);
            }

            if (isAwaited)
            {
                context.Insert(new Settled(cohort, clause.Index));
            }
        }
    }
}
