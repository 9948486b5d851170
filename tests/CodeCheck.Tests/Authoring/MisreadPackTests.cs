using System.IO.Compression;
using System.Xml.Linq;
using CodeCheck.Rulebooks;
using CodeCheck.Tests.Support;
using Newtonsoft.Json.Linq;

namespace CodeCheck.Tests.Authoring;

/// <summary>Text in a user's pack that could be taken two ways is read rightly or refused, never guessed.</summary>
public class MisreadPackTests
{
    [Theory]
    [InlineData("a;b\n1;24,000\n", "thousands or decimals")]
    [InlineData("a;b\n1;\"24,000\"\n", "thousands or decimals")]
    [InlineData("a\tb\n1\t24,000\n", "thousands or decimals")]
    [InlineData("a\tb\n1\t24,000\n2\t0.5\n", "thousands or decimals")]
    [InlineData("a;b\n1;24,000\n2;0,5\n3;0.5\n", "thousands or decimals")]
    [InlineData("a;b\n1;24.000\n", "thousands or decimals")]
    [InlineData("a\tb\n1\t24.000\n2\t0,5\n", "thousands or decimals")]
    [InlineData("a,b\n1,\"24,000\"\n", "no thousands separator")]
    [InlineData("a,b\n1,24 000\n", "no thousands separator")]
    [InlineData("a;b\n1;1.024,5\n", "no thousands separator")]
    [InlineData("a,b\n1,24,000\n", "no thousands separator")]
    [InlineData("a,b,c\n1,24,000\n", "no thousands separator")]
    public void Table_NumberThatMayHoldThousands_IsAFaultOnItsLine(string text, string words)
    {
        var faults = new Faults();

        Assert.Null(TableReader.Read("t", text, 1, "t.csv", faults));
        var fault = Assert.Single(faults.All);
        Assert.Equal(2, fault.Line);
        Assert.Contains(words, fault.ToString());
    }

    [Theory]
    [InlineData("a;b\n1;1,125\n2;0,5\n", 1.125)]
    [InlineData("a;b\n1;0,125\n", 0.125)]
    [InlineData("a;b\n1;24,0000\n", 24)]
    [InlineData("a;b\n1;1.125\n2;0.5\n", 1.125)]
    [InlineData("a\tb\n1\t1.125\n", 1.125)]
    [InlineData("a,b\n1,24.000\n", 24)]
    [InlineData("a,b\n1,240\n", 240)]
    public void Table_NumberThatTheFileSettles_IsRead(string text, double expected) =>
        Assert.Equal(expected, TableReader.Read("t", text, 1, "t.csv", new Faults())!.Rows[0][1].Number);

    [Fact]
    public void Validate_UnclosedQuoteInALoadCombination_IsAFault()
    {
        const string Text = "combination,G,Q\npermanent,1.35,\"0\npermanent and imposed,1.2,1.5\n";
        using var pack = new UserPack(extends: "AS1170.0-2002").Table("strength_combinations", Text);

        AssertOneFault(pack.Run("rules", "validate"), "strength_combinations.csv:2:", "quotation mark is not closed");
    }

    [Theory]
    [InlineData("050")]
    [InlineData("09")]
    [InlineData("0x10")]
    [InlineData("NaN")]
    [InlineData("-Infinity")]
    public void Validate_NumberThatIsNotPlain_IsAFaultAtItsPlace(string number)
    {
        using var pack = new UserPack().Clause("mine", $$""" "let": [{ "name": "x", "is": {{number}} }] """);

        AssertOneFault(pack.Run("rules", "validate"), "mine.json:2:31: ", $"'{number}' is not a plain number");
    }

    [Fact]
    public void Validate_LeadingZeroInTextOrAComment_IsNoFault()
    {
        const string Keys = """ "note": "a \" 050", /* 050 */ "let": [{ "name": "x", "is": 1.05e-05 }] """;
        using var pack = new UserPack().Clause("mine", Keys);

        Assert.Equal(0, pack.Run("rules", "validate").ExitCode);
    }

