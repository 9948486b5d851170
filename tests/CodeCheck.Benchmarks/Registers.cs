using System.Globalization;
using System.Text.Json;

namespace CodeCheck.Benchmarks;

/// <summary>Seeded CSV registers for timing the whole program. They use only inputs that every release reads.</summary>
internal static class Registers
{
    private static readonly string[] Editions = ["2001", "2009", "2018-A1", "2018-A2"];

    /// <summary>Varied sleepers, spread over the four editions.</summary>
    public static void WriteSleepers(TextWriter output, int count)
    {
        output.WriteLine($"id,edition,{string.Join(',', Sleeper.Headings)}");
        foreach (var (index, sleeper) in Sleeper.Varied(count).Index())
        {
            var edition = Editions[index % Editions.Length];
            output.WriteLine($"S{index + 1},{edition},{string.Join(',', sleeper.Cells())}");
        }
    }

    /// <summary>Every kind of member and every edition, shuffled.</summary>
    public static void WriteMixed(TextWriter output, int count)
    {
        var patterns = ReadPatterns();
        var inputs = patterns.SelectMany(pattern => pattern.Fixed.Keys.Concat(pattern.Varied.Keys));
        var headings = inputs.Prepend("edition").Prepend("id").Distinct().ToList();
        output.WriteLine(string.Join(',', headings));

        var random = new Random(3600);
        for (var row = 1; row <= count; row++)
        {
            var cells = Vary(patterns[random.Next(patterns.Length)], random);
            cells["id"] = $"M{row}";
            output.WriteLine(string.Join(',', headings.Select(cells.GetValueOrDefault)));
        }
    }

    private static Dictionary<string, string> Vary(Pattern pattern, Random random)
    {
        var cells = new Dictionary<string, string>(pattern.Fixed);
        foreach (var (name, typical) in pattern.Varied)
        {
            var factor = 0.7 + (0.7 * random.NextDouble());
            cells[name] = (typical * factor).ToString("0.###", CultureInfo.InvariantCulture);
        }

        if (pattern.HasEditions)
        {
            cells["edition"] = Editions[random.Next(Editions.Length)];
        }

        return cells;
    }

    private static Pattern[] ReadPatterns()
    {
        using var json = typeof(Registers).Assembly.GetManifestResourceStream("members.json")!;
        return JsonSerializer.Deserialize<Pattern[]>(json, JsonSerializerOptions.Web)!;
    }

    /// <summary>A typical member. Each design scales its varied inputs by a factor of their own.</summary>
    internal sealed record Pattern(
        bool HasEditions,
        Dictionary<string, double> Varied,
        Dictionary<string, string> Fixed
    );
}
