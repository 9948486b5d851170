using System.Runtime.InteropServices;
using System.Runtime.Versioning;

namespace CodeCheck.Cli;

/// <summary>What .NET does not offer of a Windows console.</summary>
[SupportedOSPlatform("windows")]
internal static class WindowsConsole
{
    private const int StandardOutput = -11;
    private const uint ProcessedOutput = 0x1;
    private const uint VirtualTerminalProcessing = 0x4;

    /// <summary>A console prints escape codes as they are, until it is asked to act on them.</summary>
    /// <returns>False for a console that cannot.</returns>
    public static bool TryEnableEscapeCodes()
    {
        var output = GetStdHandle(StandardOutput);
        return GetConsoleMode(output, out var mode)
            && SetConsoleMode(output, mode | ProcessedOutput | VirtualTerminalProcessing);
    }

    /// <summary>How many processes share this one's console, itself among them; 0 if it has none.</summary>
    public static int CountProcesses() => (int)GetConsoleProcessList(out _, room: 1);

    // With too little room for their ids, it still gives their number.
    [DllImport("kernel32.dll")]
    private static extern uint GetConsoleProcessList(out uint ids, uint room);

    [DllImport("kernel32.dll")]
    private static extern nint GetStdHandle(int which);

    [DllImport("kernel32.dll")]
    private static extern bool GetConsoleMode(nint console, out uint mode);

    [DllImport("kernel32.dll")]
    private static extern bool SetConsoleMode(nint console, uint mode);
}
