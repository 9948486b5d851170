using System.Text;
using CodeCheck.Authoring;
using CodeCheck.Tests.Support;

namespace CodeCheck.Tests.Authoring;

public class RulesCommandTests
{
    private const string Grades = "exposure,fc (MPa)\nA2,25.5\nB1,32\n";

    public static TheoryData<string> Packs => [.. Samples.Checker.Rulebook.Packs.Select(pack => pack.Id)];

    [Theory]
    [MemberData(nameof(Packs))]
    public void Examples_OfEveryClauseInForce_ExistAndPass(string id)
    {
        var rulebook = Samples.Checker.Rulebook;
        var pack = rulebook.Editions.One(id);

        Assert.All(rulebook.EditionOf(pack).Clauses, clause => Assert.NotEmpty(clause.Examples));
        Assert.Empty(ExampleRunner.Run(rulebook, pack).SelectMany(result => result.Faults));
    }

    [Theory]
    [InlineData("", 1, "Expected Ec = 30100 MPa, but got 31000 MPa")]
    [InlineData(
        """ "examples": { "elastic-modulus": [{ "given": { "fc": 32 }, "expect": { "Ec": "31 GPa" } }] } """,
        0,
        ", 0 failed"
    )]
    [InlineData(""" "examples": { "elastic-modulus": [{ "given": { "fc": 32 } }] } """, 1, "cannot fail")]
    public void Test_TableThatOutdatesInheritedExamples_FailsUntilThePackReplacesThem(
        string keys,
        int exitCode,
        string words
    )
    {
        using var pack = new UserPack(keys)
            .Table("concrete_moduli", "fc (MPa),Ec (MPa)\n20,24000\n32,31000\n120,44400\n")
            .Clause("bare", """ "let": [{ "name": "x", "is": "1" }] """);

        var run = pack.Run("rules", "test", "DRAFT");

        Assert.Contains(words, run.Output);
        Assert.Matches("No examples +bare ", run.Output);
        Assert.Equal(exitCode, run.ExitCode);
    }

    [Fact]
    public void List_Packs_GivesDatesAndParents() =>
        Assert.Matches("AS3600-2018-A2 +2021-05-21 +AS3600-2018-A1 +current", Tool.Run("rules", "list").Output);

    [Fact]
    public void Show_Clause_GivesItsFormulasTablesAndOrigin()
    {
        var output = Tool.Run("rules", "show", "2018", "8.6.2.2").Output;

        Assert.Matches(
            @"(?s)Crack control.*corroborated.*From +AS3600-2018-A1.*sigma_scr <= sigma_limit.*Table 8\.6\.2\.2\(A\).*0\.3 +12 +245",
            output
        );
    }

    [Fact]
    public void Show_Unconfirmed_DropsWhatAUsersPackHasVerified()
    {
        using var pack = new UserPack(
            """ "verified": { "scope": { "by": "the owner of this test", "on": "2026-03-01" } } """,
            "AS3600-2001"
        );

        Assert.Contains("1.1.2", pack.Run("rules", "show", "2001", "--unconfirmed").Output);
        Assert.DoesNotContain("1.1.2", pack.Run("rules", "show", "DRAFT", "--unconfirmed").Output);
        Assert.Contains(
            "verified, by the owner of this test, 2026-03-01",
            pack.Run("rules", "show", "DRAFT", "scope").Output
        );
        Assert.Equal("verified", (string?)pack.Check().Result.Finding("scope")["confidence"]);
    }

    [Theory]
    [InlineData("2018-A1", "2018-A2", @"- kv = .*0\.1\)\)\n +\+ kv = .*0\.15\)\)")]
    [InlineData("2018-A1", "2018-A2", @"\+ fc 120 MPa: Ec 44400 MPa")]
    [InlineData("2001", "2009", @"exposure A1, fc 20 MPa: cover 15 mm → 20 mm")]
    [InlineData(
        "2009",
        "2018-A1",
        @"(?s)Added.*8\.2\.1\.9.*Withdrawn.*8\.2\.9.*Renumbered.*end-bending +15\.4\.2 → 20\.4\.2"
    )]
    public void Diff_TwoEditions_ShowsWhatChangedInMeaning(string before, string after, string pattern) =>
        Assert.Matches(pattern, Tool.Run("rules", "diff", before, after).Output);

