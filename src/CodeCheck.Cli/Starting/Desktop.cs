using System.ComponentModel;
using System.Diagnostics;

namespace CodeCheck.Cli.Starting;

/// <summary>Starts the other programs that a person needs: a browser, and on Linux a terminal.</summary>
internal static class Desktop
{
    // Each is followed by the option after which it takes a command. The first two are the desktop's own choice.
    private static readonly string[][] Terminals =
    [
        ["xdg-terminal-exec"],
        ["x-terminal-emulator", "-e"],
        ["gnome-terminal", "--"],
        ["ptyxis", "--"],
        ["konsole", "-e"],
        ["xfce4-terminal", "-x"],
        ["xterm", "-e"],
    ];

    /// <returns>False if the system has no browser to start.</returns>
    public static bool TryBrowse(Uri address) =>
        TryStart(new ProcessStartInfo(address.AbsoluteUri) { UseShellExecute = true });

    /// <summary>Runs this program again in a window, where it can be seen and stopped.</summary>
    /// <returns>False if no terminal is installed.</returns>
    public static bool TryStartInWindow(string[] args)
    {
        foreach (var terminal in Terminals)
        {
            if (TryStart(new ProcessStartInfo(terminal[0], [.. terminal[1..], .. ThisProgram(), .. args])))
            {
                return true;
            }
        }

        return false;
    }

    private static string[] ThisProgram()
    {
        var host = Environment.ProcessPath!;
        return Path.GetFileName(host) == "dotnet" ? [host, Environment.GetCommandLineArgs()[0]] : [host];
    }

    private static bool TryStart(ProcessStartInfo start)
    {
        try
        {
            Process.Start(start)?.Dispose();
            return true;
        }
        catch (Win32Exception)
        {
            return false;
        }
    }
}
