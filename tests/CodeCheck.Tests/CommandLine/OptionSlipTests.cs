using CodeCheck.Tests.Support;

namespace CodeCheck.Tests.CommandLine;

public class OptionSlipTests
{
    [Theory]
    [InlineData("check WALL --format csv --output --details", "--output needs a value")]
    [InlineData("check WALL --format csv -o --detials", "-o needs a value")]
    [InlineData("check WALL --format csv --output -details", "--output needs a value")]
    [InlineData("check WALL --job -o x.html", "--job needs a value")]
    [InlineData("check WALL --job --output=x.html", "--job needs a value")]
    [InlineData("check WALL --format csv -output x.csv", "Write --output.")]
    [InlineData("check WALL -output=x.csv", "Write --output.")]
    [InlineData("check WALL --format csv -out x.csv", "Did you mean --output FILE?")]
    [InlineData("check WALL --format csv -override span=2000", "Write --override.")]
    [InlineData("solve WALL --for --least", "--for needs a value")]
    [InlineData("new sleeper --format csv -output", "Write --output.")]
    [InlineData("rules new OURS --rules --copy", "--rules needs a value")]
    public void Call_OptionWithoutItsValueOrADash_GetsAMessageAndWritesNothing(string call, string message)
    {
        using var folder = new TempFolder();

        var run = RunIn(folder, call);

        Assert.Equal((2, ""), (run.ExitCode, run.Output));
        Assert.Contains(message, run.Error);
        Assert.Empty(Directory.GetFileSystemEntries(folder.Root));
    }

    [Theory]
    [InlineData("check WALL -oresults.csv", "results.csv")]
    [InlineData("check WALL --format csv --output=--details", "--details")]
    [InlineData("check WALL --job -12 --output -1.csv --details", "-1.csv")]
    public void Call_ValueThatIsMeant_IsTaken(string call, string file)
    {
        using var folder = new TempFolder();

        var run = RunIn(folder, call);

        Assert.Equal(0, run.ExitCode);
        Assert.StartsWith("id,", File.ReadAllText(folder.PathOf(file)));
    }

    [Fact]
    public void Check_OutputToADash_GoesToStandardOutput()
    {
        var run = Tool.Run("check", Repository.Example("wall.json"), "--output", "-", "--format", "json");

        Assert.Equal("pass", (string?)run.Result["verdict"]);
    }

    private static ToolRun RunIn(TempFolder folder, string call)
    {
        var args = call.Split(' ').Select(arg => arg == "WALL" ? Repository.Example("wall.json") : arg);
        return Tool.RunProcess(Tool.StartInfo(folder.Root, args));
    }
}
