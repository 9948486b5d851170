using System.Text;
using CodeCheck.Formats.Reports.Json;
using CodeCheck.Tests.Support;
using Newtonsoft.Json;

namespace CodeCheck.Tests.CommandLine;

/// <summary>Our JSON writer, held to what Newtonsoft.Json writes.</summary>
public class JsonWriterTests
{
    [Fact]
    public void Put_AnyCharacter_IsEscapedAlike()
    {
        var letters = Enumerable.Range(0, char.MaxValue + 1).Select(code => $"a{(char)code}b");
        string[] texts = [.. letters, "", "😀\n"];
        using var json = new JsonFieldWriter();

        json.StartSmallObject();
        json.Put("texts", texts);
        json.EndObject();

        Assert.Equal(Encoding.UTF8.GetBytes(JsonConvert.SerializeObject(new { texts }) + "\n"), json.Written.ToArray());
    }

    [Fact]
    public void Put_NumbersThatRecur_AreWrittenAlike()
    {
        var random = new Random(1);
        var reals = Enumerable.Range(0, 5000).Select(_ => random.NextDouble() * Math.Pow(10, random.Next(-20, 9)));
        double[] some = [.. reals, 1e15, 1234567890123456, 1e21, -1.5e300, double.NaN, double.NegativeInfinity];
        double[] numbers = [.. some, .. random.GetItems(some, 50_000)];
        using var json = new JsonFieldWriter();

        json.StartSmallObject();
        json.Put("numbers", numbers);
        json.EndObject();

        Assert.Equal(JsonConvert.SerializeObject(new { numbers }) + "\n", Encoding.UTF8.GetString(json.Written));
    }

    [Fact]
    public void Compare_ManyChunksOnAnyThreads_GivesOneDocument()
    {
        var walls = Enumerable.Range(1, 100).Select(i => Samples.Wall($"id: 'W{i}', retained_height: {i * 40}"));
        string[] command = ["compare", "-", "--editions", "2001,current", "--format", "json", "--threads"];

        var alone = Tool.Piped(string.Join('\n', walls), [.. command, "1"]);
        var together = Tool.Piped(string.Join('\n', walls), [.. command, "5"]);

        Assert.Equal(alone.Output, together.Output);
        Assert.Equal(200, alone.Results.Count);
        Assert.NotEmpty(alone.Json["changes"]!);
    }
}
