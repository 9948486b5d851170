using CodeCheck.Formulas;

namespace CodeCheck.Rulebooks;

/// <summary>Picks a member's clauses out of its editions, and writes out their repeats.</summary>
internal static class ClauseSelection
{
    public static List<LinkedClause> For(MemberType member, IReadOnlyList<Edition> editions)
    {
        var chosen = new List<LinkedClause>();
        foreach (var edition in editions)
        {
            foreach (var clause in edition.Clauses.Where(clause => clause.Members.Contains(member.Name)))
            {
                chosen.Add(
                    new LinkedClause(clause with { Steps = [.. clause.Steps.Select(edition.Described)] }, edition)
                );
            }
        }

        var names = NamesDefined(member, chosen);
        var repeated = new List<LinkedClause>();
        foreach (var clause in chosen)
        {
            foreach (var repeat in RepeatsFor(member, clause.Source))
            {
                repeated.Add(new LinkedClause(Repeated(clause.Source, repeat, names), clause.Edition));
            }
        }

        return [.. chosen, .. repeated];
    }

    private static IEnumerable<Repeat> RepeatsFor(MemberType member, Clause clause) =>
        clause.Repeats?.Where(repeat => repeat.Members is null || repeat.Members.Contains(member.Name)) ?? [];

    /// <summary>Every input and value, with those that repeats will define.</summary>
    private static HashSet<string> NamesDefined(MemberType member, List<LinkedClause> clauses)
    {
        var names = member.Inputs.Select(input => input.Name).ToHashSet();
        foreach (var clause in clauses)
        {
            names.UnionWith(clause.Source.Steps.Select(step => step.Name));
            foreach (var repeat in RepeatsFor(member, clause.Source))
            {
                names.UnionWith(clause.Source.Steps.Select(step => step.Name + repeat.Suffix));
            }
        }

        return names;
    }

    private static Clause Repeated(Clause clause, Repeat repeat, HashSet<string> names)
    {
        Expr? TwinOf(Expr expr) =>
            expr is NameExpr name && names.Contains(name.Name + repeat.Suffix)
                ? new NameExpr(name.Offset, name.Name + repeat.Suffix)
                : null;

        var renamed = clause.WithFormulas(formula => formula.Rewrite(TwinOf));
        return renamed with
        {
            Key = clause.Key + repeat.Suffix,
            Title = $"{clause.Title}, {repeat.Title}",
            Steps = [.. renamed.Steps.Select(step => Repeated(step, repeat))],
            Check = repeat.CheckId is null || renamed.Check is null ? null : renamed.Check with { Id = repeat.CheckId },
            Requirements = [],
            Remarks = [],
            Examples = [],
        };
    }

    private static Step Repeated(Step step, Repeat repeat) =>
        step with
        {
            Name = step.Name + repeat.Suffix,
            Title = step.Title is null ? null : $"{step.Title}, {repeat.Title}",
            Symbol = step.Symbol is null ? null : Subscripted(step.Symbol, repeat.Suffix.TrimStart('_')),
        };

    private static string Subscripted(string symbol, string mark)
    {
        var superscript = symbol.IndexOf('^');
        var end = superscript > 0 ? superscript : symbol.Length;
        return symbol.Insert(end, (symbol.Contains('_') ? "." : "_") + mark);
    }
}
