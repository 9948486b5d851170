using CodeCheck.Tests.Spreadsheets;
using CodeCheck.Tests.Support;

namespace CodeCheck.Tests.CommandLine;

public sealed class WildcardTests : IDisposable
{
    private readonly TempFolder folder = new();

    public WildcardTests()
    {
        foreach (var name in new[] { "b.csv", "A.CSV", "cc.csv", "d.csv.bak", "north/e.csv", "south/e.csv" })
        {
            folder.Write(name, $"{Spreadsheets.Sheets.Header}\n{Spreadsheets.Sheets.RowOf(name)}\n");
        }

        folder.Write("~$b.csv", "Excel's lock");
    }

    public void Dispose() => folder.Dispose();

    [Theory]
    [InlineData("*.csv", "A.CSV b.csv cc.csv")]
    [InlineData("?.csv", "A.CSV b.csv")]
    [InlineData("*/e.csv", "north/e.csv south/e.csv")]
    [InlineData("s*/*.csv", "south/e.csv")]
    [InlineData("n*", "north/e.csv")]
    public void Check_Pattern_ReadsEachMatchInOrder(string pattern, string ids)
    {
        var run = Tool.Run("check", folder.PathOf(pattern), "--format", "csv");

        Assert.Equal(0, run.ExitCode);
        Assert.Equal(ids.Split(' '), run.Records().Select(record => record["id"]));
    }

    [Fact]
    public void Check_PatternWithNoFolder_LooksInTheCurrentOne()
    {
        var run = Tool.RunProcess(Tool.StartInfo(folder.Root, "check", "c*.csv", "--format", "csv"));

        Assert.Equal("cc.csv:2", Assert.Single(run.Records())["source"]);
    }

    [Theory]
    [InlineData("*.xlsx", "No file or folder matches")]
    [InlineData("west/*.csv", "No file or folder matches")]
    [InlineData("**/*.csv", "Name a folder")]
    public void Check_PatternThatFindsNothing_ExitsTwoAndSaysSo(string pattern, string message)
    {
        var run = Tool.Run("check", folder.PathOf("b.csv"), folder.PathOf(pattern), "--format", "csv");

        Assert.Equal(2, run.ExitCode);
        Assert.Contains(message, run.Error);
    }

    [SkippableFact]
    public void Check_FileWithAStarInItsName_IsThatFileAlone()
    {
        Skip.If(OperatingSystem.IsWindows(), "Windows allows no such name.");

        var run = Tool.Run("check", folder.Write("*.csv", Spreadsheets.Sheets.Clean), "--format", "csv");

        Assert.Equal("W1", Assert.Single(run.Records())["id"]);
    }

    [Fact]
    public void Check_OutputThatThePatternMatches_IsNotOverwritten()
    {
        var run = Tool.Run("check", folder.PathOf("*.csv"), "--output", folder.PathOf("b.csv"));

        Assert.Equal(2, run.ExitCode);
        Assert.Contains("is one of the inputs", run.Error);
    }
}
