using CodeCheck.Engine;
using CodeCheck.Reporting;

namespace CodeCheck.Studies;

/// <summary>Trees of working as fields. Programs are written against these names.</summary>
internal static class ExplainRecords
{
    public static RecordList Results { get; } = RecordList.Of<ExplainOutcome>("results", WriteResult);

    private static void WriteResult(ExplainOutcome outcome, IFieldWriter fields)
    {
        fields.StartObject();
        fields.PutIdentity(outcome.Result);
        WriteNodes("working", outcome.Trees, fields);
        fields.PutAlertsAndErrors(outcome.Result);
        fields.EndObject();
    }

    private static void WriteNodes(string name, IReadOnlyList<Explanation> nodes, IFieldWriter fields)
    {
        fields.StartList(name);
        foreach (var node in nodes)
        {
            fields.StartObject();
            fields.Put("name", node.Name);
            fields.Put("title", node.Title);
            fields.Put("result", node.Shown);
            fields.Put("standard", node.Clause?.Edition.Pack.Id);
            fields.Put("clause", node.Clause?.Source.Number);
            fields.Put("source", node.Provenance ?? (node.IsRepeat ? "worked above" : "worked"));
            WriteFormulas(node.Workings, fields);
            WriteNodes("from", node.From, fields);
            fields.EndObject();
        }

        fields.EndList();
    }

    private static void WriteFormulas(IReadOnlyList<Working> workings, IFieldWriter fields)
    {
        fields.StartList("formulas");
        foreach (var working in workings)
        {
            fields.StartSmallObject();
            fields.Put("formula", working.Formula.ToString());
            fields.Put("with_numbers", working.WithNumbers?.ToString());
            fields.Put("conditions", working.Conditions.Select(PlainWorking.Describe));
            fields.Put("notes", working.Notes);
            fields.EndObject();
        }

        fields.EndList();
    }
}
