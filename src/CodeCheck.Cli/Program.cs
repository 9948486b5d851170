namespace CodeCheck.Cli;

internal static class Program
{
    private static int Main(string[] args) => Application.Run(args, Terminal.OfThisProcess());
}
