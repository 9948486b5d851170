using CodeCheck.Cli.Commands;

namespace CodeCheck.Cli.Starting;

/// <summary>Turns a double-click, or a file dropped on the program, into the command that opens the page.</summary>
internal static class Launch
{
    /// <param name="findOrigin">Asked only if the arguments name no command.</param>
    /// <param name="startInWindow">Runs the program again in a terminal window; false if there is none.</param>
    /// <param name="run">Runs a command, and gives its exit code.</param>
    public static int Run(
        string[] args,
        Terminal terminal,
        Func<Origin> findOrigin,
        Func<string[], bool> startInWindow,
        Func<string[], int> run
    )
    {
        if (!Array.TrueForAll(args, IsDropped))
        {
            return run(args);
        }

        var origin = findOrigin();
        var wantsHelp = origin == Origin.Terminal && args.Length == 0;
        if (origin == Origin.Script || wantsHelp)
        {
            return run(args);
        }

        string[] opening = [OpenCommand.Name, .. args];
        if (origin == Origin.FileManagerWithoutWindow && startInWindow(opening))
        {
            return 0;
        }

        var exitCode = run(opening);
        if (exitCode != 0 && origin == Origin.FileManager)
        {
            // The window would close before the reason could be read.
            terminal.ErrorPage.Line("Press Enter to close this window.");
            terminal.Input.ReadByte();
        }

        return exitCode;
    }

    // A command is a bare word, so a file or folder called "rules" cannot take its place.
    private static bool IsDropped(string argument)
    {
        var isPath = Path.IsPathRooted(argument) || Path.HasExtension(argument);
        return isPath && Path.Exists(argument);
    }
}
