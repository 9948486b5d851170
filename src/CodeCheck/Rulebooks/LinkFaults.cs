namespace CodeCheck.Rulebooks;

/// <summary>Reports faults that show only when clauses are joined, at the place where they can be mended.</summary>
internal sealed class LinkFaults(MemberType member, IReadOnlyList<Edition> editions, Faults faults)
{
    private IEnumerable<Withdrawal> Withdrawals => editions.SelectMany(edition => edition.Withdrawn).Reverse();

    // What an unreadable file would have defined is not known, and its own fault already stops the run.
    private bool HasUnreadableClause =>
        editions.Any(edition =>
            edition.Unreadable.Any(key =>
                edition.Pack.Lineage.Exists(pack => pack.Files.Any(file => !file.IsTable && file.Stem == key))
                && !edition.Clauses.Any(clause => clause.Key == key)
            )
        );

    public Problem? First { get; private set; }

    public void Add(Place place, string message)
    {
        First ??= new Problem(place, message);
        faults.Add(
            place,
            message,
            $"{member.Name} under {string.Join(" and ", editions.Where((edition, i) => i == 0 || edition.Pack.IsUsers).Select(edition => edition.Pack.Id))}"
        );
    }

    public void UnknownName(Place place, string name, string message)
    {
        var withdrawal = Withdrawals.FirstOrDefault(withdrawn =>
            withdrawn.Provision is Clause clause
                ? clause.Members.Contains(member.Name)
                    && clause.Steps.Any(step =>
                        step.Name == name || (clause.Repeats ?? []).Any(repeat => step.Name + repeat.Suffix == name)
                    )
                : withdrawn.Provision.Key == name
        );
        if (withdrawal is not null)
        {
            Add(
                withdrawal.Place,
                $"'{withdrawal.Provision.Key}' is withdrawn, but {place.File}:{place.Line} still needs '{name}' from it. Define that elsewhere, or replace what needs it."
            );
        }
        else if (!editions.Any(edition => edition.Unreadable.Contains(name)))
        {
            Add(place, message);
        }
    }

    public void MissingCheck(string id)
    {
        var withdrawal = Withdrawals.FirstOrDefault(withdrawn =>
            withdrawn.Provision is Clause clause && clause.Check?.Id == id && clause.Members.Contains(member.Name)
        );
        if (withdrawal is not null)
        {
            Add(
                withdrawal.Place,
                $"'{withdrawal.Provision.Key}' is withdrawn, but {member.Name} promises the check '{id}' and no clause provides it now."
            );
        }
        else if (!HasUnreadableClause)
        {
            var promise = member.Source["checks"];
            Add(
                promise.Place,
                $"{member.Name} promises the check '{id}', and no clause provides it. Add a clause with that \"check\", and {member.Name} among its \"members\"."
            );
        }
    }
}
