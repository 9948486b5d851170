using CodeCheck.Reporting;
using CodeCheck.Studies;

namespace CodeCheck.Formats.Reports.Json;

/// <summary>The report for programs: a study's lists of records, and then its sums.</summary>
internal sealed class JsonReport : IReport
{
    /// <summary>The version of the result format.</summary>
    public const int Format = 1;

    private const int BlockSize = 1 << 16;

    // Buffers grow by doubling, so several small ones waste less than one large one.
    private const int OutcomesInAPiece = 32;

    private readonly Stream output;
    private readonly JsonFieldWriter json = new();
    private readonly IReadOnlyList<RecordList> lists;

    // The first list streams. Each of the others waits on disk for its turn.
    private readonly List<FileStream> laterLists;

    public JsonReport(Study study, Stream output)
    {
        this.output = output;
        lists = study.RecordLists();
        laterLists = [.. lists.Skip(1).Select(_ => TemporaryFile.Create())];
        json.StartObject();
        json.Put("format", Format);
        json.Put("version", Phrases.Version);
        json.StartList(lists[0].Name);
    }

    /// <summary>For a few outcomes that are no batch, and have no sums.</summary>
    public static void WriteRecords(RecordList list, IEnumerable<Outcome> outcomes, Stream output)
    {
        using var json = new JsonFieldWriter();
        using var items = Render(list, outcomes);
        json.StartObject();
        json.Put("format", Format);
        json.StartList(list.Name);
        json.FlushWithItems(output, items.Written);
        json.EndList();
        End(json, output);
    }

    public Action Prepare(IReadOnlyList<Outcome> outcomes)
    {
        var pieces = outcomes.Chunk(OutcomesInAPiece).Select(RenderEachList).ToList();
        return () =>
        {
            foreach (var piece in pieces)
            {
                Add(piece);
            }
        };
    }

    public void Finish(Tally tally)
    {
        json.EndList();
        foreach (var (list, file) in lists.Skip(1).Zip(laterLists))
        {
            json.StartList(list.Name);
            CopyItems(file);
            json.EndList();
        }

        tally.WriteFields(json);
        tally.WriteReadingFields(json);
        End(json, output);
    }

    public void Dispose()
    {
        json.Dispose();
        foreach (var file in laterLists)
        {
            file.Dispose();
        }
    }

    private static JsonFieldWriter Render(RecordList list, IEnumerable<Outcome> outcomes)
    {
        var items = JsonFieldWriter.ForListItems();
        foreach (var outcome in outcomes)
        {
            list.Write(outcome, items);
        }

        return items;
    }

    private static void End(JsonFieldWriter json, Stream output)
    {
        json.EndObject();
        json.Flush(output);
        output.Flush();
    }

    private List<JsonFieldWriter> RenderEachList(Outcome[] outcomes) =>
        [.. lists.Select(list => Render(list, outcomes))];

    /// <param name="rendered">One for each list.</param>
    private void Add(List<JsonFieldWriter> rendered)
    {
        json.FlushWithItems(output, rendered[0].Written);
        foreach (var (items, file) in rendered.Skip(1).Zip(laterLists))
        {
            file.Write(items.Written);
        }

        foreach (var items in rendered)
        {
            items.Dispose();
        }
    }

    private void CopyItems(FileStream file)
    {
        file.Position = 0;
        var block = new byte[BlockSize];
        for (var count = file.Read(block); count > 0; count = file.Read(block))
        {
            json.FlushWithItems(output, block.AsSpan(0, count));
        }
    }
}
