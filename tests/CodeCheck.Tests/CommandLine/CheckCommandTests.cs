using System.Text.Json;
using CodeCheck.Cli;
using CodeCheck.Formats.Reports;
using CodeCheck.Studies;
using CodeCheck.Tests.Support;
using Json.Schema;

namespace CodeCheck.Tests.CommandLine;

public class CheckCommandTests
{
    private const string Fails = "\"retained_height\": \"9 m\"";
    private const string Incomplete = "\"exposure\": null";

    public static TheoryData<string> Members => [.. Samples.Checker.Rulebook.MemberNames];

    [Theory]
    [InlineData("", "", 0)]
    [InlineData("", Incomplete, 3)]
    [InlineData(Fails, Incomplete, 1)]
    [InlineData(Fails, "\"fc\": -1", 2)]
    public void Check_Batch_ExitsByItsWorstDesign(string first, string second, int exitCode) =>
        Assert.Equal(exitCode, Tool.Piped(Samples.Wall(first) + "\n" + Samples.Wall(second), "check", "-").ExitCode);

    [Fact]
    public void Check_TextReport_GivesTheVerdictThenTheChecksThenTheCaveats()
    {
        var text = Tool.Piped(Samples.Wall("\"retained_height\": \"2 m\""), "check", "-").Output;

        Assert.StartsWith("PASS  W1: end-bending governs at 0.91\n", text);
        Assert.Matches(
            @"(?s)\n  bending +8\.1 +1\.951 +2\.383 +kNm +0\.82 +pass\n.*Assumed .*earthquake = no.*Unconfirmed .*Table 4\.1.*Not checked +posts, piers, overall stability, fire.*secondary sources",
            text
        );
    }

    [Fact]
    public void Check_LongBatch_GivesASummaryOfWhatFailsMostAndWorst()
    {
        var walls = Enumerable
            .Range(1, 40)
            .Select(i => Samples.Wall($"\"id\": \"W{i}\", \"retained_height\": {100 * i}"));

        var text = Tool.Piped(string.Join('\n', walls), "check", "-").Output;

        // Crack control passes at 2.0 m and not at 2.1 m.
        Assert.StartsWith("40 designs: 20 pass, 20 fail\n", text);
        Assert.Matches(
            @"(?s)Checks that fail most\n[^\n]*\n  crack-control +20\n.*Worst designs\n[^\n]*\n  W40 +FAIL",
            text
        );
    }

    [Fact]
    public void Check_Set_SuppliesOnlyWhatADesignLacks()
    {
        var results = Tool.Piped(
            Samples.Wall(Incomplete) + Samples.Wall(),
            "check",
            "-",
            "--set",
            "exposure=C2",
            "--format",
            "json"
        ).Results;

        Assert.Equal(["fail", "pass"], results.Select(result => (string?)result["verdict"]));
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void Write_UsersText_CannotDriveTheTerminal(bool colour)
    {
        using var output = new MemoryStream();
        var study = new CheckStudy(Samples.Checker);

        Report.Write(
            study,
            [Samples.Of("sleeper").Set("id", "W\e[2J\u202e\nPASS").Set("title", "[red]x[/]")],
            ReportFormat.Text,
            output,
            new ReportOptions { Colour = colour }
        );

        var text = System.Text.Encoding.UTF8.GetString(output.ToArray());
        Assert.Contains(@"W\u001b[2J\u202e PASS", text);
        Assert.Contains("[red]x[/]", text);
        Assert.Equal(colour, text.Contains('\e'));
    }

    [Theory]
    [MemberData(nameof(Members))]
    public void New_Starter_PassesAndFitsItsSchema(string member)
    {
        var (starter, schema) = (
            Tool.Run("new", member).Output,
            JsonSchema.FromText(
                Tool.Run("schema", member).Output,
                new BuildOptions { SchemaRegistry = new SchemaRegistry() }
            )
        );
        bool Fits(string json) => schema.Evaluate(JsonDocument.Parse(json).RootElement).IsValid;

        Assert.Equal(0, Tool.Piped(starter, "check", "-").ExitCode);
        Assert.True(Fits(starter) && Fits($"[{starter}]"));
        Assert.True(
            Fits(
                starter.Replace("\"id\"", "\"cases\": [{ \"name\": \"A\" }], \"draft\": true, \"origins\": {}, \"id\"")
            )
        );
        Assert.False(Fits(starter.Replace("\"id\"", "\"idd\"")));
    }

    [Fact]
    public void Output_Extension_PicksTheFormat()
    {
        using var folder = new TempFolder();

        var run = Tool.Run("check", Repository.Example("wall.json"), "--output", folder.PathOf("out.JSON"));

        Assert.Equal((0, ""), (run.ExitCode, run.Output));
        Assert.Equal(
            Tool.Run("check", Repository.Example("wall.json"), "--format", "json").Output,
            File.ReadAllText(Assert.Single(Directory.GetFiles(folder.Root)))
        );
    }

    [Theory]
    [InlineData("in/wall.json", "in/../in/wall.json")]
    [InlineData("in", "in/wall.json")]
    [InlineData("in/wall.json", "link/wall.json")]
    public void Output_ThatIsAnInput_IsRefused(string input, string output)
    {
        using var folder = new TempFolder();
        var path = folder.Write("in/wall.json", Samples.Wall());
        Directory.CreateSymbolicLink(folder.PathOf("link"), folder.PathOf("in"));

        var run = Tool.Run("check", folder.PathOf(input), "--output", folder.PathOf(output));

        Assert.Equal((2, Samples.Wall()), (run.ExitCode, File.ReadAllText(path)));
    }

    [Fact]
    public void Output_WhenTheDiskFills_LeavesTheOldFileAndNoOther()
    {
        using var folder = new TempFolder();
        var path = folder.Write("out.csv", "old");

        var refusal = Assert.Throws<CodeCheckException>(() => OutputFile.Write<int>(path, [], stream =>
            {
                stream.Write("half"u8);
                throw new IOException("No space left on device");
            }));

        Assert.Contains("No space left", refusal.Message);
        Assert.Equal("old", File.ReadAllText(Assert.Single(Directory.GetFiles(folder.Root))));
    }

    [SkippableFact]
    public void Output_WhenInterrupted_LeavesTheOldFileAndNoOther()
    {
        Skip.If(OperatingSystem.IsWindows(), "It sends a POSIX signal.");
        using var folder = new TempFolder();
        folder.Write("out.json", "old");
        using var process = System.Diagnostics.Process.Start(
            Tool.StartInfo(folder.Root, "check", "-", "--output", "out.json")
        )!;
        SpinWait.SpinUntil(() => process.HasExited || Directory.GetFiles(folder.Root).Length == 2);

        System.Diagnostics.Process.Start("sh", ["-c", $"kill -TERM {process.Id}"]).WaitForExit();
        process.WaitForExit();

        Assert.NotEqual(0, process.ExitCode);
        Assert.Equal("old", File.ReadAllText(Assert.Single(Directory.GetFiles(folder.Root))));
    }
}
