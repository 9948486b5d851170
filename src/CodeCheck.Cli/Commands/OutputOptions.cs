using System.CommandLine;
using CodeCheck.Formats.Reports;
using CodeCheck.Formulas;

namespace CodeCheck.Cli.Commands;

/// <summary>The --format and --output options: what is written, and where.</summary>
internal sealed class OutputOptions
{
    private readonly ReportFormat[] formats;
    private readonly Option<string> format;
    private readonly Option<string> output = new("--output", "-o")
    {
        Description = "Write to this file, whole or not at all. Its extension picks the format.",
        HelpName = "FILE",
    };

    /// <param name="formats">The default first.</param>
    public OutputOptions(Command command, params ReportFormat[] formats)
    {
        this.formats = formats;
        format = new("--format")
        {
            Description = $"The default is {NameOf(formats[0])}.",
            HelpName = string.Join('|', formats.Select(NameOf)),
        };
        command.Add(format);
        command.Add(output);
    }

    /// <summary>Null for standard output.</summary>
    public string? FileName(ParseResult call)
    {
        var path = call.GetValue(output);
        return path == "-" ? null : path;
    }

    public ReportFormat Format(ParseResult call)
    {
        var extension = Path.GetExtension(FileName(call))?.TrimStart('.').ToLowerInvariant() switch
        {
            "txt" => "text",
            "htm" => "html",
            var other => other,
        };
        var wanted = call.GetValue(format)?.ToLowerInvariant() ?? extension ?? NameOf(formats[0]);
        var index = Array.FindIndex(formats, offered => NameOf(offered) == wanted);
        if (index >= 0)
        {
            return formats[index];
        }

        var known = string.Join(", ", formats.Select(NameOf));
        if (call.GetValue(format) is null)
        {
            throw new CodeCheckException(
                $"The name {Spelling.Quote(FileName(call)!)} does not show the format. "
                    + $"End it in one, or add --format: {known}."
            );
        }

        throw new CodeCheckException(
            $"--format {Spelling.Quote(wanted)} is not one that this command writes. Use one of {known}."
        );
    }

    /// <param name="inputs">Files that must not be overwritten.</param>
    public T Write<T>(ParseResult call, Terminal terminal, IEnumerable<string> inputs, Func<Stream, T> write)
    {
        if (FileName(call) is { } path)
        {
            return OutputFile.Write(path, inputs, write);
        }

        if (Format(call) is (ReportFormat.Xlsx or ReportFormat.Pdf) and var binary && terminal.OutputIsWatched)
        {
            var kind = binary == ReportFormat.Xlsx ? "workbook" : "PDF";
            throw new CodeCheckException(
                $"A {kind} cannot be shown on a terminal. Add --output NAME.{NameOf(binary)}."
            );
        }

        return write(terminal.Output);
    }

    private static string NameOf(ReportFormat format) => format.ToString().ToLowerInvariant();
}
