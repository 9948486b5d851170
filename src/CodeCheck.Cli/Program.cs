using CodeCheck.Cli.Starting;
using CodeCheck.Engine;

namespace CodeCheck.Cli;

internal static class Program
{
    private static int Main(string[] args)
    {
        Warmup.Start();
        var terminal = Terminal.OfThisProcess();
        return Launch.Run(
            args,
            terminal,
            findOrigin: () => SurroundingsReader.Read().Origin,
            startInWindow: Desktop.TryStartInWindow,
            run: command => Application.Run(command, terminal)
        );
    }
}
