using CodeCheck.Studies;
using CodeCheck.Tests.Support;

namespace CodeCheck.Tests.Studies;

/// <summary>Utilisations that move between editions with no change of status.</summary>
public class MovementTests
{
    // V* is 3.554 kN, and φVuc is 0.7 × kv × 200 × 54 × √60: 8.784 kN at a kv of 0.15, and 5.856 kN at 0.10.
    private static readonly string[] BackOneAmendment =
    [
        "compare",
        Repository.Example("wall.json"),
        "--editions",
        "2018-A2,2018-A1",
    ];

    [Fact]
    public void Compare_UtilisationThatRises_IsAMovementAndNoChange()
    {
        var run = Tool.Run([.. BackOneAmendment, "--format", "json"]);

        var shear = Assert.Single(run.Json["movements"]!, movement => (string?)movement["check"] == "shear");
        Assert.Empty(run.Json["changes"]!);
        Assert.Equal(0, run.ExitCode);
        Samples.AssertClose(3.554 / 8.784, (double)shear["from_utilisation"]!, 0.001);
        Samples.AssertClose(3.554 / 5.856, (double)shear["to_utilisation"]!, 0.001);
        Assert.Equal(["8.2.4.3"], shear["clauses"]!.Values<string>());
        var sum = Assert.Single(run.Json["comparison"]!["movements_by_clause"]!, each =>
            (string?)each["check"] == "shear"
        );
        Assert.Equal(("up", 1), ((string?)sum["direction"], (int)sum["designs"]!));
    }

    [Theory]
    [InlineData("text", "shear: 0.40 → 0.61, 8.2.4.3, kv 0.15 → 0.10")]
    [InlineData("csv", "shear: 0.40 -> 0.61, 8.2.4.3, kv 0.15 -> 0.10")]
    [InlineData("html", "0.40 → 0.61")]
    public void Compare_EachFormat_ShowsTheMovement(string format, string words) =>
        Assert.Contains(words, Tool.Run([.. BackOneAmendment, "--format", format]).Output);

    // The utilisation goes as 0.7 over the factor.
    [Theory]
    [InlineData("0.667", 0)]
    [InlineData("0.666", 1)]
    [InlineData("0.736", 0)]
    [InlineData("0.738", 1)]
    public void Compare_MovementNearFivePerCent_CountsOnlyBeyondIt(string factor, int movements)
    {
        using var pack = new UserPack().Clause(
            "shear-factor",
            $$""" "let": [{ "name": "phi_v", "is": "{{factor}}" }] """,
            "sleeper beam slab column"
        );

        var run = pack.Run(
            "compare",
            Repository.Example("wall.json"),
            "--editions",
            "current,DRAFT",
            "--format",
            "json"
        );

        Assert.Equal(movements, run.Json["movements"]!.Count());
    }

    [Fact]
    public void Compare_LoadCases_GivesTheMovementOfTheWorstCase()
    {
        const string Slab = """
            { "member": "slab", "width": 1000, "depth": 200, "effective_depth": 160, "bars": "N12@200", "fc": 32,
              "cases": [{ "name": "mid", "M_star": 30, "V_star": 5 }, { "name": "end", "M_star": 5, "V_star": 50 }] }
            """;

        var json = Tool.Piped(Slab, "compare", "-", "--editions", "2018-A1,2018-A2", "--format", "json").Json;

        var shear = Assert.Single(json["movements"]!, movement => (string?)movement["check"] == "shear");
        Assert.Equal(("end", "8.2.4.3"), ((string?)shear["case"], (string?)shear["clauses"]![0]));
    }

    [Fact]
    public void Compare_DesignsTogether_GiveTheCausesThatEachGivesAlone()
    {
        string[] files = ["sleepers.json", "members.json"];
        var designs = files.SelectMany(file => Formats.DesignFiles.Read(Repository.Example(file))).ToList();
        var study = new CompareStudy(Samples.Checker, Samples.ConcreteEditions);

        var together = study.Run(designs).Cast<CompareOutcome>().SelectMany(outcome => outcome.ChangesAndMovements);

        var alone = designs.SelectMany(design => study.Run(design).ChangesAndMovements).ToList();
        Assert.Equal(alone.Select(change => change.ToString()), together.Select(change => change.ToString()));
        Assert.Contains(alone, change => change is { IsMovement: true, Causes.Count: > 1 });
        Assert.DoesNotContain(alone, change => change is { IsMovement: true, Check: "scope" });
    }
}
