using CodeCheck.Tests.Support;

namespace CodeCheck.Tests.Authoring;

public class ValidateTests
{
    private const string Described =
        """ "tables": { "mine": { "table": "1", "title": "Mine", "confidence": "derived" } } """;

    [Fact]
    public void Validate_ShippedPacks_HaveNoFaults()
    {
        var run = Tool.Run("rules", "validate");

        Assert.StartsWith("No faults", run.Output);
        Assert.Equal(0, run.ExitCode);
    }

    [Theory]
    [InlineData("""  "lets": []""", "2:11", "'lets' is not a key here. Did you mean 'let'?")]
    [InlineData("""  "let": [{ "name": "x" }]""", "2:11", "This needs 'is'")]
    [InlineData("""  "let": [{ "name": "x", "is": "2 * (span" }]""", "2:42", "')'")]
    [InlineData("""  "let": [{ "name": "x", "is": "2 * phi_Muu" }]""", "2:37", "Did you mean 'phi_Mu'?")]
    [InlineData("""  "let": [{ "name": "x", "is": "V_star + M_star" }]""", "2:40", "kN and kNm")]
    [InlineData("""  "let": [{ "name": "x", "is": "span", "unit": "kN" }]""", "2:33", "dimensions do not match")]
    [InlineData("""  "let": [{ "name": "dv", "is": "d" }]""", "2:21", "Two clauses can define 'dv'")]
    [InlineData("""  "let": [{ "name": "x", "is": "x + 1" }]""", "2:33", "cycle")]
    [InlineData("""  "check": { "id": "x", "that": "span" }""", "2:34", "demand <= capacity")]
    [InlineData("""  "check": { "id": "shear", "that": "1 <= 2" }""", "2:20", "Two clauses provide the check 'shear'")]
    [InlineData("""  "note": "a" "let": []""", "2:14", "not valid JSON")]
    public void Validate_FaultyClause_IsReportedAtItsLineAndColumn(string keys, string place, string words)
    {
        using var pack = new UserPack().Clause("mine", keys);

        AssertOneFault(pack, $"mine.json:{place}: ", words);
    }

    [Theory]
    [InlineData("a,b\n1,2\n2\n", "3:3", "ragged")]
    [InlineData("a,b\n1,2\n1,3\n", "3:1", "repeated from line 2")]
    [InlineData("a,b\nB1,2\nb1,3\n", "3:1", "differ only in case")]
    [InlineData("a,b\n2,2\n1,3\n", "3:1", "not sorted")]
    [InlineData("a,b (mm)\n1,2\n2,3O\n", "3:3", "'3O' is not a number")]
    public void Validate_FaultyTable_IsReportedAtItsLineAndColumn(string text, string place, string words)
    {
        using var pack = new UserPack(Described).Table("mine", text);

        AssertOneFault(pack, $"mine.csv:{place}: ", words);
    }

    [Theory]
    [InlineData("\"withdraw\": [\"earth\"]", "AS3600-2018-A2", "No clause or table has the file name 'earth'")]
    [InlineData("\"withdraw\": [\"end-shear\"]", "AS3600-2018-A2", "promises the check 'end-shear'")]
    [InlineData("\"withdraw\": [\"least-moment\"]", "AS3600-2018-A2", "'least-moment' is withdrawn, but")]
    [InlineData("", "DRAFT", "circular: DRAFT -> DRAFT")]
    [InlineData("", "../../etc", "There is no pack")]
    public void Validate_FaultyPack_IsReportedInItsOwnFile(string keys, string extends, string words)
    {
        using var pack = new UserPack(keys, extends);

        var run = pack.Run("rules", "validate");

        Assert.Equal(2, run.ExitCode);
        Assert.Contains(run.Output.Split('\n'), line =>
            line.Contains(Path.Combine("DRAFT", "pack.json:1:")) && line.Contains(words)
        );
    }

    [Fact]
    public void Validate_SeveralFaults_AreAllReportedInOneRunWithTheCyclePrinted()
    {
        using var pack = new UserPack(Described)
            .Table("mine", "a,b\n2,2\n1,3\n")
            .Clause("first", """ "let": [{ "name": "x1", "is": "x2" }, { "name": "x3", "is": "1 +" }] """)
            .Clause("second", """ "let": [{ "name": "x2", "is": "x1" }], "titel": "" """);

        var output = pack.Run("rules", "validate").Output;

        Assert.Matches(@"first -> x2 \(second\) -> x1 \(first\)|second -> x1 \(first\) -> x2 \(second\)", output);
        Assert.EndsWith("4 faults.\n", output);
    }

