using System.Globalization;
using CodeCheck.Tests.Support;
using static CodeCheck.Tests.Spreadsheets.Sheets;

namespace CodeCheck.Tests.Spreadsheets;

public class CsvReportTests
{
    /// <summary>The wall, a hair past the height at which it stops passing.</summary>
    internal static string JustFailing()
    {
        var (passes, fails) = (1800.0, 4000.0);
        while (fails - passes > 0.001)
        {
            var middle = (passes + fails) / 2;
            (passes, fails) =
                Samples.From("wall.json", "W1").Set("retained_height", middle).Check().Verdict == Verdict.Pass
                    ? (middle, fails)
                    : (passes, middle);
        }

        return Clean.Replace("1800", fails.ToString(CultureInfo.InvariantCulture));
    }

    [Fact]
    public void Check_Csv_HasARowForEachDesignThatAgreesWithTheJson()
    {
        var text =
            $"{Clean}{RowOf("tall").Replace("1800", "3000")}\n{RowOf("open").Replace(",130,", ",,")}\n{RowOf("bad").Replace("2N10", "two")}";

        var (run, json) = (Csv(text, "check"), Tool.Piped(text, "check", "-", "--format", "json").Results);

        var records = run.Records();
        Assert.Equal("id,"u8.ToArray(), run.Bytes[..3]);
        Assert.Equal(
            ["W1 pass", "tall fail", "open incomplete", "bad error"],
            records.Select(record => $"{record["id"]} {record["verdict"]}")
        );
        Assert.Equal(
            json.Select(result => (string?)result["governing"] ?? ""),
            records.Select(record => record["governing"])
        );
        Assert.Equal(
            (double)json[1]["utilisation"]!,
            double.Parse(records[1]["utilisation"], CultureInfo.InvariantCulture),
            0.00005
        );
        Assert.Equal((string?)json[0]["rules_digest"], records[0]["rules_digest"]);
        Assert.Contains("bending", records[1]["failing"].Split(", "));
        Assert.Equal("end-bending, end-shear", records[2]["incomplete"]);
        Assert.StartsWith("bars: 'two' does not describe bars", records[3]["errors"]);
        Assert.Equal("standard input:5", records[3]["source"]);
    }

    [Fact]
    public void Check_FailByAHair_NeverPrintsAsOne() =>
        Assert.Equal("1.0001", Csv(JustFailing(), "check").Records()[0]["utilisation"]);

    [Fact]
    public void Check_RowOfAnUnknownMember_KeepsItsOwnColumns()
    {
        var record = Csv($"{Header},Job\n{Row.Replace("sleeper", "slipper")},J7\n", "check").Records()[0];

        Assert.Equal(("error", "J7"), (record["verdict"], record["Job"]));
        Assert.False(record.ContainsKey("span"));
    }

    [Fact]
    public void Check_BlankColumnOfAnotherMember_IsNotListedAsUnused()
    {
        var report = Tool.Piped($"{Header},Job,flange_width\n{Row},J7,\n", "check", "-").Output;

        Assert.Contains("Job", report);
        Assert.DoesNotContain("flange_width", report);
    }

    [Fact]
    public void Check_OwnColumnsThatDifferBetweenFiles_AreAllCarried()
    {
        using var folder = new TempFolder();
        folder.Write("a.csv", $"{Header},Job,Verdict,flange_width\n{Row},\"two\nlines\",OK,");
        folder.Write("b.csv", $"Lot,{Header},Lot,Job\n7,{Row},8,007");

        var records = Tool.Run("check", folder.Root, "--format", "csv").Records();

        Assert.Equal(["Job", "Verdict (yours)", "Lot", "Lot (2)"], records[0].Keys.TakeLast(4));
        Assert.Equal(["two\nlines", "OK", "", ""], records[0].Values.TakeLast(4));
        Assert.Equal(["007", "", "7", "8"], records[1].Values.TakeLast(4));
    }

