using CodeCheck.Formulas;

namespace CodeCheck.Rulebooks;

/// <summary>Follows each pack's <c>extends</c>, and reports a chain that is broken, circular or too long.</summary>
internal static class PackLineage
{
    public const int Longest = 50;

    /// <summary>Sets the pack's parent. False when the pack cannot be used.</summary>
    public static bool Link(Pack pack, List<Pack> packs)
    {
        var chain = new List<Pack> { pack };
        while (chain[^1].Source["extends"].Text is { } id)
        {
            var parent = packs.Find(other => other.Id == id);
            if (parent is null)
            {
                var suggestion = Spelling.Suggest(id, packs.Select(other => other.Id));
                var extends = chain[^1].Source["extends"];
                extends.Fault($"There is no pack {Spelling.Quote(id)}.{suggestion} See 'codecheck rules list'.");
                return false;
            }

            if (chain.Contains(parent))
            {
                var circle = string.Join(" -> ", chain.Append(parent).Select(link => link.Id));
                pack.Source["extends"].Fault($"'extends' is circular: {circle}.");
                return false;
            }

            if (chain.Count >= Longest)
            {
                pack.Source["extends"].Fault($"More than {Longest} packs extend one another here.");
                return false;
            }

            chain.Add(parent);
        }

        pack.Parent = chain.Count > 1 ? chain[1] : null;
        return pack.Source.Exists;
    }
}
