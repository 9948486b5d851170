using CodeCheck.Tests.Support;

namespace CodeCheck.Tests.Cases;

/// <summary>
/// The designs in examples/ against values that a separate model of the same sources computed. Each table here is named
/// for its file of designs, and "?" marks a row that does not say which checks are incomplete.
/// </summary>
public class ExpectedCaseTests
{
    private const double Tolerance = 0.002;

    private static readonly string Folder = Repository.PathOf("tests/CodeCheck.Tests/Cases");

    public static TheoryData<string, string, string> Cases()
    {
        var cases = new TheoryData<string, string, string>();
        foreach (var table in Directory.GetFiles(Folder, "*.tsv").Select(Path.GetFileNameWithoutExtension))
        {
            Rows(table!).ForEach(row => cases.Add(table!, row[0], row[1]));
        }

        return cases;
    }

    [Theory]
    [MemberData(nameof(Cases))]
    public void Check_RealDesign_GivesTheExpectedValuesAndFindings(string table, string id, string edition)
    {
        var row = Rows(table).Single(cells => cells[0] == id && cells[1] == edition);

        var result = Samples.From(table + ".json", id).Check(Words(edition));

        Assert.Empty(result.Errors);
        Assert.Equal(Words(row[2]).Order(StringComparer.Ordinal), result.ChecksThat(Status.Fail));
        if (row[3] != "?")
        {
            Assert.Equal(Words(row[3]).Order(StringComparer.Ordinal), result.ChecksThat(Status.Incomplete));
        }

        Samples.AssertFigures(row[4], result, Tolerance);
    }

    private static List<string[]> Rows(string table) =>
        [.. File.ReadLines(Path.Combine(Folder, table + ".tsv")).Skip(1).Select(line => line.Split('\t'))];

    private static string[] Words(string cell) => cell.Split(' ', StringSplitOptions.RemoveEmptyEntries);
}
