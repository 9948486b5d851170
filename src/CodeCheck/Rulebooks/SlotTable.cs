using CodeCheck.Formulas;

namespace CodeCheck.Rulebooks;

/// <summary>A ruleset's names. A value hides an input of the same name, which is then <c>input.name</c>.</summary>
internal sealed class SlotTable : IScope
{
    public const string InputPrefix = "input.";

    private readonly List<Slot> slots = [];
    private readonly Dictionary<string, Slot> byName = [];
    private readonly Dictionary<string, Slot> tables = [];
    private readonly int[] partsStart;

    /// <summary>Each input's slot has the input's own index.</summary>
    public SlotTable(MemberType member)
    {
        foreach (var input in member.Inputs)
        {
            AddInput(input);
        }

        partsStart = new int[member.Inputs.Count];
        foreach (var input in member.Inputs.Where(input => input.Kind == Kind.Bars))
        {
            AddParts(input);
        }
    }

    public int Count => slots.Count;

    public IEnumerable<Slot> Values => slots.Where(slot => slot.IsValue);

    public IEnumerable<Slot> Tables => tables.Values;

    public IEnumerable<string> KnownNames =>
        byName.Keys.Where(name => !name.StartsWith(InputPrefix, StringComparison.Ordinal)).Concat(OfferedTables.Keys);

    /// <summary>The editions' tables. One gets a slot only when a formula uses it.</summary>
    public Dictionary<string, (TableProvision Provision, Edition Edition)> OfferedTables { get; } = [];

    public Slot this[int index] => slots[index];

    public Slot? Named(string name) => byName.GetValueOrDefault(name);

    public Slot AddValue(string name) =>
        Named(name) is { IsValue: true } known ? known : Add(new Slot(slots.Count, name));

    /// <summary>Puts an input's value, and those of its parts, into a frame's slots.</summary>
    public void SetInput(Value[] values, InputSpec input, Value value)
    {
        values[input.Index] = value;
        if (input.Kind == Kind.Bars)
        {
            var parts = values.AsSpan(partsStart[input.Index], Bars.PartNames.Count);
            parts.Fill(value);
            (value.Object as Bars)?.PartValues(parts);
        }
    }

    public Binding? Find(string name) =>
        Named(name) is { } slot ? new Binding(slot.Index, slot.Type, slot.Input?.Name, slot.Unit) : null;

    public (Table Table, int Slot)? FindTable(string name)
    {
        if (!OfferedTables.TryGetValue(name, out var table))
        {
            return null;
        }

        if (!tables.TryGetValue(name, out var slot))
        {
            slot = new Slot(slots.Count, name) { Table = table, Title = table.Provision.Title };
            slots.Add(slot);
            tables[name] = slot;
        }

        return (table.Provision.Cited, slot.Index);
    }

    private void AddInput(InputSpec input)
    {
        var slot = new Slot(slots.Count, input.Name)
        {
            Input = input,
            Type = input.Type,
            Unit = input.Unit,
            Symbol = input.Symbol,
            Title = input.Title,
        };
        byName[InputPrefix + input.Name] = Add(slot);
    }

    private void AddParts(InputSpec input)
    {
        partsStart[input.Index] = slots.Count;
        foreach (var part in Bars.PartNames)
        {
            var type = part switch
            {
                "count" => FormulaType.Plain,
                "grade" => new FormulaType(Kind.Word, Words: input.Choices),
                _ => FormulaType.Of(Dimension.OfLength),
            };
            var slot = new Slot(slots.Count, $"{input.Name}.{part}")
            {
                Input = input,
                Type = type,
                Unit = Unit.UsualFor(type.Dimension),
                Title = $"{input.Title}: {part}",
            };
            Add(slot);
        }
    }

    private Slot Add(Slot slot)
    {
        slots.Add(slot);
        byName[slot.Name] = slot;
        return slot;
    }
}
