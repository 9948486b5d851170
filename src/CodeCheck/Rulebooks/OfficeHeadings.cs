using System.Text.RegularExpressions;
using CodeCheck.Formulas;

namespace CodeCheck.Rulebooks;

/// <summary>The headings that offices give to inputs, beyond those that a member type declares.</summary>
internal sealed partial class OfficeHeadings
{
    private const int MostSpellingsOfAPattern = 2000;

    private readonly WordSets sets;
    private readonly Dictionary<string, OfficeHeading> byKey = [];
    private readonly Dictionary<string, List<string>> hints = [];
    private readonly HashSet<string> vague;

    public OfficeHeadings(IReadOnlyList<JsonNode> files)
    {
        sets = new WordSets(files);
        vague = Vocabulary.FoldedWords(files, "vague");
        foreach (var file in files)
        {
            Gather(file["hints"], hints);
        }

        foreach (var file in files)
        {
            Add(file["inputs"], isOnlyIfItFits: false);
            Add(file["inputs_if_they_fit"], isOnlyIfItFits: true);
        }
    }

    /// <summary>Folded, but with a sign kept: "M*+" and "M*-" are different moments.</summary>
    public static string Key(string text) =>
        Spelling.Fold(Sign().Replace(text, sign => sign.Value[0] == '+' ? "pos" : "neg"));

    public OfficeHeading? Find(string text) => byKey.GetValueOrDefault(Key(text));

    public IEnumerable<string> KeysOf(string input) =>
        byKey.Where(each => each.Value.Input == input).Select(each => each.Key);

    public IReadOnlyList<string> HintsOf(string input) => hints.GetValueOrDefault(input) ?? [];

    /// <summary>A folded name without the words that would make it like any other.</summary>
    public string Gist(string folded) =>
        vague.Aggregate(folded, (rest, word) => word.Length > 0 ? rest.Replace(word, "") : rest);

    private static void Gather(JsonNode lists, Dictionary<string, List<string>> byName)
    {
        foreach (var (name, words) in lists.Entries())
        {
            byName[name] = [.. byName.GetValueOrDefault(name) ?? [], .. words.Texts()];
        }
    }

    // A sign at either end of the text, or "+ve" and "-ve" anywhere.
    [GeneratedRegex(@"[-+−–]\s?ve\b|^[-+−–]|[-+−–](?=[\s)*]*$)", RegexOptions.IgnoreCase)]
    private static partial Regex Sign();

    private void Add(JsonNode inputs, bool isOnlyIfItFits)
    {
        foreach (var (input, patterns) in inputs.Entries())
        {
            var heading = new OfficeHeading(input, isOnlyIfItFits);
            foreach (var pattern in patterns.Items())
            {
                foreach (var spelling in sets.Spellings(pattern).Take(MostSpellingsOfAPattern))
                {
                    byKey[Key(spelling)] = heading;
                }
            }
        }
    }
}

/// <param name="IsOnlyIfItFits">It is a loose word, and means the input only where the cell can be read as it.</param>
internal sealed record OfficeHeading(string Input, bool IsOnlyIfItFits);
