using System.CommandLine;
using CodeCheck.Formats.Reports;
using CodeCheck.Formats.Reports.Text;
using CodeCheck.Studies;

namespace CodeCheck.Cli.Commands;

/// <summary>A command that runs a study over files of designs and writes a report.</summary>
internal sealed class StudyCommand : Command
{
    private const int MostThreads = 256;

    private readonly Argument<string[]> paths = new("PATH")
    {
        Description = DesignOptions.PathHelp,
        Arity = ArgumentArity.OneOrMore,
    };
    private readonly Option<bool> details = new("--details")
    {
        Description =
            "Give every design in full in a text or HTML report, however many there are. In CSV, add the defaults, unconfirmed rules and notes.",
    };
    private readonly Option<string> job = new("--job")
    {
        Description = "The job's name or number, for the title block of an HTML sheet.",
        HelpName = "TEXT",
    };
    private readonly Option<int?> threads = new("--threads")
    {
        Description = "How many designs to check at once. The default is one for each core.",
        HelpName = "N",
    };
    private readonly DesignOptions designOptions;
    private readonly OutputOptions outputOptions;
    private readonly Terminal terminal;

    public StudyCommand(
        string name,
        string description,
        Terminal terminal,
        Option[] ownOptions,
        Func<ParseResult, StudyContext, Study> createStudy
    )
        : base(name, description)
    {
        this.terminal = terminal;
        Add(paths);
        Array.ForEach(ownOptions, Add);
        designOptions = new DesignOptions(this);
        outputOptions = new OutputOptions(this, Enum.GetValues<ReportFormat>());
        Array.ForEach<Option>([details, job, threads], Add);
        SetAction(call => Run(call, createStudy(call, designOptions.Context(call))));
    }

    /// <summary>The items of an option that may be repeated, or given once with commas.</summary>
    public static List<string> Items(string[]? values) =>
        [
            .. (values ?? []).SelectMany(value =>
                value.Split(',', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries)
            ),
        ];

    private int Run(ParseResult call, Study study)
    {
        if (call.GetValue(threads) is < 1 or > MostThreads)
        {
            throw new CodeCheckException($"--threads takes a number from 1 to {MostThreads}.");
        }

        var (format, file) = (outputOptions.Format(call), outputOptions.FileName(call));
        var (files, designs) = DesignOptions.Open(call.GetValue(paths)!, terminal);
        var options = new ReportOptions(
            Colour: file is null && terminal.Colour,
            call.GetValue(details),
            call.GetValue(job)
        );

        // Progress would be drawn over a report that streams to the same screen.
        var streamsToScreen =
            file is null
            && terminal.OutputIsWatched
            && (format != ReportFormat.Text || options.Details || study is Solver);
        using var progress = terminal.ErrorIsWatched && !streamsToScreen ? new Progress(terminal.Error) : null;
        var tally = outputOptions.Write(call, terminal, files, output =>
        {
            var outcomes = Batch.Run(
                study,
                designs,
                call.GetValue(threads) ?? Environment.ProcessorCount,
                CancellationToken.None
            );
            return Report.Write(study, progress?.Watch(outcomes) ?? outcomes, format, output, options);
        });

        if (file is not null || format != ReportFormat.Text)
        {
            SummaryText.Errors(terminal.ErrorPage, tally);
            terminal.ErrorPage.Labelled("Not read", tally.NotRead);
        }

        if (file is not null)
        {
            var departures = study is Audit ? $"; {Phrases.Number(tally.UnsafeDesigns)} with an unsafe departure" : "";
            terminal.ErrorPage.Line($"{SummaryText.Headline(study, tally)}{departures}. Wrote {file}.");
        }

        return tally.ExitCode;
    }
}
