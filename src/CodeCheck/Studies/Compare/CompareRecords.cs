using CodeCheck.Reporting;

namespace CodeCheck.Studies;

/// <summary>A comparison's fields. Programs are written against these names.</summary>
internal static class CompareRecords
{
    public static RecordList Changes { get; } = RecordList.Of<CompareOutcome>("changes", WriteChanges);

    public static RecordList Movements { get; } = RecordList.Of<CompareOutcome>("movements", WriteMovements);

    private static void WriteChanges(CompareOutcome outcome, IFieldWriter fields)
    {
        foreach (var change in outcome.Changes)
        {
            fields.StartSmallObject();
            fields.Put("id", change.To.Id);
            fields.Put("check", change.Check);
            fields.Put("from", change.Before.Word());
            fields.Put("to", change.After.Word());
            WriteWhereAndWhy(change, fields);
            fields.EndObject();
        }
    }

    private static void WriteMovements(CompareOutcome outcome, IFieldWriter fields)
    {
        foreach (var movement in outcome.Movements)
        {
            fields.StartSmallObject();
            fields.Put("id", movement.To.Id);
            fields.Put("check", movement.Check);
            fields.Put("status", movement.After.Word());
            fields.Put("from_utilisation", movement.Was!.Utilisation);
            fields.Put("to_utilisation", movement.Now!.Utilisation);
            WriteWhereAndWhy(movement, fields);
            fields.EndObject();
        }
    }

    private static void WriteWhereAndWhy(Change change, IFieldWriter fields)
    {
        fields.Put("clauses", change.Clauses);
        fields.Put("from_edition", change.FromEdition);
        fields.Put("to_edition", change.ToEdition);
        WriteCauses(change, fields);
        fields.Put("message", change.ToString());
        fields.Put("case", change.Case);
        fields.Put("storey", change.To.Design.Storey);
    }

    private static void WriteCauses(Change change, IFieldWriter fields)
    {
        fields.StartList("causes");
        foreach (var cause in change.Causes)
        {
            fields.StartSmallObject();
            fields.Put("standard", cause.Clause.Edition.Pack.Id);
            fields.Put("clause", cause.Clause.Source.Number);
            fields.Put("name", cause.Name);
            fields.Put("before", cause.Before);
            fields.Put("after", cause.After);
            fields.EndObject();
        }

        fields.EndList();
    }
}
