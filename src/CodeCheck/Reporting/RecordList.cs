using CodeCheck.Studies;

namespace CodeCheck.Reporting;

/// <summary>A named list in the report for programs, to which each outcome adds any number of objects.</summary>
/// <param name="Write">It keeps no state, so it can run for several outcomes at once.</param>
internal sealed record RecordList(string Name, Action<Outcome, IFieldWriter> Write)
{
    /// <summary>Each of an outcome's results, once.</summary>
    public static RecordList Results { get; } = new("results", WriteResults);

    public static RecordList Of<TOutcome>(string name, Action<TOutcome, IFieldWriter> write)
        where TOutcome : Outcome => new(name, (outcome, fields) => write((TOutcome)outcome, fields));

    private static void WriteResults(Outcome outcome, IFieldWriter fields)
    {
        foreach (var result in outcome.DistinctResults)
        {
            fields.StartObject();
            fields.PutResult(result);
            fields.EndObject();
        }
    }
}
