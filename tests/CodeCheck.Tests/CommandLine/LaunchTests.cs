using CodeCheck.Cli;
using CodeCheck.Cli.Starting;
using CodeCheck.Tests.Support;

namespace CodeCheck.Tests.CommandLine;

public class LaunchTests
{
    private static readonly string Wall = Repository.Example("wall.json");

    [Theory]
    [InlineData(true, 1, "FileManager")]
    [InlineData(true, 2, "Terminal")]
    [InlineData(false, 1, "Script")]
    [InlineData(false, 2, "Script")]
    [InlineData(false, 0, "Script")]
    public void Origin_OnWindows_IsAFileManagerOnlyAloneOnItsConsole(bool isInteractive, int processes, string origin)
    {
        var surroundings = new WindowsSurroundings(processes) { IsInteractive = isInteractive };

        Assert.Equal(origin, surroundings.Origin.ToString());
    }

    [Theory]
    [InlineData(true, "Apple_Terminal", true, 1, "FileManager")]
    [InlineData(true, "Apple_Terminal", true, 3, "Terminal")]
    [InlineData(true, "Apple_Terminal", true, null, "Terminal")]
    [InlineData(true, "Apple_Terminal", false, 1, "Terminal")]
    [InlineData(true, "vscode", true, 1, "Terminal")]
    [InlineData(false, "Apple_Terminal", true, 1, "Script")]
    public void Origin_OnMacOS_IsAFileManagerOnlyInANewTerminalWindow(
        bool isInteractive,
        string program,
        bool isAtHome,
        int? seconds,
        string origin
    )
    {
        TimeSpan? age = seconds is null ? null : TimeSpan.FromSeconds(seconds.Value);
        var surroundings = new MacSurroundings(program, isAtHome, age) { IsInteractive = isInteractive };

        Assert.Equal(origin, surroundings.Origin.ToString());
    }

    [Theory]
    [InlineData(true, false, "/dev/null", "/dev/null", "FileManagerWithoutWindow")]
    [InlineData(true, false, "/dev/null", "socket:[412]", "FileManagerWithoutWindow")]
    [InlineData(true, false, "/dev/null", "/home/kim/.xsession-errors", "FileManagerWithoutWindow")]
    [InlineData(true, false, "/dev/null", "socket:[999]", "Script")]
    [InlineData(true, false, "/dev/null", "pipe:[412]", "Script")]
    [InlineData(true, false, "/dev/null", "/home/kim/help.txt", "Script")]
    [InlineData(true, false, "pipe:[7]", "/dev/null", "Script")]
    [InlineData(true, true, "/dev/null", "/dev/null", "Script")]
    [InlineData(false, false, "/dev/null", "/dev/null", "Script")]
    public void Origin_OnLinux_IsAFileManagerOnlyOnADesktopWithNobodyReading(
        bool hasDesktop,
        bool hasTerminal,
        string input,
        string output,
        string origin
    )
    {
        var surroundings = new LinuxSurroundings(hasDesktop, hasTerminal, input, output, Journal: "8:412");

        Assert.Equal(origin, surroundings.Origin.ToString());
    }

    [Theory]
    [InlineData("FileManager", "", "run open")]
    [InlineData("FileManager", "WALL", "run open WALL")]
    [InlineData("FileManager", "check WALL", "run check WALL")]
    [InlineData("FileManagerWithoutWindow", "", "window open")]
    [InlineData("FileManagerWithoutWindow", "WALL", "window open WALL")]
    [InlineData("Terminal", "", "run")]
    [InlineData("Terminal", "WALL", "run open WALL")]
    [InlineData("Terminal", "absent.json", "run absent.json")]
    [InlineData("Script", "", "run")]
    [InlineData("Script", "WALL", "run WALL")]
    public void Run_FromEachOrigin_OpensThePageOnlyForAPerson(string origin, string words, string expected)
    {
        var args = words.Split(' ', StringSplitOptions.RemoveEmptyEntries).Select(word => word == "WALL" ? Wall : word);

        var (_, calls, _) = Start([.. args], Enum.Parse<Origin>(origin));

        Assert.Equal(expected, Assert.Single(calls).Replace(Wall, "WALL"));
    }

    [Fact]
    public void Run_OnADesktopWithNoTerminalProgram_ServesWithoutAWindow()
    {
        var (_, calls, _) = Start([], Origin.FileManagerWithoutWindow, hasTerminalProgram: false);

        Assert.Equal(["window open", "run open"], calls);
    }

    [Theory]
    [InlineData("FileManager", 2, true)]
    [InlineData("FileManager", 0, false)]
    [InlineData("Terminal", 2, false)]
    public void Run_ARefusalInAWindowOfItsOwn_WaitsToBeRead(string origin, int result, bool waits)
    {
        var (exitCode, _, said) = Start([Wall], Enum.Parse<Origin>(origin), result: result);

        Assert.Equal((result, waits), (exitCode, said.Contains("Press Enter")));
    }

    [Fact]
    public void Program_WithNoArgumentsAndPipes_PrintsHelpEvenOnADesktop()
    {
        var start = Tool.StartInfo(Repository.Root);
        start.Environment["DISPLAY"] = ":0";

        var run = Tool.RunProcess(start);

        Assert.Equal(0, run.ExitCode);
        Assert.Contains("Usage:", run.Output);
    }

    private static (int ExitCode, List<string> Calls, string Said) Start(
        string[] args,
        Origin origin,
        bool hasTerminalProgram = true,
        int result = 0
    )
    {
        var calls = new List<string>();
        using var error = new StringWriter();
        bool StartInWindow(string[] command)
        {
            calls.Add(string.Join(' ', ["window", .. command]));
            return hasTerminalProgram;
        }

        int Run(string[] command)
        {
            calls.Add(string.Join(' ', ["run", .. command]));
            return result;
        }

        var terminal = new Terminal(Stream.Null, Stream.Null, error);
        var exitCode = Launch.Run(args, terminal, () => origin, StartInWindow, Run);
        return (exitCode, calls, error.ToString());
    }
}
