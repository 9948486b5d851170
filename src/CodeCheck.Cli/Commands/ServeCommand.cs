using System.CommandLine;

namespace CodeCheck.Cli.Commands;

internal static class ServeCommand
{
    public static Command Create(Terminal terminal) => new("serve", "Start the local page.");
}
