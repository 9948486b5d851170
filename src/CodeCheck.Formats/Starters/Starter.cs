using CodeCheck.Formats.Reports;
using CodeCheck.Formats.Reports.Csv;
using CodeCheck.Formats.Reports.Json;
using CodeCheck.Formulas;
using CodeCheck.Rulebooks;
using CsvHelper;

namespace CodeCheck.Formats.Starters;

/// <summary>A filled-in design to start from. Inputs that the example leaves out are there, but blank.</summary>
internal static class Starter
{
    public static string IdOf(MemberType member) => $"{member.Name}-1";

    public static void Write(MemberType member, ReportFormat format, Stream output)
    {
        switch (format)
        {
            case ReportFormat.Json:
                WriteJson(member, output);
                break;
            case ReportFormat.Csv:
                WriteCsv(member, output);
                break;
            case ReportFormat.Xlsx:
                StarterWorkbook.Write(member, output);
                break;
            default:
                throw new NotSupportedException();
        }
    }

    private static void WriteCsv(MemberType member, Stream output)
    {
        var columns = StarterColumn.Of(member);
        using var csv = CsvWriter.Create(output, new CsvWriterOptions { NewLine = "\n" }, leaveOpen: true);
        csv.WriteRecord([.. columns.Select(column => CsvTable.Inert(column.Heading))]);
        csv.WriteRecord([.. columns.Select(column => CsvTable.Inert(column.Example))]);
    }

    private static void WriteJson(MemberType member, Stream output)
    {
        using var json = JsonOut.Indented(Utf8.Writer(output));
        var example = member.Example;
        json.Block(null, () =>
        {
            json.Put("id", IdOf(member));
            json.Put("member", member.Name);
            json.Put("edition", example.GetValueOrDefault("edition").Scalar ?? EditionChooser.Current);
            foreach (var input in member.Inputs.OrderBy(input => !example.ContainsKey(input.Name)))
            {
                var given = example.GetValueOrDefault(input.Name);
                json.WritePropertyName(input.Name);
                if (input is { Kind: Kind.Number, Unit.Name.Length: > 0 } && given.Number is not null)
                {
                    json.WriteValue(input.Unit.Label(given.Scalar!));
                }
                else
                {
                    json.WriteRawValue(given.Token?.ToString(Newtonsoft.Json.Formatting.None) ?? "null");
                }
            }
        });
        json.WriteWhitespace("\n");
        json.Flush();
    }
}
