namespace CodeCheck.Studies;

/// <summary>
/// Runs a study over any number of designs on several threads. Outcomes come in the input's order, and few are held.
/// </summary>
internal static class Batch
{
    // Chunks start small, so that a short batch uses every core too.
    private const int FirstChunkSize = 8;
    private const int ChunksInHandForEachThread = 2;

    public static IEnumerable<Outcome> Run(
        Study study,
        IEnumerable<Design> designs,
        int threads,
        CancellationToken cancel
    )
    {
        var scheduler = new ConcurrentExclusiveSchedulerPair(TaskScheduler.Default, threads).ConcurrentScheduler;
        var tasks = new TaskFactory(cancel, TaskCreationOptions.None, TaskContinuationOptions.None, scheduler);
        var running = new Queue<Task<IReadOnlyList<Outcome>>>();
        foreach (var chunk in GrowingChunks(designs, study.DesignsAtOnce))
        {
            running.Enqueue(tasks.StartNew(() => study.Run(chunk), cancel));
            if (running.Count >= threads * ChunksInHandForEachThread)
            {
                foreach (var outcome in running.Dequeue().GetAwaiter().GetResult())
                {
                    yield return outcome;
                }
            }
        }

        foreach (var outcome in running.SelectMany(task => task.GetAwaiter().GetResult()))
        {
            yield return outcome;
        }
    }

    private static IEnumerable<List<Design>> GrowingChunks(IEnumerable<Design> designs, int greatestSize)
    {
        var size = Math.Min(FirstChunkSize, greatestSize);
        var chunk = new List<Design>(size);
        foreach (var design in designs)
        {
            chunk.Add(design);
            if (chunk.Count == size)
            {
                yield return chunk;
                size = Math.Min(size + (size / 2), greatestSize);
                chunk = new List<Design>(size);
            }
        }

        if (chunk.Count > 0)
        {
            yield return chunk;
        }
    }
}
