using CodeCheck.Studies;

namespace CodeCheck.Formats.Reports.Json;

/// <summary>Trees of working, for programs.</summary>
internal static class ExplanationJson
{
    public static void Write(IEnumerable<(CheckResult Result, List<Explanation> Trees)> explained, Stream output)
    {
        using var json = JsonOut.Indented(Utf8.Writer(output));
        json.Block(null, () =>
        {
            json.Put("format", JsonReport.Format);
            json.List("results", explained, design => json.Block(null, () =>
                {
                    json.PutIdentity(design.Result);
                    json.List("working", design.Trees, tree => Put(json, tree));
                    json.PutErrors(design.Result);
                }));
        });
        json.WriteWhitespace("\n");
        json.Flush();
    }

    private static void Put(JsonOut json, Explanation node) => json.Block(null, () =>
        {
            json.Put("name", node.Name);
            json.Put("title", node.Title);
            json.Put("result", node.Shown);
            json.Put("standard", node.Clause?.Edition.Pack.Id);
            json.Put("clause", node.Clause?.Source.Number);
            json.Put("source", node.Provenance ?? (node.IsRepeat ? "worked above" : "worked"));
            json.Lines("formulas", node.Workings, working =>
            {
                json.Put("formula", working.Formula.ToString());
                json.Put("with_numbers", working.WithNumbers?.ToString());
                json.Put("conditions", working.Conditions.Select(Text.WorkingText.Describe));
                json.Put("notes", working.Notes);
            });
            json.List("from", node.From, child => Put(json, child));
        });
}
