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
        command.SetAction(parsed =>
        {
            var (call, format) = (designOptions.Context(parsed), outputOptions.Format(parsed));
            var (files, designs) = DesignOptions.Open([parsed.GetValue(path)!], terminal);
            var explained = Explainer.Explain(call, designs, parsed.GetValue(name)!, parsed.GetValue(id));
            var colour = terminal.Colour && outputOptions.FileName(parsed) is null;
            return outputOptions.Write(parsed, terminal, files, output => Write(explained, format, output, colour));
        });
        return command;
    }

    private static int Write(
        List<(CheckResult Result, List<Explanation> Trees)> explained,
        ReportFormat format,
        Stream output,
        bool colour
    )
    {
        if (format == ReportFormat.Json)
        {
            ExplanationJson.Write(explained, output);
        }
        else
        {
            using var writer = Utf8.Writer(output);
            explained.ForEach(design => WorkingText.Write(new TextPage(writer, colour), design.Result, design.Trees));
        }

        return explained.Exists(design => design.Trees.Count == 0) ? Application.Unusable : 0;
    }
}
