using CodeCheck.Engine;

namespace CodeCheck.Cli;

internal static class Program
{
    private static int Main(string[] args)
    {
        Warmup.Start();
        return Application.Run(args, Terminal.OfThisProcess());
    }
}
