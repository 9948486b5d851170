namespace CodeCheck.Studies;

/// <summary>Runs a study over any number of designs on several threads, in chunks, of which few are held.</summary>
internal static class Batch
{
    // Chunks start small, so that a short batch uses every core too.
    private const int FirstChunkSize = 8;
    private const int ChunksInHandForEachThread = 2;

    /// <summary>What <paramref name="finish"/> makes of each chunk's outcomes, in the input's order.</summary>
    /// <param name="finish">It runs on the thread that checked the chunk.</param>
    public static IEnumerable<T> Run<T>(
        Study study,
        IEnumerable<Design> designs,
        Func<IReadOnlyList<Outcome>, T> finish,
        int threads,
        CancellationToken cancel
    )
    {
        var scheduler = new ConcurrentExclusiveSchedulerPair(TaskScheduler.Default, threads).ConcurrentScheduler;
        var tasks = new TaskFactory(cancel, TaskCreationOptions.None, TaskContinuationOptions.None, scheduler);
        var running = new Queue<Task<T>>();
        foreach (var chunk in GrowingChunks(designs, study))
        {
            running.Enqueue(tasks.StartNew(() => finish(study.Run(chunk)), cancel));
            if (running.Count >= threads * ChunksInHandForEachThread)
            {
                yield return running.Dequeue().GetAwaiter().GetResult();
            }
        }

        while (running.Count > 0)
        {
            yield return running.Dequeue().GetAwaiter().GetResult();
        }
    }

    private static IEnumerable<List<Design>> GrowingChunks(IEnumerable<Design> designs, Study study)
    {
        var size = Math.Min(FirstChunkSize, study.DesignsAtOnce);
        var chunk = new List<Design>(size);
        var runs = 0;
        foreach (var design in designs)
        {
            var weight = study.Context.RunsOf(design);
            chunk.Add(design);
            runs += weight;

            // It closes before another such design would overfill it.
            if (runs + weight > size)
            {
                yield return chunk;
                runs = 0;
                size = Math.Min(size + (size / 2), study.DesignsAtOnce);
                chunk = new List<Design>(size);
            }
        }

        if (chunk.Count > 0)
        {
            yield return chunk;
        }
    }
}
