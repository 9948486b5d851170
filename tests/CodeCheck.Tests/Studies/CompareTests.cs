using CodeCheck.Studies;
using CodeCheck.Tests.Support;

namespace CodeCheck.Tests.Studies;

public class CompareTests
{
    // Strong in bending, so that shear is what the editions disagree on.
    private static readonly string ShortWall = Samples.Wall(
        """ "span": 1000, "retained_height": 7500, "ends_anchored": true, "bars": "2N12" """
    );

    [Fact]
    public void Compare_RaisedCap_NamesThatClauseAloneWithBeforeAndAfter()
    {
        var json = Tool.Piped(ShortWall, "compare", "-", "--editions", "2018-A1,2018-A2", "--format", "json").Json;

        var change = Assert.Single(json["changes"]!);
        Assert.Equal(
            ["W1", "shear", "fail", "pass"],
            "id check from to".Split(' ').Select(key => (string?)change[key])
        );
        Assert.Equal(["8.2.4.3"], change["clauses"]!.Values<string>());
        Assert.Contains(
            "shear: fail → pass, 8.2.4.3, kv 0.10 → 0.15",
            Tool.Piped(ShortWall, "compare", "-", "--editions", "2018-A1,2018-A2").Output
        );
    }

    [Theory]
    [InlineData("2018-A1,2018-A2", 0)]
    [InlineData("2018-A2,2018-A1", 1)]
    public void Compare_ExitCode_IsThatOfTheLastEdition(string editions, int exitCode) =>
        Assert.Equal(exitCode, Tool.Piped(ShortWall, "compare", "-", "--editions", editions).ExitCode);

    [Fact]
    public void Compare_ByDefault_TakesTheDesignsOwnEditionAndTheCurrentOne() =>
        Assert.Equal(
            ["AS3600-2001", "AS3600-2018-A2"],
            Tool.Piped(Samples.Wall(""" "edition": null, "date": "July 2006" """), "compare", "-", "--format", "json")
                .Results.Select(result => (string?)result["editions"]![0])
        );

    [Fact]
    public void Compare_ChangedTable_IsNamedAndSummedOverAFolder()
    {
        using var pack = new UserPack().Table("minimum_grades", "exposure,fc (MPa)\nA2,25\nB1,65\n");
        pack.Folder.Write("designs/a.json", Samples.Wall());
        pack.Folder.Write(
            "designs/more/b.json",
            $"[{Samples.Wall("\"fc\": 65")},{Samples.Wall("\"fc\": 50, \"retained_height\": 1200")}]"
        );

        var json = pack.Run(
            "compare",
            pack.Folder.PathOf("designs"),
            "--editions",
            "current,DRAFT",
            "--format",
            "json"
        ).Json;

        Assert.Equal(2, (int)json["comparison"]!["newly_fail"]!);
        Assert.Equal(2, (int)Assert.Single(json["comparison"]!["by_clause"]!)["designs"]!);
        Assert.All(json["changes"]!, change =>
            Assert.Matches(@"^concrete-grade: pass → fail, Table 4\.4, fc_min 32 → 65 MPa$", (string?)change["message"])
        );
    }

    [Fact]
    public void Compare_DraftThatChangesTwoClauses_BlamesOnlyTheOneThatTheCheckDependsOn()
    {
        using var pack = new UserPack()
            .Clause("shear-factor", """ "let": [{ "name": "phi_v", "is": "0.2" }] """, "sleeper beam slab column")
            .Clause(
                "flexural-tensile-strength",
                """ "let": [{ "name": "fctf", "is": "0.61 * sqrt(fc / MPa) * MPa" }] """,
                "sleeper beam slab"
            );

        var change = Assert.Single(
            pack.Run(
                "compare",
                Repository.Example("wall.json"),
                "--editions",
                "current,DRAFT",
                "--format",
                "json"
            ).Json["changes"]!
        );

        Assert.Equal("shear: pass → fail, 9.9, phi_v 0.7 → 0.2", (string?)change["message"]);
    }

    [Fact]
    public void Compare_AnyDesign_BlamesOnlyClausesOrTablesThatDiffer()
    {
        var study = new CompareStudy(Samples.Checker, Samples.ConcreteEditions);
        var changes = 0;

        Generated.Concrete.Holds(300, design => Assert.All(study.Run(design.Design()).Changes, change =>
            {
                changes++;
                Assert.NotEqual(change.Before, change.After);
                Assert.NotEmpty(change.Causes);
                Assert.All(change.Causes, cause =>
                    Assert.True(
                        cause.Tables.Count > 0
                            || change.From.Ruleset!.Clauses.All(earlier =>
                                earlier.Source.File != cause.Clause.Source.File
                            ),
                        change.ToString()
                    )
                );
            }));

        Assert.True(changes > 100);
    }

    [Fact]
    public void Compare_AnyDesign_BlamesAMovementOnlyOnClausesOrTablesThatDiffer()
    {
        var study = new CompareStudy(Samples.Checker, Samples.ConcreteEditions);
        var movements = 0;

        Generated.Concrete.Holds(300, design => Assert.All(study.Run(design.Design()).Movements, movement =>
            {
                movements++;
                var earlierFiles = movement.From.Ruleset!.Clauses.Select(clause => clause.Source.File);
                Assert.NotEmpty(movement.Causes);
                Assert.All(movement.Causes, cause =>
                    Assert.True(
                        cause.Tables.Count > 0 || !earlierFiles.Contains(cause.Clause.Source.File),
                        movement.ToString()
                    )
                );
            }));

        Assert.True(movements > 300);
    }
}
