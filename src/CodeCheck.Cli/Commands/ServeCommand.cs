using System.CommandLine;
using System.Net;
using CodeCheck.Web;

namespace CodeCheck.Cli.Commands;

internal static class ServeCommand
{
    public const int UsualPort = 8360;

    public static Command Create(Terminal terminal)
    {
        var port = new Option<int?>("--port")
        {
            Description = $"The port to listen on. The default is {UsualPort}, and 0 picks a free one.",
            HelpName = "N",
        };
        var rules = new RulesOption();
        var command = new Command("serve", "Start the local page, which only this computer can reach.") { port, rules };
        command.SetAction(call =>
            Serve(call.GetValue(port) ?? UsualPort, rules.Load(call), terminal).GetAwaiter().GetResult()
        );
        return command;
    }

    // Only this method names the server, so that no other command loads ASP.NET Core.
    private static async Task Serve(int port, Checker checker, Terminal terminal)
    {
        if (port is < IPEndPoint.MinPort or > IPEndPoint.MaxPort)
        {
            throw new CodeCheckException(
                $"--port takes a number from 1 to {IPEndPoint.MaxPort}, or 0 to pick a free port."
            );
        }

        await using var server = await PageServer.StartAsync(checker, port);
        terminal.Print(page => page.Line($"CodeCheck is at {server.Address}"));
        terminal.ErrorPage.Line(
            "Open that address in a browser, and leave this window open while you work. Press Ctrl+C to stop."
        );
        await server.WaitForShutdownAsync();
    }
}
