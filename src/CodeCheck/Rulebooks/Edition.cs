using CodeCheck.Formulas;

namespace CodeCheck.Rulebooks;

/// <summary>A pack laid over those that it extends: every clause and table that is in force.</summary>
internal sealed class Edition
{
    private readonly Dictionary<string, Provision> provisions;
    private readonly Dictionary<string, Step> glossary;
    private readonly Faults faults;

    public Edition(Pack pack, Edition? parent, Faults faults, bool checkSchemas)
    {
        (Pack, this.faults) = (pack, faults);
        provisions = new(parent?.provisions ?? []);
        glossary = new(parent?.glossary ?? []);
        Withdrawn = [.. parent?.Withdrawn ?? []];
        Unreadable = [.. parent?.Unreadable ?? []];

        pack.Source["withdraw"].List(Withdraw);
        var own = new HashSet<string>();
        foreach (var file in pack.Files)
        {
            if (!own.Add(file.Stem))
            {
                faults.Add(file.Place, $"The pack has two clauses or tables named '{file.Stem}'. Rename one.");
            }
            else if ((file.IsTable ? (Provision?)ReadTable(file) : ReadClause(file, checkSchemas)) is { } provision)
            {
                provisions[file.Stem] = provision;
            }
            else
            {
                Unreadable.Add(file.Stem);
            }
        }

        Amend("tables", (provision, _) => provision);
        Amend("renumber", (provision, number) => provision with { Number = number.Scalar ?? provision.Number });
        Amend("confidence", (provision, confidence) =>
            provision with
            {
                Confidence = confidence.Text ?? provision.Confidence,
                VerifiedBy = null,
            }
        );
        Amend("verified", (provision, by) =>
            provision with
            {
                Confidence = Confidence.Verified,
                VerifiedBy = $"{by["by"].Text}, {by["on"].Text}",
            }
        );
        Amend("examples", (provision, examples) =>
            provision is Clause clause ? clause with { Examples = ClauseReader.ReadExamples(examples) } : provision
        );

        var ordered = provisions.Values.OrderBy(provision => provision.Key, StringComparer.Ordinal).ToList();
        Clauses = [.. ordered.OfType<Clause>()];
        Tables = [.. ordered.OfType<TableProvision>()];
    }

    public Pack Pack { get; }

    public IReadOnlyList<Clause> Clauses { get; }

    public IReadOnlyList<TableProvision> Tables { get; }

    public IEnumerable<Provision> Provisions => Clauses.Concat<Provision>(Tables);

    /// <summary>What was withdrawn and where, to explain a name that is no longer defined.</summary>
    public List<Withdrawal> Withdrawn { get; }

    /// <summary>Files whose faults are already reported, so that what needs them is not blamed too.</summary>
    public HashSet<string> Unreadable { get; }

    /// <summary>A value's title, symbol and unit are written once, and hold for later clauses that define it.</summary>
    public Step Described(Step step) =>
        glossary.TryGetValue(step.Name, out var known)
            ? step with
            {
                Unit = step.Unit ?? known.Unit,
                Symbol = step.Symbol ?? known.Symbol,
                Title = step.Title ?? known.Title,
            }
            : step;

    public IEnumerable<TableProvision> TablesNamedBy(Clause clause) =>
        Tables.Where(table =>
            clause
                .Formulas.SelectMany(formula => formula.Expr.Names())
                .Any(name => name.Name.StartsWith(table.Key + ".", StringComparison.Ordinal))
        );

    /// <summary>The clauses and tables that a file name or a number means.</summary>
    /// <exception cref="CodeCheckException">It means none.</exception>
    public List<Provision> Search(string name)
    {
        static string Bare(string number) =>
            number.Trim().ToUpperInvariant().Replace("TABLE", "").Replace("CLAUSE", "").Trim();

        var stem = Spelling.Fold(
            name.EndsWith(".json", StringComparison.Ordinal) || name.EndsWith(".csv", StringComparison.Ordinal)
                ? Path.GetFileNameWithoutExtension(name)
                : name
        );
        var found = provisions.TryGetValue(name, out var exact)
            ? [exact]
            : Provisions
                .Where(provision => Spelling.Fold(provision.Key) == stem || Bare(provision.Number) == Bare(name))
                .ToList();
        return found.Count > 0
            ? found
            : throw new CodeCheckException(
                $"{Pack.Id} has no clause or table {Spelling.Quote(name)}.{Spelling.Suggest(name, provisions.Keys)} 'codecheck rules show {Pack.Id}' lists them."
            );
    }

    private Provision? Withdraw(JsonNode key)
    {
        var provision = Find(key.Text ?? "", key);
        if (provision is not null)
        {
            provisions.Remove(provision.Key);
            Withdrawn.Add(new Withdrawal(provision, key.Place));
        }

        return provision;
    }

    private Clause? ReadClause(RuleFile file, bool checkSchema)
    {
        if (ClauseReader.Read(file, Pack, faults, checkSchema) is not { } clause)
        {
            return null;
        }

        foreach (var step in clause.Steps)
        {
            glossary[step.Name] = Described(step);
        }

        return clause with
        {
            Repeats = clause.Repeats ?? (provisions.GetValueOrDefault(file.Stem) as Clause)?.Repeats,
        };
    }

    // New cells do not inherit the confidence that the old ones earned.
    private TableProvision? ReadTable(RuleFile file)
    {
        var about = Pack.Source["tables"][file.Stem];
        var replaced = provisions.GetValueOrDefault(file.Stem) as TableProvision;
        if (!about.Exists && replaced is null)
        {
            faults.Add(
                file.Place,
                $"This table is not described. Add \"{file.Stem}\" under \"tables\" in {Pack.Source.File.Path}, with its number, title and confidence."
            );
        }

        var keyCount = (int)
            Math.Clamp(about["keys"].Number ?? replaced?.Data.KeyCount ?? 1, 1, TableReader.MostColumns);
        try
        {
            return TableReader.Read(file.Stem, file.ReadText(), keyCount, file.Path, faults) is { } data
                ? new TableProvision(
                    file.Stem,
                    about["table"].Scalar ?? replaced?.Number ?? "",
                    about["title"].Text ?? replaced?.Title ?? file.Stem,
                    about["confidence"].Text ?? Confidence.Unconfirmed,
                    about["note"].Text,
                    Pack,
                    file,
                    data
                )
                : null;
        }
        catch (Exception fault) when (fault is IOException or UnauthorizedAccessException)
        {
            faults.Add(file.Place, $"This file cannot be read: {fault.Message}");
            return null;
        }
    }

    private void Amend(string section, Func<Provision, JsonNode, Provision> change)
    {
        foreach (var (key, json) in Pack.Source[section].Entries())
        {
            if (section == "tables" && !Pack.Files.Any(file => file.IsTable && file.Stem == key))
            {
                json.Fault($"There is no file tables/{Pack.Id}/{key}.csv for this entry.");
            }
            else if (Find(key, json) is { } provision)
            {
                provisions[key] = change(provision, json);
            }
        }
    }

    private Provision? Find(string key, JsonNode at)
    {
        if (!provisions.TryGetValue(key, out var provision) && !Unreadable.Contains(key))
        {
            var numbered = provisions.Values.FirstOrDefault(known => known.Number == key);
            at.Fault(
                $"No clause or table has the file name {Spelling.Quote(key)}."
                    + (numbered is null ? Spelling.Suggest(key, provisions.Keys) : $" Did you mean '{numbered.Key}'?")
            );
        }

        return provision;
    }
}

internal sealed record Withdrawal(Provision Provision, Place Place);
