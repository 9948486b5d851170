using System.CommandLine;
using CodeCheck.Formats;
using CodeCheck.Studies;

namespace CodeCheck.Cli.Commands;

/// <summary>The options that say how designs are to be checked, and the reading of their paths.</summary>
internal sealed class DesignOptions
{
    public const string PathHelp =
        "A file of designs (JSON, JSON Lines, CSV, TSV, xlsx or xls), a folder of them, a pattern such as *.csv, "
        + "or - for standard input.";

    private const string NoMatch = "No file or folder matches this pattern. Check the folder, and the ending.";

    private readonly RulesOption rules = new();
    private readonly Option<string[]> editions = new("--edition")
    {
        Description =
            "Check under this edition, in place of each design's own: 2009, AS3600-2018-A2, current. "
            + "May be repeated, once for each standard.",
        HelpName = "EDITION",
    };

    private readonly Option<string[]> settings = new("--set")
    {
        Description = "Supply an input to each design that lacks it. May be repeated.",
        HelpName = "NAME=VALUE",
    };

    private readonly Option<string[]> overrides = new("--override")
    {
        Description = "Like --set, but it replaces what a design has. May be repeated.",
        HelpName = "NAME=VALUE",
    };

    public DesignOptions(Command command)
    {
        command.Add(editions);
        command.Add(rules);
        command.Add(settings);
        command.Add(overrides);
    }

    /// <summary>
    /// The files that the paths mean, listed before any output exists; and their designs, read as they are asked for.
    /// </summary>
    public static (List<string> Files, IEnumerable<Design> Designs) Open(IReadOnlyList<string> paths, Terminal terminal)
    {
        if (paths.FirstOrDefault(IsStrayArgument) is { } stray)
        {
            throw new CodeCheckException($"'{stray}' is not an option of this command, or a file. See its --help.");
        }

        var files = new List<string>();
        var sources = new List<IEnumerable<Design>>();
        foreach (var path in paths)
        {
            var matches = Wildcards.Expand(path);
            files.AddRange(matches.SelectMany(match => match == "-" ? ["/dev/stdin"] : DesignFiles.Expand(match)));
            sources.Add(
                matches.Count > 0
                    ? matches.SelectMany(match => Read(match, terminal))
                    : [Design.Unreadable(new Place(path), NoMatch)]
            );
        }

        return (files, sources.SelectMany(designs => designs));
    }

    public StudyContext Context(ParseResult call) =>
        new(rules.Load(call), call.GetValue(editions) ?? [], call.GetValue(settings) ?? [], call.GetValue(overrides));

    private static bool IsStrayArgument(string path)
    {
        var looksLikeAnOption = path.Length > 1 && path[0] == '-';
        return path.Length == 0 || (looksLikeAnOption && !Path.Exists(path));
    }

    private static IEnumerable<Design> Read(string path, Terminal terminal) =>
        path == "-" ? DesignFiles.Read(() => terminal.Input, "-") : DesignFiles.Read(path);
}
