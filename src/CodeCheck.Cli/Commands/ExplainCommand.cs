using System.CommandLine;
using CodeCheck.Formats.Reports;
using CodeCheck.Formats.Reports.Json;
using CodeCheck.Formats.Reports.Text;
using CodeCheck.Formulas;
using CodeCheck.Studies;

namespace CodeCheck.Cli.Commands;

internal static class ExplainCommand
{
    private const int MostDesigns = 25;

    public static Command Create(Terminal terminal)
    {
        var path = new Argument<string>("PATH") { Description = DesignOptions.PathHelp };
        var name = new Argument<string>("NAME") { Description = "A value, such as phi_Mu, or a check, such as shear." };
        var id = new Option<string>("--id") { Description = "Explain only the design with this id.", HelpName = "DESIGN" };
        var command = new Command("explain", "Show the working of one value or check, down to the inputs.") { path, name, id };
        var designOptions = new DesignOptions(command);
        var outputOptions = new OutputOptions(command, ReportFormat.Text, ReportFormat.Json);
        command.SetAction(parsed =>
        {
            var (call, format) = (designOptions.Call(parsed), outputOptions.Format(parsed));
            var (files, designs) = DesignOptions.Open([parsed.GetValue(path)!], terminal);
            var explained = Choose(call, designs, parsed.GetValue(id)).ConvertAll(result => Explain(result, parsed.GetValue(name)!));
            var colour = terminal.Colour && outputOptions.FileName(parsed) is null;
            return outputOptions.Write(parsed, terminal, files, output => Write(explained, format, output, colour));
        });
        return command;
    }

    private static List<CheckResult> Choose(Call call, IEnumerable<Design> designs, string? id)
    {
        var others = new List<Designs.BoundDesign>();
        bool IsWanted(Designs.BoundDesign design)
        {
            others.AddRange(others.Count < MostDesigns ? [design] : []);
            return id is null || design.Id == id;
        }

        var chosen = designs.Select(design => call.Bind(design)).Where(IsWanted).Take(MostDesigns + 1).ToList();
        var ids = string.Join(", ", others.Select(design => design.Id)) + (others.Count == MostDesigns ? ", ..." : "");
        return chosen.Count switch
        {
            0 => throw new CodeCheckException([new Problem(default, $"No design has the id {Spelling.Quote(id!)}. The ids are {ids}."), .. others.Where(design => design.Member is null).SelectMany(design => design.Problems)]),
            > MostDesigns => throw new CodeCheckException($"There are more than {MostDesigns} designs here. Choose one with --id: {ids}."),
            _ => chosen.ConvertAll(design => call.Checker.Check(design, call.Editions)),
        };
    }

    // A name that one design lacks must not cost the others their working.
    private static (CheckResult Result, List<Explanation> Trees) Explain(CheckResult result, string name)
    {
        try
        {
            return (result, result.Run is null ? [] : Explanation.Of(result, name));
        }
        catch (CodeCheckException unknown)
        {
            return (new CheckResult(result.Design, result.Ruleset, null, [result.Design.ProblemAt(0, unknown.Message, null)]), []);
        }
    }

    private static int Write(List<(CheckResult Result, List<Explanation> Trees)> explained, ReportFormat format, Stream output, bool colour)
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
