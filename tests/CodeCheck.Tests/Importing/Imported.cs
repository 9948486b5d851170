using CodeCheck.Tests.Support;
using Newtonsoft.Json.Linq;

namespace CodeCheck.Tests.Importing;

/// <summary>
/// Drafts made through the command line. The sheets are made up, and their figures were worked apart from the engine.
/// </summary>
internal static class Imported
{
    public const string Sleeper = """
        Concrete sleeper design to AS 3600-2009
        Span L = 2000 mm
        Width b = 200 mm
        Thickness t = 80 mm
        Wall height H = 1.6 m
        Concrete strength f'c = 50 MPa
        Bars: 2N10

        """;

    public static string PathOf(string sheet) =>
        Path.Combine(Repository.Root, "tests", "CodeCheck.Tests", "Importing", "Sheets", sheet);

    public static JArray FromFile(string path, params string[] options) =>
        Parse(Tool.Run(["import", path, .. options]));

    public static JArray FromText(string text, params string[] options) =>
        Parse(Tool.Piped(text, ["import", "-", .. options]));

    /// <summary>
    /// All of its inputs, or of its claims, on one line: so a value that should not be there shows too.
    /// </summary>
    public static string Listed(this JToken draft)
    {
        string[] others = ["title", "draft", "claimed", "origins", "draft_queries", "draft_not_used"];
        return string.Join(
            "; ",
            draft
                .Children<JProperty>()
                .Where(each => !others.Contains(each.Name))
                .Select(each => $"{each.Name} {each.Value}")
        );
    }

    public static string Claims(this JToken draft) => draft["claimed"]!.Listed();

    public static string Queries(this JToken draft) => string.Join('\n', draft["draft_queries"]!);

    public static string NotUsed(this JToken draft) => string.Join('\n', draft["draft_not_used"]!);

    private static JArray Parse(ToolRun run)
    {
        Assert.True(run.ExitCode == 0, run.Error);
        return JArray.Parse(run.Output);
    }
}