    [Fact]
    public void New_CopiesOfEveryClauseAndTable_ChangeNothingInMeaningAndAreNeverOverwritten()
    {
        using var folder = new TempFolder();
        var rulebook = Samples.Checker.Rulebook;
        var everything = string.Join(
            ',',
            rulebook.EditionOf(rulebook.Editions.One("AS3600-2018-A2")).Provisions.Select(provision => provision.Key)
        );

        var first = Tool.Run(
            "rules",
            "new",
            "MINE",
            "--extends",
            "AS3600-2018-A2",
            "--copy",
            everything,
            "--rules",
            folder.Root
        );
        var again = Tool.Run("rules", "new", "MINE", "--copy", "scope", "--rules", folder.Root);

        Assert.Equal((0, 2), (first.ExitCode, again.ExitCode));
        Assert.True(File.Exists(folder.PathOf("rules/MINE/../schema/clause.schema.json")));
        Assert.DoesNotMatch(
            "Added|Withdrawn|Changed|Renumbered",
            Tool.Run("rules", "diff", "current", "MINE", "--rules", folder.Root).Output
        );
        Assert.Equal(0, Tool.Run("rules", "test", "MINE", "--rules", folder.Root).ExitCode);
    }

    [Theory]
    [InlineData("../outside")]
    [InlineData("current")]
    [InlineData("AS3600-2009")]
    public void New_IdThatCannotBeUsed_WritesNothing(string id)
    {
        using var folder = new TempFolder();

        Assert.Equal(2, Tool.Run("rules", "new", id, "--extends", "2009", "--rules", folder.PathOf("mine")).ExitCode);
        Assert.Empty(Directory.GetFileSystemEntries(folder.Root));
    }

    [Theory]
    [InlineData("utf-8", "exposure,fc (MPa)\r\nA2,25.5\r\nB1,32\r\n")]
    [InlineData("utf-8", "exposure;fc (MPa);;\r\nA2;25,5;;\r\nB1;32;;\r\n;;;\r\n")]
    [InlineData("utf-16", "\"exposure\"\t\"fc (MPa)\"\r\nA2\t25.50\r\nB1\t32\r\n")]
    public void Digest_TableSavedAgainByExcel_IsTheSame(string encoding, string text)
    {
        using var pack = new UserPack().Table("minimum_grades", Grades);
        var before = Digest(pack);

        pack.Folder.Write(
            "tables/DRAFT/minimum_grades.csv",
            [.. Encoding.GetEncoding(encoding).Preamble, .. Encoding.GetEncoding(encoding).GetBytes(text)]
        );

        Assert.Equal(before, Digest(pack));
    }

    [Fact]
    public void Digest_CoversExactlyTheRulesOfTheMemberWhateverTheLineEnds()
    {
        const string Step = "\"let\": [\n{ \"name\": \"x\", \"is\": \"1\" }]";
        using var pack = new UserPack().Table("minimum_grades", Grades).Clause("mine", Step);
        var before = Digest(pack);

        Assert.Matches("^sha256:[0-9a-f]{64}$", before);
        Assert.Equal(before, Digest(pack.Clause("mine", Step.Replace("\n", "\r\n"))));
        Assert.Equal(before, Digest(pack.Clause("for-columns", Step, "column")));
        Assert.NotEqual(before, Digest(pack.Clause("mine", Step.Replace('1', '2'))));
        Assert.NotEqual(before, Digest(pack.Clause("mine", Step).Table("minimum_grades", Grades.Replace("32", "33"))));
    }

    [Fact]
    public void Check_UnderAUsersPack_SaysSoOnlyWhenItTookPart()
    {
        using var pack = new UserPack();

        Assert.Matches(
            "Your packs +DRAFT",
            pack.Run("check", Repository.Example("wall.json"), "--edition", "DRAFT").Output
        );
        Assert.DoesNotContain("DRAFT", pack.Run("check", Repository.Example("wall.json")).Output);
    }

    private static string? Digest(UserPack pack) => (string?)pack.Check().Result["rules_digest"];
}
