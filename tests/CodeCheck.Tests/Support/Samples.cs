using System.Globalization;
using CodeCheck.Formats;
using Newtonsoft.Json.Linq;

namespace CodeCheck.Tests.Support;

/// <summary>Designs to vary, and one checker for all the tests.</summary>
internal static class Samples
{
    public static Checker Checker { get; } = Checker.Load();

    public static string[] ConcreteEditions { get; } =
    ["AS3600-2001", "AS3600-2009", "AS3600-2018-A1", "AS3600-2018-A2"];

    /// <summary>A member's own example, which passes.</summary>
    public static Design Of(string member) =>
        Checker
            .Rulebook.Member(member)
            .Example.Aggregate(new Design(member), (design, entry) => design.Set(entry.Key, entry.Value.Scalar!));

    /// <summary>The example beam, with its 4N20 given by role and no other bars.</summary>
    public static Design BeamByRole() =>
        Of("beam").Without("bottom_bars", "top_bars", "cover").Set("bars", "4N20").Set("effective_depth", 440);

    /// <summary>The design with each of "name=value; name=value" set. An empty value takes the input away.</summary>
    public static Design With(this Design design, string inputs)
    {
        foreach (var input in inputs.Split(';', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries))
        {
            var parts = input.Split('=', 2);
            design.Set(parts[0], parts[1]);
        }

        return design;
    }

    public static string[] Subjects(this IEnumerable<Concern> concerns) => [.. concerns.Select(each => each.About)];

    public static Design From(string exampleFile, string id) =>
        DesignFiles
            .Read(Repository.Example(exampleFile))
            .Single(design => design.Fields.Exists(field => field is { Heading.Text: "id" } && field.Text == id));

    /// <summary>The passing sleeper of examples/wall.json, with these JSON properties merged in.</summary>
    public static string Wall(string changes = "")
    {
        var wall = JObject.Parse(File.ReadAllText(Repository.Example("wall.json")));
        wall.Merge(
            JObject.Parse($"{{{changes}}}"),
            new JsonMergeSettings { MergeNullValueHandling = MergeNullValueHandling.Merge }
        );
        return wall.ToString(Newtonsoft.Json.Formatting.None);
    }

    public static CheckResult Check(this Design design, params string[] editions) => Checker.Check(design, editions);

    public static Design Without(this Design design, params string[] names) =>
        names.Aggregate(design, (kept, name) => kept.Set(name, ""));

    public static double Value(this CheckResult result, string name) => result.Values[name].Value;

    public static Finding Finding(this CheckResult result, string check) =>
        result.Findings.Single(finding => finding.Check == check);

    public static JToken Finding(this JToken result, string check) =>
        result["findings"]!.Single(finding => (string?)finding["check"] == check);

    public static string[] ChecksThat(this CheckResult result, Status status) =>
        [
            .. result
                .Findings.Where(finding => finding.Status == status)
                .Select(finding => finding.Check)
                .Order(StringComparer.Ordinal),
        ];

    /// <param name="figures">As "dn=133 Mu=302".</param>
    public static void AssertFigures(string figures, CheckResult result, double tolerance) =>
        Assert.All(figures.Split(' ', StringSplitOptions.RemoveEmptyEntries).Select(pair => pair.Split('=')), pair =>
            AssertClose(double.Parse(pair[1], CultureInfo.InvariantCulture), result.Value(pair[0]), tolerance, pair[0])
        );

    public static void AssertClose(double expected, double actual, double tolerance, string what = "") =>
        Assert.True(
            Math.Abs(actual - expected) <= tolerance * Math.Abs(expected),
            $"{what}: expected {expected} to within {tolerance:P2}, but got {actual}"
        );
}
