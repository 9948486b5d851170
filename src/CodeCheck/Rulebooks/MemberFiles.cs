using CodeCheck.Formulas;

namespace CodeCheck.Rulebooks;

/// <summary>The files that declare member types, and those of shared inputs. A user's replaces ours by name.</summary>
internal sealed class MemberFiles
{
    private readonly Dictionary<string, RuleFile> members = [];
    private readonly Dictionary<string, RuleFile> shared = [];

    public IReadOnlyCollection<string> Names => members.Keys;

    public bool HasUsersSharedInputs => shared.Values.Any(file => file.IsUsers);

    public RuleFile this[string name] => members[name];

    public void Add(RuleFile file)
    {
        var isShared = file.Parts.Length > 3;
        var byName = isShared ? shared : members;
        byName[file.Stem] = file;
    }

    public bool Has(string name) => members.ContainsKey(name);

    /// <summary>The files of shared inputs that a member includes. One that is not there is a fault.</summary>
    public List<RuleFile> IncludedBy(JsonNode member)
    {
        var included = new List<RuleFile>();
        foreach (var name in member["include"].Texts())
        {
            if (shared.TryGetValue(name, out var file))
            {
                included.Add(file);
            }
            else
            {
                var suggestion = Spelling.Suggest(name, shared.Keys);
                member["include"]
                    .Fault(
                        $"No shared inputs are called {Spelling.Quote(name)}.{suggestion} "
                            + $"To add your own, write rules/members/shared/{name}.json."
                    );
            }
        }

        return included;
    }
}
