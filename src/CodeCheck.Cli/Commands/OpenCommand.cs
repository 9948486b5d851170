using System.CommandLine;
using CodeCheck.Cli.Starting;
using CodeCheck.Web;

namespace CodeCheck.Cli.Commands;

/// <summary>What a double-click runs: the page, on whichever port is free, shown in the browser.</summary>
internal static class OpenCommand
{
    public const string Name = "open";

    public static Command Create(Terminal terminal)
    {
        var paths = new Argument<string[]>("FILE")
        {
            Description = "One file of designs to open in the page.",
            Arity = ArgumentArity.ZeroOrMore,
        };
        var rules = new RulesOption();
        var command = new Command(Name, "Start the local page and show it in your browser, as a double-click does.")
        {
            paths,
            rules,
        };
        command.SetAction(call =>
            Open(OnlyPath(call.GetValue(paths) ?? []), rules.Load(call), terminal).GetAwaiter().GetResult()
        );
        return command;
    }

    private static string? OnlyPath(string[] paths) =>
        paths.Length <= 1
            ? paths.FirstOrDefault()
            : throw new CodeCheckException(
                $"The page opens one file at a time, and was given {paths.Length}. "
                    + "Open the file of designs alone, and add any member forces in the page."
            );

    // Only this method names the server, so that no other command loads ASP.NET Core.
    private static async Task Open(string? path, Checker checker, Terminal terminal)
    {
        var dropped = path is null ? null : DroppedFile.Read(path);
        await using var server = await PageServer.StartNearAsync(checker, ServeCommand.UsualPort, dropped);
        terminal.Print(page => page.Line($"CodeCheck is at {server.OpeningAddress}"));
        if (server.Address.Port != ServeCommand.UsualPort)
        {
            terminal.ErrorPage.Line(
                $"Its usual port, {ServeCommand.UsualPort}, is in use, perhaps by a CodeCheck that is already running."
            );
            terminal.ErrorPage.Line("A letterhead that you entered there will not be on this page's sheets.");
        }

        terminal.ErrorPage.Line(
            Desktop.TryBrowse(server.OpeningAddress)
                ? "It is opening in your browser. If it does not, copy that address into one."
                : "No browser could be started. Copy that address into one."
        );
        terminal.ErrorPage.Line("Leave this window open while you work. To stop, close it or press Ctrl+C.");
        await server.WaitForShutdownAsync();
    }
}
