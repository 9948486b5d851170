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

        var repeats = chosen
            .SelectMany(clause =>
                (clause.Source.Repeats ?? [])
                    .Where(repeat => repeat.Members?.Contains(member.Name) ?? true)
                    .Select(repeat => Tuple.Create(clause, repeat))
            )
            .ToList();
        var names = chosen
            .SelectMany(clause => clause.Source.Steps)
            .Select(step => step.Name)
            .Concat(repeats.SelectMany(pair => pair.Item1.Source.Steps.Select(step => step.Name + pair.Item2.Suffix)))
            .Concat(member.Inputs.Select(input => input.Name))
            .ToHashSet();
        chosen.AddRange(
            repeats.Select(pair => new LinkedClause(Repeated(pair.Item1.Source, pair.Item2, names), pair.Item1.Edition))
        );
        return chosen;
    }

    private static Clause Repeated(Clause clause, Repeat repeat, HashSet<string> names)
    {
        var renamed = clause.WithFormulas(formula =>
            formula.Rewrite(expr =>
                expr is NameExpr name && names.Contains(name.Name + repeat.Suffix)
                    ? new NameExpr(name.Offset, name.Name + repeat.Suffix)
                    : null
            )
        );
        return renamed with
        {
            Key = clause.Key + repeat.Suffix,
            Title = $"{clause.Title}, {repeat.Title}",
            Steps =
            [
                .. renamed.Steps.Select(step =>
                    step with
                    {
                        Name = step.Name + repeat.Suffix,
                        Title = step.Title is null ? null : $"{step.Title}, {repeat.Title}",
                        Symbol = step.Symbol is null ? null : Subscripted(step.Symbol, repeat.Suffix.TrimStart('_')),
                    }
                ),
            ],
            Check = repeat.CheckId is null || renamed.Check is null ? null : renamed.Check with { Id = repeat.CheckId },
            Requirements = [],
            Remarks = [],
            Examples = [],
        };
    }

    private static string Subscripted(string symbol, string mark)
    {
        var end = symbol.IndexOf('^') is > 0 and var superscript ? superscript : symbol.Length;
        return symbol.Insert(end, (symbol.Contains('_') ? "." : "_") + mark);
    }
}
