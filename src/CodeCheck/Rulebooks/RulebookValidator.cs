using CodeCheck.Formulas;

namespace CodeCheck.Rulebooks;

/// <summary>Reads and links everything that a run could reach, so that its faults are known before any design is checked.</summary>
internal static class RulebookValidator
{
    /// <summary>Every fault in the user's files; or, with <paramref name="shippedToo"/>, in all of them.</summary>
    public static IReadOnlyList<Problem> Validate(Rulebook rulebook, bool shippedToo)
    {
        var members = (shippedToo ? rulebook.MemberNames : rulebook.UsersMemberNames).Select(rulebook.Member).ToList();
        members.ForEach(member => CheckMember(member, rulebook));
        foreach (var pack in rulebook.Packs)
        {
            var isOwnConcern = shippedToo || pack.IsUsers;
            if (isOwnConcern)
            {
                CheckPack(pack, rulebook);
            }

            foreach (
                var member in isOwnConcern
                    ? rulebook.MembersUsing(pack)
                    : members.Where(member => member.Standards.Contains(pack.Standard))
            )
            {
                // A user's own member may be written for one edition of a standard, and borrow nothing from the others.
                if (isOwnConcern || rulebook.Editions.Newest(pack.Standard) == pack)
                {
                    _ = rulebook.RulesetUnder(member, pack);
                }
            }
        }

        return rulebook.Faults.All;
    }

    private static void CheckMember(MemberType member, Rulebook rulebook)
    {
        var standards = rulebook.Packs.Select(pack => pack.Standard).Distinct().ToList();
        foreach (var standard in member.Standards.Except(standards))
        {
            member
                .Source["standards"]
                .Fault(
                    $"No pack is for the standard {Spelling.Quote(standard)}.{Spelling.Suggest(standard, standards)}"
                );
        }

        foreach (var (name, json) in member.Example.Where(entry => !MemberReader.ReservedNames.Contains(entry.Key)))
        {
            string? fault =
                $"{Spelling.Quote(name)} is not an input.{Spelling.Suggest(name, member.Inputs.Select(input => input.Name))}";
            if (member.FindInput(name) is { } input && (input.Kind != Kind.Bars || input.Choices.Count > 0))
            {
                InputParser.Parse(input, json.Scalar ?? "", null, Commas.Thousands, out fault);
            }

            if (fault is not null)
            {
                json.Fault(fault);
            }
        }
    }

    private static void CheckPack(Pack pack, Rulebook rulebook)
    {
        if (pack.IsUsers && rulebook.Editions.ShippedAs(pack.Id) is { } shipped)
        {
            pack.Source.Fault($"The id '{pack.Id}' already means {shipped.Id}. Give the folder a new name.");
        }

        if (pack.Parent is { } parent && parent.Standard != pack.Standard)
        {
            pack.Source["standard"]
                .Fault(
                    $"A pack belongs to the standard of the pack that it extends, {parent.Standard}. Leave \"standard\" out."
                );
        }

        foreach (var clause in rulebook.EditionOf(pack).Clauses.Where(clause => clause.From == pack))
        {
            foreach (var name in clause.Members)
            {
                if (!rulebook.MemberNames.Contains(name))
                {
                    clause.Source["members"].Fault(rulebook.UnknownMember(name));
                }
                else if (!rulebook.Member(name).Standards.Contains(pack.Standard))
                {
                    clause
                        .Source["members"]
                        .Fault(
                            $"This clause would never run for {name}, which does not list {pack.Standard} among its \"standards\"."
                        );
                }
            }
        }
    }
}
