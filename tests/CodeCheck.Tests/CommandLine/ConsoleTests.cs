using CodeCheck.Cli;
using CodeCheck.Tests.Support;

namespace CodeCheck.Tests.CommandLine;

public class ConsoleTests
{
    [Fact]
    public void Check_OutputThatIsOpenElsewhere_IsRefusedBeforeAnyDesignIsRead()
    {
        using var folder = new TempFolder();
        var path = folder.Write("results.xlsx", "as it was");
        using var input = new MemoryStream(File.ReadAllBytes(Repository.Example("wall.json")));
        using var error = new StringWriter();

        int exitCode;
        using (File.Open(path, FileMode.Open, FileAccess.ReadWrite, FileShare.None))
        {
            exitCode = Application.Run(["check", "-", "--output", path], new Terminal(input, Stream.Null, error));
        }

        Assert.Equal((2, 0L), (exitCode, input.Position));
        Assert.Contains("is open in another program, such as Excel", error.ToString());
        Assert.Equal("as it was", File.ReadAllText(path));
    }

    [Fact]
    public void Check_ConsoleThatCannotActOnEscapeCodes_GetsNone()
    {
        using var output = new MemoryStream();
        var terminal = new Terminal(Stream.Null, output, TextWriter.Null, OutputIsWatched: true)
        {
            ActsOnEscapeCodes = false,
        };

        Assert.Equal(0, Application.Run(["check", Repository.Example("wall.json")], terminal));
        Assert.DoesNotContain((byte)'\e', output.ToArray());
    }

    [Fact]
    public async Task Progress_OnceShown_UsesNoEscapeCodesAndClearsItsLine()
    {
        using var screen = new Screen();

        using (new Progress(screen, patience: TimeSpan.Zero))
        {
            await screen.Written.Task;
        }

        Assert.Matches(@"^(\rChecked 0 designs in \d+ s)+\r {24,}\r$", screen.ToString());
    }

    private sealed class Screen : StringWriter
    {
        public TaskCompletionSource Written { get; } = new(TaskCreationOptions.RunContinuationsAsynchronously);

        public override void Write(string? value)
        {
            base.Write(value);
            Written.TrySetResult();
        }
    }
}