    [Theory]
    [InlineData("050", "pass")]
    [InlineData("0x10", "error")]
    [InlineData("NaN", "error")]
    [InlineData("24,000", "error")]
    public void Check_DesignWithAnOddNumber_IsReadInTensOrRefused(string head, string verdict)
    {
        var design = $$"""
            { "member": "pump", "flow": 2, "lift": 45, "pipe_diameter": 50, "pipe_length": 50, "roughness": 0.015,
              "loss_coefficient": 4, "pump_head": {{head}} }
            """;

        Assert.Equal(verdict, (string?)Tool.Piped(design, "check", "-", "--format", "json").Result["verdict"]);
    }

    [Theory]
    [InlineData(""" "verified": { "shear": { "by": "A", "on": "2026-13-45" } } """)]
    [InlineData(""" "verified": { "shear": { "by": "A", "on": "2026-02-30" } } """)]
    [InlineData(""" "verified": { "shear": { "by": "A", "on": "2026-03-01\n" } } """)]
    [InlineData(""" "published": "2026-13-45" """)]
    public void Validate_DateThatIsNotInTheCalendar_IsAFault(string keys)
    {
        using var pack = new UserPack(keys);

        AssertOneFault(pack.Run("rules", "validate"), "pack.json:1:", "year-month-day");
    }

    [Theory]
    [InlineData(""" "let": [{ "name": "x\n", "is": 1 }] """)]
    [InlineData(""" "check": { "id": "x\n", "that": "1 <= 2" } """)]
    public void Validate_NameThatEndsInANewLine_IsAFault(string keys)
    {
        using var pack = new UserPack().Clause("mine", keys);

        AssertOneFault(pack.Run("rules", "validate"), "mine.json:2:", "does not fit the schema");
    }

    [Theory]
    [InlineData(""" "title": "A\u0001", "range": [0, 1] """)]
    [InlineData(""" "title": "A", "help": "\u001b[2J", "range": [0, 1] """)]
    [InlineData(""" "title": "A", "group": "\u0000", "range": [0, 1] """)]
    [InlineData(""" "title": "A", "type": "choice", "choices": ["a\uffff"] """)]
    [InlineData(""" "title": "A", "type": "choice", "choices": ["a"], "spellings": { "b\u0007": "a" } """)]
    public void New_ControlCharacterInAnInput_IsRefusedAtItsPlace(string keys)
    {
        using var pack = PumpWith(keys);

        var run = pack.Run("new", "pump", "--output", Path.Combine(pack.Folder.Root, "pump.xlsx"));

        Assert.Equal(2, run.ExitCode);
        Assert.Matches(@"pump\.json:\d+:\d+: .*U\+[0-9A-F]{4}", run.Error);
    }

    [Theory]
    [InlineData(244)]
    [InlineData(245)]
    public void New_TipThatIsCutInsideAnEmoji_GivesASoundWorkbook(int letters)
    {
        using var pack = PumpWith($$""" "title": "{{new string('a', letters)}}😀😀😀😀", "range": [0, 1] """);
        var path = Path.Combine(pack.Folder.Root, "pump.xlsx");

        Assert.Equal(0, pack.Run("new", "pump", "--output", path).ExitCode);
        using var book = ZipFile.OpenRead(path);
        var sheet = XDocument.Load(book.GetEntry("xl/worksheets/sheet1.xml")!.Open()).ToString();
        Assert.DoesNotContain('\uFFFD', sheet);
    }

    [Fact]
    public void Schema_NumberChoiceWithALeadingZero_IsReadInTens()
    {
        using var pack = PumpWith(""" "title": "A", "choices": ["050", "090"] """);

        var schema = pack.Run("schema", "pump").Json;

        Assert.Equal([50, 90], schema.SelectTokens("$..extra.examples").First().Values<int>());
    }

    private static UserPack PumpWith(string inputKeys)
    {
        var member = JObject.Parse(File.ReadAllText(Repository.PathOf("rules/members/pump.json")));
        ((JArray)member["inputs"]!).Add(new JRaw($$"""{ "name": "extra", "optional": true, {{inputKeys}} }"""));
        var pack = new UserPack();
        pack.Folder.Write("rules/members/pump.json", member.ToString());
        return pack;
    }

    private static void AssertOneFault(ToolRun run, string place, string words)
    {
        Assert.Contains(place, run.Output);
        Assert.Contains(words, run.Output);
        Assert.EndsWith("\n1 fault.\n", run.Output);
        Assert.Equal(2, run.ExitCode);
    }
}
