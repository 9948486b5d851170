using CodeCheck.Tests.Support;
using Newtonsoft.Json.Linq;

namespace CodeCheck.Tests.Drainage;

/// <summary>
/// The commands on the drainage members. The limits were found by a separate calculation of the same formulas.
/// </summary>
public class DrainageStudyTests
{
    [Theory]
    [InlineData("basin-2", "Q_infiltration forebay_volume_min pit_area_min", "pit_perimeter_min", "", "")]
    [InlineData("pipe-750", "Le", "Ct Wg", "", "Wq Tc")]
    [InlineData("tank-8000", "p_wind", "", "axial_stress", "")]
    [InlineData("arch-crown-W80", "", "", "Ka", "")]
    public void Audit_ReportsFigures_FindsEachSlipAndItsSide(
        string id,
        string unsafeSlips,
        string safeSlips,
        string neutralSlips,
        string carried
    )
    {
        var run = Run("audit", id, "");

        string Names(string status, string? side = null) =>
            string.Join(
                ' ',
                run.Result["claims"]!
                    .Where(claim =>
                        (string?)claim["status"] == status && (side is null || (string?)claim["side"] == side)
                    )
                    .Select(claim => (string?)claim["name"])
            );

        Assert.Equal(
            [unsafeSlips, safeSlips, neutralSlips, carried],
            [Names("differs", "unsafe"), Names("differs", "safe"), Names("differs", "neutral"), Names("carried")]
        );
        Assert.Equal(unsafeSlips.Length > 0 ? 1 : 0, run.ExitCode);
    }

    [Fact]
    public void Audit_WindSpeedOfTheOtherEdition_NamesThatEdition()
    {
        var run = Run("audit", "tank-8000", "'wind_region': 'D', 'claimed': { 'V_R': 84 }");

        var claim = run.Result["claims"]!.Single(claim => (string?)claim["name"] == "V_R");
        Assert.Equal("differs", (string?)claim["status"]);
        Assert.Equal(["AS1170.2-2021"], claim["matches"]!.Values<string>());
    }

    [Theory]
    [InlineData("'wind_region': 'B', 'tank_mass': 540", "pass", "fail")]
    [InlineData("'terrain_category': 1, 'tank_mass': 358", "fail", "pass")]
    public void Compare_LightTank_OverturningChangesWithTheWindEdition(string changes, string from, string to)
    {
        var run = Run("compare", "tank-8000", changes, "--editions", "2011,2021");

        var change = Assert.Single(run.Json["changes"]!);
        Assert.Equal(
            ("overturning", from, to),
            ((string?)change["check"], (string?)change["from"], (string?)change["to"])
        );
        Assert.NotEmpty(change["clauses"]!);
    }

    [Theory]
    [InlineData("basin-2", "'tp_reduction': 60", "forebay_area", 2.61, "forebay-capture")]
    [InlineData("basin-2", "'tp_reduction': 60, 'cleanout_interval': 5", "forebay_area", 5.43, "forebay-volume")]
    [InlineData("pipe-750", "", "fill_depth", 3.236, "pipe-class")]
    [InlineData("arch-crown-W80", "", "fill_depth", 3.801, "pressure")]
    public void Solve_OneInput_GivesItsLimitAndTheCheckThatSetsIt(
        string id,
        string changes,
        string input,
        double limit,
        string governing
    )
    {
        var row = Assert.Single(Run("solve", id, changes, "--for", input).Json["rows"]!);

        Assert.Equal((limit, governing), ((double)row["value"]!, (string?)row["governing"]));
    }

    [Theory]
    [InlineData("pipe-750", "only from 0.401 m")]
    [InlineData("arch-crown-W80", "only from 0.419 m")]
    public void Solve_GreatestFill_SaysThatShallowFillDoesNotPass(string id, string expected)
    {
        var row = Assert.Single(Run("solve", id, "", "--for", "fill_depth").Json["rows"]!);

        Assert.Contains(expected, (string?)row["message"]);
    }

    [Theory]
    [InlineData("bioretention")]
    [InlineData("pipe")]
    [InlineData("tank")]
    [InlineData("buried-structure")]
    [InlineData("pump")]
    public void New_StarterFile_Passes(string member)
    {
        var run = Tool.Piped(Tool.Run("new", member, "--format", "json").Bytes, "check", "-", "--format", "json");

        Assert.Equal(
            (0, member, "pass"),
            (run.ExitCode, (string?)run.Result["member"], (string?)run.Result["verdict"])
        );
    }

    private static ToolRun Run(string command, string id, string changes, params string[] options)
    {
        var design = (JObject)
            JArray
                .Parse(File.ReadAllText(Repository.Example("drainage.json")))
                .Single(design => (string?)design["id"] == id);
        design.Merge(JObject.Parse($"{{{changes}}}"));
        return Tool.Piped(design.ToString(), [command, "-", "--format", "json", .. options]);
    }
}
