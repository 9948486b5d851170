using System.CommandLine;
using System.CommandLine.Parsing;
using System.Text.RegularExpressions;

namespace CodeCheck.Cli;

/// <summary>
/// Slips in typing an option that the parser would accept. It takes "--output --details" for a file named "--details",
/// and "-output" for "-o" joined to "utput".
/// </summary>
internal static partial class OptionSlips
{
    /// <summary>What is wrong with the first slip, or null if there is none.</summary>
    public static string? Find(string[] args, CommandResult command)
    {
        var options = OptionsByName(command);

        // Whatever follows "--" is a path.
        var words = args.TakeWhile(arg => arg != "--").ToList();
        for (var i = 0; i < words.Count; i++)
        {
            if (!options.TryGetValue(words[i], out var option))
            {
                if (LostDash(words[i], options) is { } slip)
                {
                    return slip;
                }
            }
            else if (TakesValue(option) && i + 1 < words.Count)
            {
                var value = words[i + 1];
                if (LooksLikeAnOption(value, options))
                {
                    return $"{words[i]} needs a value, and '{value}' looks like another option. "
                        + $"Write {words[i]} {option.HelpName ?? "VALUE"}; "
                        + $"or, if that is the value, {option.Name}={value}.";
                }

                i++;
            }
        }

        return null;
    }

    private static Dictionary<string, Option> OptionsByName(CommandResult command)
    {
        var options = new Dictionary<string, Option>();
        for (var level = command; level is not null; level = level.Parent as CommandResult)
        {
            foreach (var option in level.Command.Options.Where(option => level == command || option.Recursive))
            {
                foreach (var name in option.Aliases.Append(option.Name))
                {
                    options.TryAdd(name, option);
                }
            }
        }

        return options;
    }

    private static bool TakesValue(Option option) => option.Arity.MinimumNumberOfValues > 0;

    private static bool LooksLikeAnOption(string word, Dictionary<string, Option> options)
    {
        var name = LeadingName().Match(word).Value;
        return name.StartsWith("--", StringComparison.Ordinal)
            || options.ContainsKey(word)
            || options.ContainsKey($"-{name}");
    }

    private static string? LostDash(string word, Dictionary<string, Option> options)
    {
        var name = LeadingName().Match(word).Value;
        if (options.ContainsKey($"-{name}"))
        {
            return $"'{name}' needs two dashes. Write -{name}.";
        }

        // "-oresults.csv" is -o with its value, but "-out" is a word.
        var isWord = name.Length > 3 && word[name.Length..] is "" or ['=' or ':', ..];
        if (isWord && options.TryGetValue(name[..2], out var option) && TakesValue(option))
        {
            return $"'{name}' is not an option. Did you mean {option.Name} {option.HelpName ?? "VALUE"}?";
        }

        return null;
    }

    [GeneratedRegex("^--?[A-Za-z][A-Za-z-]*")]
    private static partial Regex LeadingName();
}
