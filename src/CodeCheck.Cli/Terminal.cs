using System.Text;
using CodeCheck.Formats.Reports;
using CodeCheck.Formats.Reports.Text;

namespace CodeCheck.Cli;

/// <summary>The standard streams, and whether a person is watching them.</summary>
internal sealed record Terminal(
    Stream Input,
    Stream Output,
    TextWriter Error,
    bool OutputIsWatched = false,
    bool ErrorIsWatched = false
)
{
    public bool ActsOnEscapeCodes { get; init; } = true;

    public bool Colour =>
        OutputIsWatched
        && ActsOnEscapeCodes
        && string.IsNullOrEmpty(Environment.GetEnvironmentVariable("NO_COLOR"))
        && Environment.GetEnvironmentVariable("TERM") != "dumb";

    /// <summary>For warnings and refusals.</summary>
    public TextPage ErrorPage => new(Error, colour: false);

    public static Terminal OfThisProcess()
    {
        var actsOnEscapeCodes = true;
        if (OperatingSystem.IsWindows() && !Console.IsOutputRedirected)
        {
            Console.OutputEncoding = Encoding.UTF8;
            actsOnEscapeCodes = WindowsConsole.TryEnableEscapeCodes();
        }

        var error = Utf8.Writer(Console.OpenStandardError());
        error.AutoFlush = true;
        return new Terminal(
            Console.OpenStandardInput(),
            Console.OpenStandardOutput(),
            error,
            !Console.IsOutputRedirected,
            !Console.IsErrorRedirected
        )
        {
            ActsOnEscapeCodes = actsOnEscapeCodes,
        };
    }

    public void Print(Action<TextPage> write)
    {
        using var writer = Utf8.Writer(Output);
        write(new TextPage(writer, Colour));
    }
}
