using CodeCheck.Formulas;

namespace CodeCheck.Rulebooks;

/// <summary>The grades and meshes that one ruleset's tables know.</summary>
internal sealed class BarCatalogue
{
    private readonly List<string> grades = [];
    private readonly Dictionary<string, BarGroup> meshes = [];

    public BarCatalogue(MemberType member, SlotTable slots, LinkFaults faults)
    {
        foreach (var name in member.BarTables["grades"].Texts())
        {
            var rows = slots.FindTable(name)?.Table.Rows ?? [];
            grades.AddRange(rows.Select(row => row[0].Object).OfType<string>());
        }

        foreach (var name in member.BarTables["meshes"].Texts())
        {
            if (slots.FindTable(name) is var (table, slot))
            {
                AddMeshes(table, slot, slots.OfferedTables[name].Provision.File.Place, faults);
            }
        }
    }

    /// <summary>Why the tables cannot say what these bars are; null if they can.</summary>
    public string? FaultIn(InputSpec input, Bars bars)
    {
        foreach (var group in bars.Groups)
        {
            if (group.Mesh is not null && MeshFault(input, group) is { } fault)
            {
                return fault;
            }

            if (group.Mesh is null && input.IsLookedUp && !grades.Contains(group.Grade))
            {
                return BarsParser.UnknownGrade(group.Grade, grades);
            }
        }

        return null;
    }

    /// <summary>The bars, with the wires of each mesh filled in.</summary>
    public Value WithWires(Bars bars)
    {
        if (Array.TrueForAll(bars.Groups, group => group.Mesh is null))
        {
            return new Value(0, bars);
        }

        var groups = new BarGroup[bars.Groups.Length];
        for (var i = 0; i < groups.Length; i++)
        {
            var group = bars.Groups[i];
            var wires = group.Mesh is null ? group : meshes.GetValueOrDefault(group.Mesh);
            if (wires is null || wires.Spacing.HasValue == group.Count.HasValue)
            {
                return Gap.Broken($"no table of meshes describes {group}");
            }

            groups[i] = wires with { Count = group.Count };
        }

        return new Value(0, new Bars(groups));
    }

    private static int ColumnOf(Table table, string name, FormulaType type)
    {
        var index = table.IndexOf(name);
        return index >= 0 && table.Columns[index].Type.Merge(type) is not null ? index : -1;
    }

    private string? MeshFault(InputSpec input, BarGroup group)
    {
        if (!meshes.TryGetValue(group.Mesh!, out var wires))
        {
            var known = string.Join(", ", meshes.Keys);
            return $"{BarsParser.NotUnderstood(input, group.ToString())} The meshes that are known are {known}.";
        }

        if (wires.Spacing is null && group.Count is null)
        {
            return $"Say how many wires {group.Mesh} has, as 3-{group.Mesh}.";
        }

        return wires.Spacing is not null && group.Count is not null ? $"Write {group.Mesh} with no count." : null;
    }

    private void AddMeshes(Table table, int slot, Place place, LinkFaults faults)
    {
        var length = FormulaType.Of(Dimension.OfLength);
        var grade = ColumnOf(table, "grade", new FormulaType(Kind.Word, Words: []));
        var diameter = ColumnOf(table, "diameter", length);
        var spacing = ColumnOf(table, "spacing", length);
        var area = ColumnOf(table, "area", FormulaType.Of(Dimension.OfArea));
        if (grade < 0 || diameter < 0 || spacing < 0 || area < 0)
        {
            const string Columns = "grade, diameter (mm), spacing (mm) and area (mm2)";
            faults.Add(place, $"After its names, a table of meshes needs the columns {Columns}.");
            return;
        }

        foreach (var row in table.Rows)
        {
            var hasSizes = row[diameter].Number > 0 && row[area].Number > 0;
            var hasSpacing = row[spacing].IsGap || row[spacing].Number > 0;
            if (row[0].Object is not string name || row[grade].Object is not string letter || !hasSizes || !hasSpacing)
            {
                faults.Add(place, "Each mesh needs a name and a grade, and its sizes must be more than 0.");
                return;
            }

            var cells = table.Columns.Select((column, i) => $"{column.Name} {column.Show(row[i])}");
            var note = $"{table.Citation}, row {string.Join(", ", cells)}";
            double? centres = row[spacing].IsGap ? null : row[spacing].Number;
            var wires = new BarGroup(null, letter, row[diameter].Number, centres)
            {
                Mesh = name.ToUpperInvariant(),
                Row = new MeshRow(row[area].Number, slot, note),
            };
            meshes.TryAdd(wires.Mesh, wires);
        }
    }
}