    [Theory]
    [InlineData("=1+1", "'=1+1")]
    [InlineData("+A1", "'+A1")]
    [InlineData("-2+3", "'-2+3")]
    [InlineData("@SUM(A1)", "'@SUM(A1)")]
    [InlineData("-2.5", "-2.5")]
    [InlineData("a\u001B[2Jb", "a\uFFFD[2Jb")]
    public void Check_UsersText_StaysText(string text, string expected)
    {
        var record = Csv($"{Header},=Remark\n{RowOf(text)},{text}", "check").Records()[0];

        Assert.Equal((expected, expected), (record["id"], record["'=Remark"]));
    }

    [Fact]
    public void Compare_Csv_HasARowForEachEditionWithItsChanges()
    {
        string[] call =
        [
            "compare",
            Repository.Example("register.csv"),
            "--editions",
            "2001,AS3600-2018-A1",
            "--format",
        ];

        var (records, changes) = (Tool.Run([.. call, "csv"]).Records(), Tool.Run([.. call, "json"]).Json["changes"]!);

        Assert.Equal(20, records.Count);
        Assert.NotEmpty(changes);
        Assert.All(changes, change =>
        {
            var record = records.Single(record =>
                record["id"] == (string?)change["id"] && record["edition"] == "AS3600-2018-A1"
            );
            Assert.Contains($"{change["check"]}: {change["from"]} -> {change["to"]}", record["changes"]);
            Assert.Contains((string)change["clauses"]![0]!, record["changed_clauses"].Split(", "));
        });
    }

    [Fact]
    public void Audit_ClaimedColumns_AreMarkedInEachRow()
    {
        var run = Csv($"{Header},claimed.phi_Mu (kNm),Claimed Ast\n{Row},9.9,157\n{Row},,157", "audit");

        var records = run.Records();
        Assert.Equal(1, run.ExitCode);
        Assert.Equal(
            ["2 1 phi_Mu", "1 1 "],
            records.Select(record => $"{record["claims"]} {record["agree"]} {record["unsafe"]}")
        );
        Assert.StartsWith("phi_Mu differs (unsafe): claimed 9.9 kNm, ours ", records[0]["departures"]);
    }

    [Fact]
    public void Solve_SeveralInputsVaried_IsAGridThatLosesNothing()
    {
        string[] call =
        [
            "--for",
            "retained_height",
            "--vary",
            "fc=50,60",
            "--vary",
            "bars=2N10,2N12",
            "--vary",
            "span=1500,9000",
        ];
        var text = Clean.Replace(",130,", ",,");

        var (records, rows) = (
            Csv(text, "solve", call).Records(),
            Tool.Piped(text, ["solve", "-", "--format", "json", .. call]).Json["rows"]!
        );

        Assert.Equal(["id", "fc", "bars", "span=1500", "span=9000"], records[0].Keys.Take(5));
        Assert.Equal(8, rows.Count());
        Assert.All(rows, row =>
        {
            var (inputs, across) = (row["inputs"]!, $"span={(int)row["inputs"]!["span"]!}");
            var record = records.Single(record =>
                record["fc"] == $"{(int)inputs["fc"]!}" && record["bars"] == (string?)inputs["bars"]
            );
            Assert.Equal(((int?)row["value"])?.ToString(CultureInfo.InvariantCulture) ?? "none", record[across]);
            Assert.Equal((string?)row["governing"], record[$"governing at {across}"]);
            Assert.Contains((string)row["message"]!, record["message"]);
            Assert.Contains("end-bending", record["incomplete"]);
        });
    }

    [Fact]
    public void Solve_OneInputVaried_HasARowForEachValue()
    {
        string[] call = ["--for", "retained_height", "--vary", "span=1500,2000"];

        var rows = Tool.Piped(Clean, ["solve", "-", "--format", "json", .. call]).Json["rows"]!;

        Assert.Equal(
            rows.Select(row => $"{(int)row["inputs"]!["span"]!} {(int)row["value"]!} mm {row["governing"]}"),
            Csv(Clean, "solve", call)
                .Records()
                .Select(record => $"{record["span"]} {record["value"]} {record["unit"]} {record["governing"]}")
        );
    }

    private static ToolRun Csv(string input, string command, params string[] options) =>
        Tool.Piped(input, [command, "-", "--format", "csv", .. options]);
}
