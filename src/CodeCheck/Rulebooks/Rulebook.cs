using System.Collections.Concurrent;
using CodeCheck.Formulas;

namespace CodeCheck.Rulebooks;

/// <summary>Every pack and member type, shipped and the user's. Their files are read only when first needed.</summary>
internal sealed class Rulebook
{
    public const int LongestLineage = 50;

    private readonly Dictionary<string, RuleFile> memberFiles = [];
    private readonly Dictionary<string, RuleFile> sharedInputs = [];
    private readonly ConcurrentDictionary<string, Lazy<MemberType>> members = new();
    private readonly ConcurrentDictionary<Pack, Lazy<Edition>> editions = new();
    private readonly ConcurrentDictionary<string, Lazy<Ruleset>> rulesets = new();
    private readonly bool checkShippedSchemas;

    /// <param name="checkShippedSchemas">The shipped files cannot change once built, so only validation spends time on their schemas.</param>
    public Rulebook(IEnumerable<string> folders, bool checkShippedSchemas = false)
    {
        this.checkShippedSchemas = checkShippedSchemas;
        var packs = new List<Pack>();
        AddFiles(RuleFile.Shipped(), packs);
        foreach (
            var folder in folders.DistinctBy(folder => Path.TrimEndingDirectorySeparator(Path.GetFullPath(folder)))
        )
        {
            AddFiles(RuleFolder.Read(folder, Faults), packs);
        }

        Packs = [.. packs.Where(pack => LinkToParent(pack, packs))];
        Editions = new EditionChooser(Packs);
        MemberNames = [.. memberFiles.Keys.Order(StringComparer.Ordinal)];
    }

    public Faults Faults { get; } = new();

    public IReadOnlyList<Pack> Packs { get; }

    public EditionChooser Editions { get; }

    public IReadOnlyList<string> MemberNames { get; }

    public IEnumerable<MemberType> Members => MemberNames.Select(name => FindMember(name)!);

    public IEnumerable<string> UsersMemberNames =>
        MemberNames.Where(name => memberFiles[name].IsUsers || sharedInputs.Values.Any(file => file.IsUsers));

    public MemberType? FindMember(string name)
    {
        var known = memberFiles.ContainsKey(name)
            ? name
            : MemberNames.FirstOrDefault(other => Spelling.Fold(other) == Spelling.Fold(name));
        return known is null
            ? null
            : members
                .GetOrAdd(known, key =>
                    new(() => MemberReader.Read(memberFiles[key], sharedInputs, Faults, ChecksSchema))
                )
                .Value;
    }

    /// <exception cref="CodeCheckException">There is no such member.</exception>
    public MemberType Member(string name) => FindMember(name) ?? throw new CodeCheckException(UnknownMember(name));

    public string UnknownMember(string name) =>
        $"{Spelling.Quote(name)} is not a member type.{Spelling.Suggest(name, MemberNames)} The types are {string.Join(", ", MemberNames)}.";

    public Edition EditionOf(Pack pack) =>
        editions
            .GetOrAdd(pack, key =>
                new(() =>
                    new Edition(
                        key,
                        key.Parent is null ? null : EditionOf(key.Parent),
                        Faults,
                        ChecksSchema(key.Source.File)
                    )
                )
            )
            .Value;

    /// <summary>The member's rules under these packs, one for each of its standards. Faults go to <see cref="Faults"/>.</summary>
    public Ruleset RulesetFor(MemberType member, Pack[] packs) =>
        rulesets
            .GetOrAdd(
                member.Name + "|" + string.Join('|', Array.ConvertAll(packs, pack => pack.Id)),
                static (_, with) =>
                    new(() =>
                        RulesetLinker.Link(
                            with.member,
                            Array.ConvertAll(with.packs, with.book.EditionOf),
                            with.book.Faults
                        )
                    ),
                (book: this, member, packs)
            )
            .Value;

    /// <summary>The member's rules under this pack and the current editions of its other standards.</summary>
    public Ruleset RulesetUnder(MemberType member, Pack pack) =>
        RulesetFor(
            member,
            [
                .. member
                    .Standards.Select(standard => standard == pack.Standard ? pack : Editions.Newest(standard))
                    .OfType<Pack>(),
            ]
        );

    public IEnumerable<MemberType> MembersUsing(Pack pack) =>
        Members.Where(member => member.Standards.Contains(pack.Standard));

    private bool ChecksSchema(RuleFile file) => file.IsUsers || checkShippedSchemas;

    private void AddFiles(List<RuleFile> files, List<Pack> packs)
    {
        foreach (var folder in files.GroupBy(file => file.Folder).Where(folder => folder.Key != "schema"))
        {
            if (folder.Key == "members")
            {
                foreach (var file in folder.Where(file => !file.IsTable))
                {
                    (file.Parts.Length > 3 ? sharedInputs : memberFiles)[file.Stem] = file;
                }
            }
            else if (folder.FirstOrDefault(file => file.Parts is ["rules", _, "pack.json"]) is not { } about)
            {
                Faults.Add(
                    folder.First().Place,
                    $"This file belongs to no pack: there is no rules/{folder.Key}/pack.json. Start a pack with 'codecheck rules new'."
                );
            }
            else if (
                EditionChooser.IsReserved(folder.Key)
                || packs.Exists(pack => Spelling.Fold(pack.Id) == Spelling.Fold(folder.Key))
            )
            {
                Faults.Add(
                    about.Place,
                    $"The id '{folder.Key}' is already taken. Give the folder a new name, and let the pack extend the one that it changes."
                );
            }
            else
            {
                packs.Add(
                    new Pack(
                        JsonNode.Load(about, "pack", Faults, ChecksSchema(about)),
                        [.. folder.Where(file => file != about)]
                    )
                );
            }
        }
    }

    private static bool LinkToParent(Pack pack, List<Pack> packs)
    {
        var chain = new List<Pack> { pack };
        while (chain[^1].Source["extends"] is { Text: { } id } extends)
        {
            var parent = packs.Find(other => other.Id == id);
            if (parent is null)
            {
                extends.Fault(
                    $"There is no pack {Spelling.Quote(id)}.{Spelling.Suggest(id, packs.Select(other => other.Id))} See 'codecheck rules list'."
                );
                return false;
            }

            if (chain.Contains(parent) || chain.Count >= LongestLineage)
            {
                pack.Source["extends"]
                    .Fault(
                        chain.Contains(parent)
                            ? $"'extends' is circular: {string.Join(" -> ", chain.Append(parent).Select(link => link.Id))}."
                            : $"More than {LongestLineage} packs extend one another here."
                    );
                return false;
            }

            chain.Add(parent);
        }

        pack.Parent = chain.Count > 1 ? chain[1] : null;
        return pack.Source.Exists;
    }
}