    [Theory]
    [InlineData("tables/DRAFT/minimum_grades.xlsx")]
    [InlineData("rules/DRAFT/minimum_grades.csv")]
    [InlineData("rules/DRAFT/shear.json.txt")]
    public void Validate_EditSavedWhereItIsNotRead_IsReported(string path)
    {
        using var pack = new UserPack(Described).Table("mine", "a,b\n1,2\n");
        pack.Folder.Write("tables/DRAFT/mine.xlsx", "the workbook that the table was saved from");
        pack.Folder.Write("rules/DRAFT/notes.txt", "notes");
        pack.Folder.Write(path, "edited");

        AssertOneFault(pack, Path.GetFileName(path), "is not read");
    }

    [Fact]
    public void Validate_PackNamedAsAShippedEdition_IsReported()
    {
        using var pack = new UserPack();
        pack.Folder.Write("rules/2009/pack.json", """{ "format": 1, "title": "Mine", "extends": "AS3600-2018-A2" }""");

        AssertOneFault(pack, "pack.json:1:1: ", "already means AS3600-2009");
    }

    [Fact]
    public void Validate_DrawingWithAMistypedRole_SuggestsTheNearest()
    {
        using var pack = new UserPack();
        pack.Folder.Write(
            "rules/members/post.json",
            """
            { "format": 1, "title": "Post", "standards": ["mechanics"], "checks": ["embedment"],
              "drawings": [{ "kind": "wall", "title": "Wall", "from": { "hieght": "h" } }] }
            """
        );

        Assert.Contains("Did you mean 'height'?", pack.Run("rules", "validate").Output);
    }

    [Fact]
    public void Validate_MemberThatPromisesACheckNoClauseProvides_IsReported()
    {
        using var pack = new UserPack();
        pack.Folder.Write(
            "rules/members/post.json",
            """{ "format": 1, "title": "Post", "standards": ["mechanics"], "checks": ["embedment"] }"""
        );

        AssertOneFault(pack, "post.json:1:", "promises the check 'embedment', and no clause provides it");
    }

    [Fact]
    public void Validate_LinkOutOfThePack_IsNotFollowed()
    {
        using var pack = new UserPack();
        File.CreateSymbolicLink(
            pack.Folder.PathOf("rules/DRAFT/outside.json"),
            pack.Folder.Write("outside.txt", "private")
        );

        AssertOneFault(pack, "outside.json:1:1: ", "no file outside its folders");
    }

    [Fact]
    public void Check_PackThatDoesNotValidate_IsRefusedEvenUnderAnotherEdition()
    {
        using var pack = new UserPack().Clause("mine", """ "let": [{ "name": "x", "is": "1 kN + 1 m" }] """);

        var run = pack.Run("check", Repository.Example("wall.json"));

        Assert.Equal((2, ""), (run.ExitCode, run.Output));
        Assert.Contains("mine.json:2:", run.Error);
    }

    [Fact]
    public void Validate_ClauseFileDamagedAnywhere_GivesCleanDiagnosticsOrNone()
    {
        var sound = File.ReadAllText(Repository.PathOf("rules/AS3600-2001/end-bending.json"));
        string[] values = ["null", "7", "[]", "{}", "\"\"", "true", "[null]", "1e999"];
        var json = Newtonsoft.Json.Linq.JObject.Parse(sound);
        var paths = json.Descendants()
            .Where(token => token is not Newtonsoft.Json.Linq.JProperty)
            .Select(token => token.Path)
            .ToList();
        using var pack = new UserPack();

        Assert.All(paths.Index(), path =>
        {
            var damaged = json.DeepClone();
            damaged.SelectToken(path.Item)!.Replace(new Newtonsoft.Json.Linq.JRaw(values[path.Index % values.Length]));
            pack.Folder.Write("rules/DRAFT/end-bending.json", damaged.ToString());

            var fault = Record.Exception(() => Checker.Load(pack.Folder.Root));

            Assert.True(fault is null or CodeCheckException, fault?.ToString());
        });
    }

    private static void AssertOneFault(UserPack pack, string place, string words)
    {
        var run = pack.Run("rules", "validate");

        Assert.Contains(place, run.Output);
        Assert.Contains(words, run.Output);
        Assert.EndsWith("\n1 fault.\n", run.Output);
        Assert.Equal(2, run.ExitCode);
    }
}
