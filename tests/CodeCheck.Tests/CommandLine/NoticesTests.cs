using CodeCheck.Tests.Support;
using Newtonsoft.Json.Linq;

namespace CodeCheck.Tests.CommandLine;

public class NoticesTests
{
    private static readonly string Notices = Tool.Run("notices").Output;

    [Fact]
    public void Notices_EveryPackageThatShips_IsNamedWithItsVersion()
    {
        var manifest = File.ReadAllText(Path.Combine(AppContext.BaseDirectory, "CodeCheck.Cli.deps.json"));
        var libraries = (JObject)JObject.Parse(manifest)["libraries"]!;
        var shipped = libraries
            .Properties()
            .Where(library => (string?)library.Value["type"] == "package")
            .Select(library => library.Name.Replace('/', ' '))
            .ToList();

        var missing = shipped.Except(Notices.Split('\n')).ToList();

        Assert.Contains(shipped, package => package.StartsWith("NRules", StringComparison.Ordinal));
        Assert.True(missing.Count == 0, $"Add to THIRD-PARTY-NOTICES.txt: {string.Join(", ", missing)}.");
    }

    [Fact]
    public void Notices_EveryLicenceThatIsNamed_HasItsText()
    {
        var lines = Notices.Split('\n');
        var named = lines.Where(line => line.StartsWith("  Licence: ", StringComparison.Ordinal));

        var licences = named.Select(line => line.Split(' ')[^1]).ToHashSet();

        Assert.Contains("MIT", licences);
        Assert.Subset(lines.ToHashSet(), licences);
    }

    [Fact]
    public void Notices_TheSheetsFont_HasItsCopyrightAndLicence()
    {
        Assert.Contains("The STIX Fonts Project Authors", Notices);
        Assert.Contains("SIL OPEN FONT LICENSE Version 1.1", Notices);
    }

    [Fact]
    public void Notices_TheRuntime_IsThatOfThisBuild() =>
        Assert.Contains($"The .NET {Environment.Version.Major} runtime", Notices);
}
