using CodeCheck.Designs;
using CodeCheck.Formats.Reports;
using CodeCheck.Formats.Reports.Csv;
using CodeCheck.Formats.Reports.Xlsx;
using CodeCheck.Importing;
using CodeCheck.Reporting;
using Newtonsoft.Json;
using Newtonsoft.Json.Linq;

namespace CodeCheck.Formats.Importing;

/// <summary>Writes drafts as a plain file of designs, which every command reads.</summary>
internal static class DraftFile
{
    public static void Write(IReadOnlyList<Draft> drafts, ReportFormat format, Stream output)
    {
        if (format == ReportFormat.Json)
        {
            using var json = new JsonTextWriter(Utf8.Writer(output)) { Formatting = Formatting.Indented };
            new JArray(drafts.Select(AsJson)).WriteTo(json);
            json.WriteWhitespace("\n");
            return;
        }

        var rows = drafts
            .Select(draft => draft.ToDesign().Fields.ToDictionary(field => field.Heading.Text, field => field.Text))
            .ToList();
        List<string> headings = [.. rows.SelectMany(row => row.Keys).Distinct().OrderBy(Rank).DefaultIfEmpty("id")];

        // All is text, since a number would lose its printed digits.
        var entries = rows.Select(row => headings.ConvertAll(heading => (Entry)row.GetValueOrDefault(heading)));
        if (format == ReportFormat.Csv)
        {
            using var csv = new CsvTable();
            entries.ToList().ForEach(csv.Add);
            csv.WriteTo(output, headings);
        }
        else
        {
            using var table = new XlsxTable();
            entries.ToList().ForEach(table.Add);
            XlsxPackage.Write(output, [.. table.Sheets("Drafts", headings)]);
        }
    }

    private static JObject AsJson(Draft draft)
    {
        static JProperty Value(DraftValue value) => new(value.Name, value.Text);
        static JProperty Origin(DraftValue value) =>
            new(
                value.Name,
                new JObject
                {
                    ["page"] = value.Origin.Page,
                    ["line"] = value.Origin.Number,
                    ["text"] = value.Origin.Quoted,
                }
            );

        return new JObject(
            new JProperty("id", draft.Id),
            new JProperty("title", draft.Title),
            new JProperty(DraftFields.Flag, true),
            draft.Values.Select(Value),
            new JProperty("claimed", new JObject(draft.Claims.Select(Value))),
            new JProperty(DraftFields.Queries, draft.Queries),
            new JProperty(DraftFields.NotUsed, draft.NotUsed),
            new JProperty("origins", new JObject(draft.All.Select(Origin)))
        );
    }

    // Inputs, then claims, then what is said of them.
    private static int Rank(string heading) =>
        heading.StartsWith(DraftFields.OriginPrefix, StringComparison.Ordinal) ? 3
        : heading is DraftFields.Queries or DraftFields.NotUsed ? 2
        : heading.StartsWith(Draft.ClaimPrefix, StringComparison.Ordinal) ? 1
        : 0;
}
