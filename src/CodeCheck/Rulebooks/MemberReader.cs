using CodeCheck.Formulas;

namespace CodeCheck.Rulebooks;

/// <summary>Reads a member type's declaration.</summary>
internal static class MemberReader
{
    public const int MostInputs = 200;

    /// <summary>Keys that any design may have, which no input can take as its name.</summary>
    public static IReadOnlyList<string> ReservedNames { get; } =
    ["id", "title", "member", "edition", "date", "claimed", "waivers"];

    /// <param name="sharedInputs">The files under <c>rules/members/shared</c>, by name.</param>
    public static MemberType Read(
        RuleFile file,
        IReadOnlyDictionary<string, RuleFile> sharedInputs,
        Faults faults,
        Func<RuleFile, bool> checkSchema
    )
    {
        var json = JsonNode.Load(file, "member", faults, checkSchema(file));
        if (json["format"].Number > Pack.Format)
        {
            json["format"]
                .Fault($"This file is in a later format than this version reads ({Pack.Format}). Update CodeCheck.");
        }

        var included = new List<JsonNode>();
        foreach (var name in json["include"].Texts())
        {
            if (sharedInputs.TryGetValue(name, out var shared))
            {
                included.Add(JsonNode.Load(shared, "inputs", faults, checkSchema(shared)));
            }
            else
            {
                var suggestion = Spelling.Suggest(name, sharedInputs.Keys);
                json["include"].Fault($"There is no file rules/members/shared/{name}.json.{suggestion}");
            }
        }

        var inputs = new List<InputSpec>();
        foreach (var declaring in included.Prepend(json))
        {
            foreach (var input in declaring["inputs"].Items())
            {
                Add(input, inputs);
            }
        }

        return new MemberType(json, included, inputs);
    }

    private static void Add(JsonNode json, List<InputSpec> inputs)
    {
        if (json["name"].Text is not { } name)
        {
            return;
        }

        if (inputs.Count >= MostInputs)
        {
            json["name"].Fault($"A member may have {MostInputs} inputs at most.");
            return;
        }

        var isReserved = ReservedNames.Contains(Spelling.Fold(name)) || FormulaParser.IsKeyword(name);
        if (isReserved || inputs.Exists(other => other.Name == name))
        {
            json["name"].Fault($"The name '{name}' is already taken.");
            return;
        }

        var input = ReadInput(json, name, inputs.Count);
        inputs.Add(input);
        if (HasItsLimits(input))
        {
            ReadDefault(input);
        }
    }

    private static bool HasItsLimits(InputSpec input)
    {
        if (input.Choices.Count > 0)
        {
            return true;
        }

        var hasRange = input.Source["range"].Exists && input.Least < input.Greatest;
        if (input.Kind is Kind.Number or Kind.Bars && !hasRange)
        {
            input.Source.Fault(
                $"'{input.Name}' needs a plausible \"range\": [least, greatest], which catches slips of unit."
            );
            return false;
        }

        if (input.Kind is Kind.Word or Kind.Bars)
        {
            input.Source.Fault($"'{input.Name}' needs its \"choices\".");
            return false;
        }

        return true;
    }

    private static void ReadDefault(InputSpec input)
    {
        if (input.DefaultText is not { } text)
        {
            return;
        }

        input.Default = InputParser.Parse(input, text, null, Commas.Thousands, out var fault);
        if (fault is not null)
        {
            input.Source["default"].Fault($"The default cannot be used: {fault}");
        }
    }

    private static Dictionary<string, string> ReadSpellings(JsonNode json, List<string> choices)
    {
        var spellings = new Dictionary<string, string>();
        foreach (var choice in choices)
        {
            spellings[Spelling.Fold(choice)] = choice;
        }

        foreach (var (spelling, meant) in json.Entries())
        {
            var choice = meant.Scalar ?? "";
            spellings[Spelling.Fold(spelling)] = choice;
            if (!choices.Contains(choice))
            {
                meant.Fault($"This is not one of the choices: {string.Join(", ", choices)}.");
            }
        }

        return spellings;
    }

    private static InputSpec ReadInput(JsonNode json, string name, int index)
    {
        var kind = json["type"].Text switch
        {
            "choice" => Kind.Word,
            "yes-no" => Kind.YesNo,
            "bars" => Kind.Bars,
            _ => Kind.Number,
        };
        var choices = json["choices"].Texts();
        var limits = json["range"].Exists ? json["range"].Texts() : choices;
        var range = limits.ConvertAll(limit => Numbers.TryParse(limit, out var number) ? number : 0);
        var spellings = ReadSpellings(json["spellings"], choices);
        return new InputSpec
        {
            Index = index,
            Source = json,
            Name = name,
            Title = json["title"].Text ?? name,
            Help = json["help"].Text ?? "",
            Group = json["group"].Text ?? "Inputs",
            Symbol = json["symbol"].Text ?? name,
            Kind = kind,
            Unit = json["unit"].AsUnit() ?? Unit.None,
            Least = range.Count > 0 ? range[0] : 0,
            Greatest = range.Count > 0 ? range[^1] : 0,
            LeastAboveZero = json["least_above_zero"].Number ?? 0,
            IsWhole = json["whole"].IsTrue,
            Choices = choices,
            ChoiceSpellings = spellings,
            Form = json["form"].Text,
            Prefixes = json["prefixes"].Texts(),
            Aliases = json["aliases"].Texts(),
            Confusable = json["confusable"].Texts(),
            BlankWords = json["blank_words"].Texts().ConvertAll(Spelling.Fold),
            DefaultText = json["default"].Scalar,
            IsOptional = json["optional"].IsTrue || json["assumed"].Exists,
            Assumed = json["assumed"].Text,
            IsSafeLow = json["safe"].Text is { } end ? end == "low" : null,
        };
    }
}
