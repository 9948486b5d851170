using System.Text.RegularExpressions;
using CodeCheck.Formulas;
using CodeCheck.Rulebooks;
using Newtonsoft.Json;
using Newtonsoft.Json.Linq;

namespace CodeCheck.Authoring;

/// <summary>
/// Starts a user's draft pack, and copies clauses and tables into it for editing. It never overwrites their work.
/// </summary>
internal static partial class PackStarter
{
    /// <param name="extends">Null for a pack that already exists, or that starts a standard of its own.</param>
    /// <returns>The files that were written.</returns>
    /// <exception cref="CodeCheckException">Something named is not known, or is already there.</exception>
    public static List<string> Start(
        Rulebook rulebook,
        string directory,
        string id,
        string? extends,
        IReadOnlyList<string> copies
    )
    {
        RefuseBadId(id);
        var packFile = Path.Combine(directory, "rules", id, "pack.json");
        var existing = FindPack(rulebook, id);
        var isTaken = existing is not null || File.Exists(packFile);
        var addsToOwnPack = existing is not null && File.Exists(packFile) && copies.Count > 0;
        if (isTaken && !addsToOwnPack)
        {
            throw new CodeCheckException(
                $"There is already a pack {existing?.Id ?? id}. Choose a new id; "
                    + "or, for a pack of your own, add --copy to bring a clause or table into it."
            );
        }

        var parent = existing?.Parent;
        if (parent is null && extends is not null)
        {
            parent = rulebook.Editions.One(extends);
        }

        var files = FindProvisions(rulebook, parent, copies)
            .ToDictionary(
                provision => Path.Combine(directory, provision.File.Parts[0], id, provision.File.Parts[^1]),
                Copy
            );
        if (files.Keys.FirstOrDefault(File.Exists) is { } taken)
        {
            throw new CodeCheckException(
                $"{taken} is already there, and is left as it is. Delete it to copy it afresh."
            );
        }

        if (existing is null)
        {
            files[packFile] = Describe(id, parent);
        }

        foreach (var schema in SchemaCheck.Files)
        {
            Write(Path.Combine([directory, .. schema.Parts]), schema.ReadText());
        }

        Directory.CreateDirectory(Path.Combine(directory, "tables", id));
        foreach (var (path, text) in files)
        {
            Write(path, text);
        }

        return [.. files.Keys.OrderBy(path => path != packFile)];
    }

    private static void RefuseBadId(string id)
    {
        var isReserved = EditionChooser.IsReserved(id) || Spelling.Fold(id) is "members" or "schema";
        if (isReserved || !IdPattern().IsMatch(id))
        {
            throw new CodeCheckException(
                $"{Spelling.Quote(id)} cannot be a pack's id. "
                    + "Use letters, digits, dots and hyphens, as in AS3600-2018-A3."
            );
        }
    }

    private static Pack? FindPack(Rulebook rulebook, string id) =>
        rulebook.Packs.FirstOrDefault(pack => Spelling.Fold(pack.Id) == Spelling.Fold(id))
        ?? rulebook.Editions.ShippedAs(id);

    private static List<Provision> FindProvisions(Rulebook rulebook, Pack? parent, IReadOnlyList<string> names)
    {
        if (names.Count == 0)
        {
            return [];
        }

        if (parent is null)
        {
            throw new CodeCheckException("--copy takes from the pack that this one extends. Name that with --extends.");
        }

        return [.. names.SelectMany(rulebook.EditionOf(parent).Search).Distinct()];
    }

    private static string Describe(string id, Pack? parent)
    {
        var json = new JObject
        {
            ["$schema"] = "../schema/pack.schema.json",
            ["format"] = Pack.Format,
            ["title"] = parent is null ? id : $"Draft amendment to {parent.Id}",
        };
        json[parent is null ? "standard" : "extends"] = parent?.Id ?? id;
        return json.ToString(Formatting.Indented) + "\n";
    }

    // A later pack may have renumbered the clause or replaced its examples, and what is about to be edited has earned
    // no confidence yet.
    private static string Copy(Provision provision)
    {
        if (provision is not Clause clause)
        {
            return provision.File.ReadText();
        }

        var json = (JObject)clause.Source.Token!.DeepClone();
        var hasLaterExamples = clause.Examples.Count > 0 && clause.Examples[0].Source.File != clause.File;
        if (hasLaterExamples)
        {
            json["examples"] = new JArray(clause.Examples.Select(example => example.Source.Token));
        }

        var text = JToken.DeepEquals(json, clause.Source.Token)
            ? clause.File.ReadText()
            : json.ToString(Formatting.Indented) + "\n";
        return NumberOrConfidence()
            .Replace(text, entry =>
            {
                var value = entry.Groups["key"].Value == "clause" ? clause.Number : Confidence.Unconfirmed;
                return entry.Groups["lead"].Value + JsonConvert.ToString(value);
            });
    }

    private static void Write(string path, string text)
    {
        Directory.CreateDirectory(Path.GetDirectoryName(path)!);
        File.WriteAllText(path, text);
    }

    [GeneratedRegex(@"^[A-Za-z0-9][A-Za-z0-9._-]{0,58}[A-Za-z0-9]\z")]
    private static partial Regex IdPattern();

    [GeneratedRegex("""(?<lead>"(?<key>clause|confidence)"\s*:\s*)"[^"]*["]""")]
    private static partial Regex NumberOrConfidence();
}
