using System.Runtime.InteropServices;
using System.Runtime.Versioning;

namespace CodeCheck.Cli;

/// <summary>A Windows console prints escape codes as they are, until it is asked to act on them.</summary>
[SupportedOSPlatform("windows")]
internal static class WindowsConsole
{
    private const int StandardOutput = -11;
    private const uint ProcessedOutput = 0x1;
    private const uint VirtualTerminalProcessing = 0x4;

    /// <returns>False for a console that cannot.</returns>
    public static bool TryEnableEscapeCodes()
    {
        var output = GetStdHandle(StandardOutput);
        return GetConsoleMode(output, out var mode)
            && SetConsoleMode(output, mode | ProcessedOutput | VirtualTerminalProcessing);
    }

    [DllImport("kernel32.dll")]
    private static extern nint GetStdHandle(int which);

    [DllImport("kernel32.dll")]
    private static extern bool GetConsoleMode(nint console, out uint mode);

    [DllImport("kernel32.dll")]
    private static extern bool SetConsoleMode(nint console, uint mode);
}
