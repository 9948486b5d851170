using System.Runtime.InteropServices;

namespace CodeCheck.Studies;

/// <summary>How often each thing has turned up.</summary>
internal sealed class Counter<TKey>
    where TKey : notnull
{
    private readonly Dictionary<TKey, int> counts = [];

    /// <summary>In the order in which they first turned up.</summary>
    public IEnumerable<(TKey Key, int Count)> Entries => counts.Select(entry => (entry.Key, entry.Value));

    public IEnumerable<(TKey Key, int Count)> CommonestFirst => Entries.OrderByDescending(entry => entry.Count);

    public int this[TKey key] => counts.GetValueOrDefault(key);

    public void Add(TKey key) => CollectionsMarshal.GetValueRefOrAddDefault(counts, key, out _)++;

    public void AddEach(IEnumerable<TKey> keys)
    {
        foreach (var key in keys)
        {
            Add(key);
        }
    }
}
