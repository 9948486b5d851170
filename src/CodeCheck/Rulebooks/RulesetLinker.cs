using CodeCheck.Formulas;

namespace CodeCheck.Rulebooks;

/// <summary>Joins a member's clauses into a ruleset: who defines what, in what order, and whether every promise is kept.</summary>
internal sealed class RulesetLinker
{
    public const int MostClauses = 400;
    public const int MostValues = 2000;

    private readonly MemberType member;
    private readonly Edition[] editions;
    private readonly SlotTable slots;
    private readonly LinkFaults faults;
    private readonly Dictionary<string, List<LinkedClause>> definers = [];
    private readonly List<LinkedClause> ordered = [];

    private RulesetLinker(MemberType member, Edition[] editions, Faults faults)
    {
        (this.member, this.editions) = (member, editions);
        slots = new SlotTable(member);
        this.faults = new LinkFaults(member, editions, faults);
    }

    public static Ruleset Link(MemberType member, Edition[] editions, Faults faults) =>
        new RulesetLinker(member, editions, faults).Link();

    private Ruleset Link()
    {
        var clauses = ClauseSelection.For(member, editions);
        if (clauses.Count > MostClauses || clauses.Sum(clause => clause.Source.Steps.Count) > MostValues)
        {
            faults.Add(
                editions[0].Pack.Source.Place,
                $"A member may have {MostClauses} clauses and {MostValues} values at most."
            );
            clauses = [];
        }

        OfferTables();
        clauses.ForEach(Declare);
        clauses.ForEach(FindNeeds);
        var checks = Checks(clauses);
        foreach (var clause in checks.Concat(clauses))
        {
            Place(clause, []);
        }

        var compiler = new ClauseCompiler(slots, faults);
        ordered.ForEach(compiler.Compile);
        CheckDrawings();
        return new Ruleset
        {
            Member = member,
            Editions = editions,
            Clauses = ordered,
            Checks = checks,
            Slots = slots,
            Formulas = compiler.Formulas,
            Fault = faults.First,
        };
    }

    private void OfferTables()
    {
        foreach (var edition in editions)
        {
            foreach (
                var table in edition.Tables.Where(table => !slots.OfferedTables.TryAdd(table.Key, (table, edition)))
            )
            {
                faults.Add(
                    table.File.Place,
                    $"{slots.OfferedTables[table.Key].Edition.Pack.Id} also has a table named '{table.Key}'. Rename one."
                );
            }
        }
    }

    private void Declare(LinkedClause clause)
    {
        foreach (var step in clause.Source.Steps)
        {
            var others = definers[step.Name] = definers.GetValueOrDefault(step.Name) ?? [];
            if (
                others.Find(other =>
                    other == clause || !Exclusivity.Holds(other.Source.When?.Expr, clause.Source.When?.Expr)
                ) is
                { } rival
            )
            {
                // The user's file is the one that they can mend.
                var (mine, theirs) =
                    rival.Source.File.IsUsers && !clause.Source.File.IsUsers ? (rival, clause) : (clause, rival);
                faults.Add(
                    mine.Source.Steps.Last(own => own.Name == step.Name).Source["name"].Place,
                    rival == clause
                        ? $"This clause defines '{step.Name}' twice."
                        : $"Two clauses can define '{step.Name}': this one and {theirs.Source.File.Path}. To replace that clause, give this file its name; "
                            + "to have both, give them \"when\" conditions that exclude one another, as x and not x do."
                );
            }

            others.Add(clause);
            slots.AddValue(step.Name);
        }
    }

    private void FindNeeds(LinkedClause clause)
    {
        foreach (var name in clause.Source.Formulas.SelectMany(formula => formula.Expr.Names()))
        {
            // A clause reads its own value, never that of a rival which stands aside for it.
            if (definers.TryGetValue(name.Name, out var needed) && !needed.Contains(clause))
            {
                clause.Needs.AddRange([.. needed.Except(clause.Needs)]);
            }
        }
    }

    private List<LinkedClause> Checks(List<LinkedClause> clauses)
    {
        var byId = new Dictionary<string, LinkedClause>();
        foreach (
            var clause in clauses
                .Where(clause => clause.Source.Check is not null)
                .OrderBy(clause => clause.Source.File.IsUsers)
        )
        {
            if (!byId.TryAdd(clause.Source.Check!.Id, clause))
            {
                faults.Add(
                    clause.Source.Check.Source["id"].Place,
                    $"Two clauses provide the check '{clause.Source.Check.Id}': this one and {byId[clause.Source.Check.Id].Source.File.Path}."
                );
            }
        }

        foreach (var promised in member.Checks.Where(id => !byId.ContainsKey(id)))
        {
            faults.MissingCheck(promised);
        }

        return [.. member.Checks.Union(byId.Keys).Where(byId.ContainsKey).Select(id => byId[id])];
    }

    private void Place(LinkedClause clause, List<LinkedClause> path)
    {
        if (path.IndexOf(clause) is >= 0 and var start)
        {
            ReportCycle([.. path[start..], clause]);
        }
        else if (!ordered.Contains(clause))
        {
            path.Add(clause);
            clause.Needs.ForEach(needed => Place(needed, path));
            path.RemoveAt(path.Count - 1);
            clause.Index = ordered.Count;
            ordered.Add(clause);
        }
    }

    private void ReportCycle(List<LinkedClause> cycle)
    {
        var links = cycle
            .Zip(cycle.Skip(1), (from, to) =>
                from
                    .Source.Formulas.SelectMany(formula =>
                        formula.Expr.Names().Select(name => (From: from, To: to, Formula: formula, Name: name))
                    )
                    .First(link => to.Source.Steps.Any(step => step.Name == link.Name.Name))
            )
            .ToList();
        var first = Math.Max(0, links.FindIndex(link => link.From.Source.File.IsUsers));
        links = [.. links[first..], .. links[..first]];
        faults.Add(
            links[0].Formula.PlaceOf(links[0].Name.Offset),
            $"These clauses form a cycle: {links[0].From.Source.Key} -> {string.Join(" -> ", links.Select(link => $"{link.Name.Name} ({link.To.Source.Key})"))}."
        );
    }

    private void CheckDrawings()
    {
        foreach (var role in member.Drawings.SelectMany(drawing => drawing.From.Entries().Values))
        {
            if (role.Text is { } name && slots.Named(name) is null)
            {
                faults.UnknownName(
                    role.Place,
                    name,
                    $"The drawing names {Spelling.Quote(name)}, which is not an input or a value.{Spelling.Suggest(name, slots.KnownNames)}"
                );
            }
        }
    }
}
