using CodeCheck.Tests.Support;
using Newtonsoft.Json.Linq;

namespace CodeCheck.Tests.Released;

/// <summary>What users stored with a release must open whole, and every field that they read must still be written. Figures may be corrected, so they are not compared.</summary>
public class ReleasedFormatTests
{
    [Theory]
    [InlineData("format-1", "check")]
    [InlineData("format-1", "audit")]
    [InlineData("format-1", "compare")]
    [InlineData("format-1", "solve --for span --vary width=200,250")]
    public void Run_StoredPackAndDesigns_StillGiveEveryStoredField(string release, string call)
    {
        var folder = Repository.PathOf($"tests/CodeCheck.Tests/Released/{release}");
        var stored = JObject.Parse(File.ReadAllText(Path.Combine(folder, call.Split(' ')[0] + ".result")));

        var run = Tool.Run([
            .. call.Split(' '),
            Path.Combine(folder, "design.json"),
            "--rules",
            folder,
            "--format",
            "json",
        ]);

        Assert.NotEqual(2, run.ExitCode);
        Assert.Empty(Fields(stored).Except(Fields(run.Json)));
    }

    private static IEnumerable<string> Fields(JObject json) =>
        json.Descendants()
            .OfType<JValue>()
            .Where(value => value.Type != JTokenType.Null)
            .Select(value =>
                $"{string.Join('.', value.Ancestors().OfType<JProperty>().Reverse().Select(property => property.Name))}: {(value.Type == JTokenType.Integer ? JTokenType.Float : value.Type)}"
            );
}
