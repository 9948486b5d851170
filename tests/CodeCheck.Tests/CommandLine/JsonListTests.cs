using CodeCheck.Formats.Reading.Json;
using CodeCheck.Tests.Support;

namespace CodeCheck.Tests.CommandLine;

public class JsonListTests
{
    private const string WithCases = """
        { "id": "B1", "cases": [
            { "name": "a ] b" },
            {
              "name": "wind"
            }
          ]
        }
        """;

    [Theory]
    [InlineData("""{"designs": [WALL, WALL]}""", "pass pass", "")]
    [InlineData("{\n \"$schema\": \"s.json\", // ours\n \"Designs\":\n [\n  WALL,\n  WALL,\n ],\n}", "pass pass", "")]
    [InlineData("{\"designs\": [WALL], \"$schema\": \"s.json\"}\n{\"designs\": [WALL]}\nWALL", "pass pass pass", "")]
    [InlineData("""{"designs": [WALL, { "id": "W2" "span": 2000 }, WALL]}""", "pass error pass", "not valid JSON")]
    [InlineData("{\"designs\": [\nWALL,\n{ \"id\": \"W2\",\nWALL\n]}", "pass error pass", "cut off")]
    [InlineData("{\n\"surcharge\": 20,\n\"designs\": [WALL]}", "error pass", "-:2: 'surcharge' is beside the list")]
    [InlineData("{\"designs\": [\nWALL\n],\n\"more\": [WALL]}", "pass error", "-:4: 'more' is beside the list")]
    [InlineData("""{"designs": [WALL], "designs": [WALL]}""", "pass error", "beside the list")]
    [InlineData("""{"designs": [WALL], WALL]}""", "pass error error", "beside the list")]
    [InlineData("""{"designs": []}""", "error", "no designs")]
    public void Check_ListUnderTheKeyDesigns_IsReadAsABareOneIs(string text, string verdicts, string words)
    {
        var run = Tool.Piped(text.Replace("WALL", Samples.Wall()), "check", "-", "--format", "json");

        Assert.Equal(verdicts.Split(' '), run.Results.Select(result => (string?)result["verdict"]));
        Assert.Contains(words, run.Error);
    }

    [Fact]
    public void Check_ListUnderTheKeyDesignsCutAtAnyPoint_NeverPasses()
    {
        var whole = $"{{\"designs\": [{Samples.Wall()}]}}";

        Assert.All(Enumerable.Range(0, whole.Length), length =>
            Assert.Equal(2, Tool.Piped(whole[..length], "check", "-").ExitCode)
        );
    }

    [Theory]
    [InlineData("CASES", false)]
    [InlineData("CASES", true)]
    [InlineData("{ \"id\": \"W1\" }\nCASES", false)]
    [InlineData("[\n{ \"id\": \"W1\" },\nCASES\n]", false)]
    [InlineData("{ \"designs\": [\n{ \"id\": \"W1\" },\nCASES\n] }", false)]
    public void Split_DesignWithAListOverSeveralLines_IsKeptWhole(string text, bool isJsonLines)
    {
        var source = new StringReader(text.Replace("CASES", WithCases));

        var fragments = new JsonSplitter(source, isJsonLines).Split().ToList();

        Assert.All(fragments, fragment => Assert.Null(fragment.Fault));
        Assert.Equal(WithCases.ReplaceLineEndings("\n"), fragments[^1].Text);
    }
}
