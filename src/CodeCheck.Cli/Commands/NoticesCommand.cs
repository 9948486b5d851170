using System.CommandLine;
using CodeCheck.Web;

namespace CodeCheck.Cli.Commands;

internal static class NoticesCommand
{
    public static Command Create(Terminal terminal)
    {
        var command = new Command("notices", "Print the licences of the libraries, runtime and font in this program.");
        command.SetAction(_ =>
        {
            using var notices = ThirdPartyNotices.Open();
            notices.CopyTo(terminal.Output);
        });
        return command;
    }
}
