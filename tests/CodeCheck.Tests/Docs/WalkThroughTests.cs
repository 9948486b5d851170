using System.Text.RegularExpressions;
using CodeCheck.Formulas;
using CodeCheck.Tests.Support;

namespace CodeCheck.Tests.Docs;

public partial class WalkThroughTests
{
    [Fact]
    public void Amendment_RunAsWritten_PrintsWhatThePageShows()
    {
        using var folder = new TempFolder();
        var commands = 0;

        foreach (System.Text.RegularExpressions.Match block in Blocks().Matches(Page("docs/amendment.md")))
        {
            if (block.Groups["path"].Success)
            {
                folder.Write(block.Groups["path"].Value, block.Groups["text"].Value);
                continue;
            }

            foreach (
                var lines in block
                    .Groups["text"]
                    .Value.Split("$ codecheck ", StringSplitOptions.RemoveEmptyEntries)
                    .Select(call => call.Split('\n', StringSplitOptions.RemoveEmptyEntries))
            )
            {
                var run = Tool.RunProcess(Tool.StartInfo(folder.Root, lines[0].Split(' ')));
                var printed = run.Output.Replace('\\', '/') + run.Error;
                Assert.True(
                    run.ExitCode != 2 && lines.Skip(1).All(printed.Contains),
                    $"codecheck {lines[0]}\n{printed}"
                );
                commands++;
            }
        }

        Assert.Equal(Page("docs/amendment.md").Split("\n$ ").Length - 1, commands);
    }

    [Fact]
    public void Readme_EachCommandOnAnExample_Runs()
    {
        using var folder = new TempFolder();
        var calls = Calls()
            .Matches(Page("README.md"))
            .Select(call => call.Groups[1].Value.Split(' '))
            .Where(call => call[0] != "serve")
            .ToList();

        Assert.True(calls.Count >= 8);
        Assert.All(calls, call => Assert.NotEqual(
                2,
                Tool.Run([
                    .. call.Select(
                        (word, i) =>
                            word.StartsWith("examples/", StringComparison.Ordinal) ? Repository.PathOf(word)
                            : i > 0 && call[i - 1] == "--output" ? folder.PathOf(word)
                            : word
                    ),
                ]).ExitCode
            ));
    }

    [Fact]
    public void RuleFormat_NamesEveryFunctionAndUnit()
    {
        var page = Page("docs/rule-format.md");

        Assert.All(Functions.Names.Concat(Unit.Names), name => Assert.Matches($"`{name}[`(]", page));
    }

    private static string Page(string path) => File.ReadAllText(Repository.PathOf(path)).ReplaceLineEndings("\n");

    [GeneratedRegex(@"(Save as `(?<path>[^`]+)`:\n\n```\w+|```console)\n(?<text>.*?)```", RegexOptions.Singleline)]
    private static partial Regex Blocks();

    [GeneratedRegex("`codecheck ([^`]+)`")]
    private static partial Regex Calls();
}
