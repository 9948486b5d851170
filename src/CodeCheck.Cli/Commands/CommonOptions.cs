using System.CommandLine;
using CodeCheck.Formats.Reports;
using CodeCheck.Formulas;

namespace CodeCheck.Cli.Commands;

/// <summary>The --rules option, which every command takes.</summary>
internal sealed class RulesOption : Option<string[]>
{
    public RulesOption()
        : base("--rules")
    {
        (Description, HelpName) = ("A folder of your own packs, holding 'rules' and 'tables'. May be repeated.", "DIR");
    }

    public string[] Folders(ParseResult call) => call.GetValue(this) ?? [];

    public Checker Load(ParseResult call) => Checker.Load(Folders(call));
}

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

    public string? FileName(ParseResult call) => call.GetValue(output) is { } path and not "-" ? path : null;

    public ReportFormat Format(ParseResult call)
    {
        var extension = Path.GetExtension(FileName(call))?.TrimStart('.').ToLowerInvariant() switch
        {
            "txt" => "text",
            "htm" => "html",
            var other => other,
        };
        var wanted = call.GetValue(format)?.ToLowerInvariant() ?? extension ?? NameOf(formats[0]);
        var known = string.Join(", ", formats.Select(NameOf));
        return Array.FindIndex(formats, offered => NameOf(offered) == wanted) is >= 0 and var index
            ? formats[index]
            : throw new CodeCheckException(
                call.GetValue(format) is null
                    ? $"The name {Spelling.Quote(FileName(call)!)} does not show the format. End it in one, or add --format: {known}."
                    : $"--format {Spelling.Quote(wanted)} is not one that this command writes. Use one of {known}."
            );
    }

    /// <param name="inputs">Files that must not be overwritten.</param>
    public T Write<T>(ParseResult call, Terminal terminal, IEnumerable<string> inputs, Func<Stream, T> write)
    {
        if (FileName(call) is { } path)
        {
            return OutputFile.Write(path, inputs, write);
        }

        return Format(call) == ReportFormat.Xlsx && terminal.OutputIsWatched
            ? throw new CodeCheckException("A workbook cannot be shown on a terminal. Add --output NAME.xlsx.")
            : write(terminal.Output);
    }

    private static string NameOf(ReportFormat format) => format.ToString().ToLowerInvariant();
}
