using System.Runtime.CompilerServices;
using CodeCheck.Engine;
using CodeCheck.Formulas;
using CodeCheck.Rulebooks;

namespace CodeCheck.Studies;

/// <summary>A design's runs under two editions, lined up by name. All of the checks that differ share it.</summary>
internal sealed class RunPair
{
    // For each later ruleset and each earlier one: the values that both have, with the same name and type.
    private static readonly ConditionalWeakTable<Ruleset, ConditionalWeakTable<Ruleset, Twin[]>> Twins = [];

    private readonly bool[] hasEarlier;

    public RunPair(Run before, Run after)
    {
        Before = before;
        After = after;
        Earlier = [.. after.Values];
        Later = [.. after.Values];
        hasEarlier = new bool[Later.Length];
        var twins = Twins.GetOrCreateValue(after.Ruleset).GetValue(before.Ruleset, old => TwinsOf(old, after.Ruleset));
        foreach (var twin in twins)
        {
            if (before.DefinitionOf(twin.Earlier) is not null)
            {
                Earlier[twin.Later] = before.Values[twin.Earlier];
                hasEarlier[twin.Later] = true;
            }
        }
    }

    public Run Before { get; }

    public Run After { get; }

    /// <summary>The later run's slots holding the earlier run's values, wherever it has them.</summary>
    public Value[] Earlier { get; }

    /// <summary>A copy of the later run's values, which may be changed for a moment.</summary>
    public Value[] Later { get; }

    /// <summary>Whether only the later edition works a slot out.</summary>
    public bool IsNovel(int slot) => After.Ruleset.Slots[slot].IsValue && !hasEarlier[slot];

    private static Twin[] TwinsOf(Ruleset earlier, Ruleset later)
    {
        var twins = new List<Twin>();
        foreach (var slot in later.Slots.Values)
        {
            if (earlier.Slots.Named(slot.Name) is { IsValue: true } twin && twin.Type.Merge(slot.Type) is not null)
            {
                twins.Add(new Twin(twin.Index, slot.Index));
            }
        }

        return [.. twins];
    }

    private readonly record struct Twin(int Earlier, int Later);
}
