using static CodeCheck.Tests.Spreadsheets.Sheets;

namespace CodeCheck.Tests.Spreadsheets;

public class LongCommentTests
{
    private const string Prose =
        "cut, fill, rock, sand, clay, silt, peat, pipes, pits, kerbs, posts, piers, caps, "
        + "drains, trees, fences, sheds, paths";

    private const string Lots = "lots 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17, 18, 19, 20,";

    public static IEnumerable<object[]> Comments()
    {
        foreach (var column in new[] { 0, 2, 9, 16 })
        {
            yield return [column, $"{Prose}\n{Prose}\n{Prose}"];
            yield return [column, $"See:\n{Lots}\n{Lots} 21"];
            yield return [column, $"Mind the 6\" pipe, and\n{Prose.Replace(" ", "")}\nas well"];
        }
    }

    [Theory]
    [MemberData(nameof(Comments))]
    public void Read_CommentOfSeveralLinesFullOfCommas_IsOneCell(int column, string comment)
    {
        var quoted = $"\"{comment.Replace("\"", "\"\"")}\"";

        var results = Check(
            $"{With(Header, column, "Comments")}\n{With(Row, column, quoted)}\n{With(RowOf("W2"), column, "")}\n"
        );

        Assert.Equal(["W1", "W2"], results.Select(result => result.Id));
        Assert.Equal(comment, results[0].Design.Unused[0].Text);
        Assert.All(results, result => AssertIsWall(result));
    }

    [Fact]
    public void Read_DittoMarksInAnyColumn_SwallowNoRow() => Assert.All(Enumerable.Range(0, 17), column =>
        {
            var ditto = With(Row, column, "\"");

            var results = Check($"{With(Header, column, "Comments")}\n{ditto}\n{With(Row, column, "")}\n{ditto}\n");

            Assert.Equal([Verdict.Error, Verdict.Pass, Verdict.Error], results.Select(result => result.Verdict));
        });

    [Theory]
    [InlineData($"{Row},\",none,level\n{Row},\",900,5")]
    [InlineData($"{Row},\",900,5\nP1,pump,,,,,,,,,,,,,,,\",,")]
    [InlineData(
        $"{Row},\",900,5\nW2, sleeper, 2000, 200, 75, 2N10, 40, 60, 1800, 18, 30, in-situ, 5, 130, B1, rigid, \",,"
    )]
    public void Read_DittoMarksInRowsThatAreUnalike_SwallowNoRow(string rows)
    {
        var results = Check($"{Header},Comments,water_depth,Slope\n{rows}\n");

        Assert.Equal(2, results.Count);
        Assert.All(results, result => AssertError(result, "quotation mark in column Q is not closed"));
    }

    private static string With(string line, int column, string cell)
    {
        var cells = line.Split(',').ToList();
        cells.Insert(column, cell);
        return string.Join(',', cells);
    }
}
