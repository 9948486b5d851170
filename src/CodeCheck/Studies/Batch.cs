namespace CodeCheck.Studies;

/// <summary>Runs a study over any number of designs on several threads, giving the outcomes in the input's order and holding few at once.</summary>
internal static class Batch
{
    // Small enough that results die young, and large enough that handing them over costs little.
    private const int ChunkSize = 8;

    public static IEnumerable<Outcome> Run(
        Study study,
        IEnumerable<Design> designs,
        int threads,
        CancellationToken cancel
    )
    {
        Outcome[] RunChunk(Design[] chunk) => Array.ConvertAll(chunk, design =>
            {
                cancel.ThrowIfCancellationRequested();
                return study.Run(design);
            });

        var scheduler = new ConcurrentExclusiveSchedulerPair(TaskScheduler.Default, threads).ConcurrentScheduler;
        var running = new Queue<Task<Outcome[]>>();
        using var chunks = designs.Chunk(ChunkSize).GetEnumerator();
        var hasMore = true;
        while (hasMore || running.Count > 0)
        {
            while (hasMore && running.Count < threads * 3 && (hasMore = chunks.MoveNext()))
            {
                var chunk = chunks.Current;
                running.Enqueue(
                    Task.Factory.StartNew(() => RunChunk(chunk), cancel, TaskCreationOptions.None, scheduler)
                );
            }

            foreach (var outcome in running.TryDequeue(out var next) ? next.GetAwaiter().GetResult() : [])
            {
                yield return outcome;
            }
        }
    }
}
