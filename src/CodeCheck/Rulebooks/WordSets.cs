using System.Text.RegularExpressions;

namespace CodeCheck.Rulebooks;

/// <summary>The "sets" of some files of words, which a pattern such as "top {steel}" draws on.</summary>
internal sealed partial class WordSets(IEnumerable<JsonNode> files)
{
    private readonly ILookup<string, string> sets = files
        .SelectMany(file => file["sets"].Entries())
        .SelectMany(set => set.Value.Texts(), (set, word) => (Name: set.Key, Word: word))
        .ToLookup(each => each.Name, each => each.Word);

    /// <summary>The pattern with each {set} in it replaced by each of that set's words.</summary>
    public IEnumerable<string> Spellings(JsonNode pattern) => Expand(pattern.Text ?? "", pattern);

    [GeneratedRegex(@"\{(\w+)\}")]
    private static partial Regex SetName();

    private IEnumerable<string> Expand(string pattern, JsonNode source)
    {
        var name = SetName().Match(pattern);
        if (!name.Success)
        {
            return [pattern];
        }

        if (!sets.Contains(name.Groups[1].Value))
        {
            source.Fault(
                $"There is no set {name.Value}. The sets are {string.Join(", ", sets.Select(set => set.Key))}."
            );
            return [];
        }

        var start = pattern[..name.Index];
        var endings = Expand(pattern[(name.Index + name.Length)..], source);
        return endings.SelectMany(_ => sets[name.Groups[1].Value], (ending, word) => start + word + ending);
    }
}
