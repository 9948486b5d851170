using System.Net;
using System.Text.RegularExpressions;
using CodeCheck.Tests.Support;
using Newtonsoft.Json.Linq;

namespace CodeCheck.Tests.Sheets;

/// <summary>Sheets made through the command line, and their text.</summary>
internal static partial class Sheet
{
    public const string Tee = """
        { "member": "beam", "width": 300, "depth": 600, "effective_depth": 540, "bars": "4N24", "top_bars": "2N16", "top_depth": 55,
          "flange_width": 1200, "flange_thickness": 120, "fitments": "N10@200", "fc": 32, "V_star": 180, "M_star": 350 }
        """;

    public static TheoryData<string> Members => [.. Samples.Checker.Rulebook.Members.Select(member => member.Name)];

    public static string Of(string designs, string command = "check", params string[] options)
    {
        var run = Tool.Piped(designs, [command, "-", "--format", "html", .. options]);
        Assert.True(run.Output.EndsWith("</html>\n", StringComparison.Ordinal), run.Error);
        return run.Output;
    }

    public static string Starter(string member) => Tool.Run("new", member, "--format", "json").Output;

    public static string Example(string file, string id) =>
        JArray
            .Parse(File.ReadAllText(Repository.Example(file)))
            .Single(design => (string?)design["id"] == id)
            .ToString();

    /// <summary>Walls named W1, W2 and so on, each 20 mm higher than the last.</summary>
    public static string Walls(int count) =>
        string.Join(
            '\n',
            Enumerable.Range(1, count).Select(i => Samples.Wall($"id: 'W{i}', retained_height: {1600 + (i * 20)}"))
        );

    /// <summary>The first stretch of HTML from one mark to the next.</summary>
    public static string Part(this string html, string from, string to)
    {
        var start = html.IndexOf(from, StringComparison.Ordinal);
        Assert.True(start >= 0, $"The sheet has no {from}");
        return html[start..html.IndexOf(to, start, StringComparison.Ordinal)];
    }

    /// <summary>What a reader sees, with one plain space for each tag or run of spaces.</summary>
    public static string Words(this string html) =>
        Spaces().Replace(WebUtility.HtmlDecode(Tags().Replace(html, " ")), " ");

    [GeneratedRegex("<style>.*?</style>|<script>.*?</script>|<[^>]*>", RegexOptions.Singleline)]
    private static partial Regex Tags();

    [GeneratedRegex(@"[\s\u200B]+")]
    private static partial Regex Spaces();
}
