namespace CodeCheck.Cli.Starting;

/// <summary>
/// The signs by which a system shows what started a program. No system says so outright.
/// <see cref="SurroundingsReader"/> gathers them.
/// </summary>
internal abstract record Surroundings
{
    /// <summary>Standard input and output are both a terminal.</summary>
    public bool IsInteractive { get; init; }

    public abstract Origin Origin { get; }

    protected Origin TerminalOrScript => IsInteractive ? Origin.Terminal : Origin.Script;
}

/// <summary>Explorer makes a console for the program alone. A shell shares its own.</summary>
internal sealed record WindowsSurroundings(int ProcessesOnConsole) : Surroundings
{
    public override Origin Origin => IsInteractive && ProcessesOnConsole == 1 ? Origin.FileManager : TerminalOrScript;
}

/// <summary>Finder opens a Terminal window and types the program's path at once, sooner than a person could.</summary>
/// <param name="TerminalProgram">The variable TERM_PROGRAM.</param>
/// <param name="ShellAge">How long the parent process has run, if that is known.</param>
internal sealed record MacSurroundings(string? TerminalProgram, bool IsInHomeFolder, TimeSpan? ShellAge) : Surroundings
{
    private static readonly TimeSpan TooSoonToType = TimeSpan.FromSeconds(3);

    public override Origin Origin
    {
        get
        {
            var isNewWindow = TerminalProgram == "Apple_Terminal" && IsInHomeFolder && ShellAge < TooSoonToType;
            return IsInteractive && isNewWindow ? Origin.FileManager : TerminalOrScript;
        }
    }
}

/// <summary>A file manager starts a program on a desktop, with no terminal, no input and nobody reading.</summary>
/// <param name="Input">What standard input leads to, as "/dev/null", "pipe:[12]" or a file's path.</param>
/// <param name="Output">The same for standard output.</param>
/// <param name="Journal">The variable JOURNAL_STREAM: the device and inode of systemd's log, as "8:12".</param>
internal sealed record LinuxSurroundings(
    bool HasDesktop,
    bool HasControllingTerminal,
    string? Input,
    string? Output,
    string? Journal
) : Surroundings
{
    private const string Nowhere = "/dev/null";

    private static readonly string[] SessionLogs = ["/.xsession-errors", "/xorg-session.log", "/wayland-session.log"];

    public override Origin Origin
    {
        get
        {
            var isDetached = !HasControllingTerminal && Input == Nowhere && IsOutputUnread;
            return HasDesktop && isDetached ? Origin.FileManagerWithoutWindow : TerminalOrScript;
        }
    }

    private bool IsOutputUnread
    {
        get
        {
            var isJournal = Journal?.Split(':') is [_, var inode] && Output == $"socket:[{inode}]";
            var isSessionLog = SessionLogs.Any(log => Output?.EndsWith(log, StringComparison.Ordinal) == true);
            return Output == Nowhere || isJournal || isSessionLog;
        }
    }
}
