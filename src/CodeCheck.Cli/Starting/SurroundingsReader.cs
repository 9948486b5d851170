using System.ComponentModel;
using System.Diagnostics;
using System.Runtime.InteropServices;

namespace CodeCheck.Cli.Starting;

/// <summary>Asks the system about this process. What the answers mean is left to <see cref="Surroundings"/>.</summary>
internal static class SurroundingsReader
{
    // In /proc/self/stat, the program's name is followed by its state, parent, group, session and terminal.
    private const int TerminalField = 4;

    public static Surroundings Read() =>
        OfThisSystem() with
        {
            IsInteractive = !Console.IsInputRedirected && !Console.IsOutputRedirected,
        };

    private static Surroundings OfThisSystem()
    {
        if (OperatingSystem.IsWindows())
        {
            return new WindowsSurroundings(WindowsConsole.CountProcesses());
        }

        if (OperatingSystem.IsMacOS())
        {
            var isInHomeFolder = Environment.CurrentDirectory == Variable("HOME");
            return new MacSurroundings(Variable("TERM_PROGRAM"), isInHomeFolder, AgeOfParent());
        }

        // Without /proc nothing can be told, and the program then behaves as a command.
        if (!File.Exists("/proc/self/stat"))
        {
            return new LinuxSurroundings(HasDesktop: false, HasControllingTerminal: false, null, null, null);
        }

        return new LinuxSurroundings(
            HasDesktop: !string.IsNullOrEmpty(Variable("DISPLAY") + Variable("WAYLAND_DISPLAY")),
            HasControllingTerminal(),
            Input: new FileInfo("/proc/self/fd/0").LinkTarget,
            Output: new FileInfo("/proc/self/fd/1").LinkTarget,
            Journal: Variable("JOURNAL_STREAM")
        );
    }

    private static string? Variable(string name) => Environment.GetEnvironmentVariable(name);

    private static bool HasControllingTerminal()
    {
        var status = File.ReadAllText("/proc/self/stat");
        var fields = status[(status.LastIndexOf(')') + 1)..].Split(' ', StringSplitOptions.RemoveEmptyEntries);
        return fields[TerminalField] != "0";
    }

    private static TimeSpan? AgeOfParent()
    {
        try
        {
            using var parent = Process.GetProcessById(ParentId());
            return DateTime.Now - parent.StartTime;
        }
        catch (Exception fault) when (fault is ArgumentException or InvalidOperationException or Win32Exception)
        {
            return null;
        }
    }

    [DllImport("libc", EntryPoint = "getppid")]
    private static extern int ParentId();
}
