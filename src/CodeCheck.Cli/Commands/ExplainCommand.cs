using System.CommandLine;
using CodeCheck.Formats.Reports;
using CodeCheck.Formats.Reports.Json;
using CodeCheck.Formats.Reports.Text;
using CodeCheck.Studies;

namespace CodeCheck.Cli.Commands;

internal static class ExplainCommand
{
    public static Command Create(Terminal terminal)
    {
        var path = new Argument<string>("PATH") { Description = DesignOptions.PathHelp };
        var name = new Argument<string>("NAME") { Description = "A value, such as phi_Mu, or a check, such as shear." };
        var id = new Option<string>("--id")
        {
            Description = "Explain only the design with this id.",
            HelpName = "DESIGN",
        };
        var command = new Command("explain", "Show the working of one value or check, down to the inputs.")
        {
            path,
            name,
            id,
        };
        var designOptions = new DesignOptions(command);
        var outputOptions = new OutputOptions(command, ReportFormat.Text, ReportFormat.Json);
        command.SetAction(call =>
        {
            var context = designOptions.Context(call);
            var format = outputOptions.Format(call);
            var (files, designs) = designOptions.Open(call, [call.GetValue(path)!], context, terminal);
            var outcomes = Explainer.Explain(context, designs, call.GetValue(name)!, call.GetValue(id));
            var taken = outcomes.SelectMany(outcome => outcome.Design.Supplied).ToHashSet();
            terminal.ErrorPage.Labelled("Warning", context.Untaken(taken));
            var colour = terminal.Colour && outputOptions.FileName(call) is null;
            return outputOptions.Write(call, terminal, files, output => Write(outcomes, format, output, colour));
        });
        return command;
    }

    private static int Write(List<ExplainOutcome> outcomes, ReportFormat format, Stream output, bool colour)
    {
        if (format == ReportFormat.Json)
        {
            JsonReport.WriteRecords(ExplainRecords.Results, outcomes, output);
        }
        else
        {
            TextReport.WritePages(outcomes, output, colour);
        }

        return Explainer.ExitCode(outcomes);
    }
}
