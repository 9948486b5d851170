using System.Text;
using CodeCheck.Formats;
using CodeCheck.Tests.Support;
using CsCheck;
using static CodeCheck.Tests.Spreadsheets.Sheets;

namespace CodeCheck.Tests.Spreadsheets;

public class TextFormTests
{
    [Theory]
    [InlineData(65001, false)]
    [InlineData(65001, true)]
    [InlineData(1200, true)]
    [InlineData(1200, false)]
    [InlineData(1201, true)]
    [InlineData(1252, false)]
    public void Read_AnyEncoding_GivesTheCleanResult(int codePage, bool withMark)
    {
        var encoding = CodePagesEncodingProvider.Instance.GetEncoding(codePage) ?? Encoding.GetEncoding(codePage);
        foreach (
            var text in new[]
            {
                Clean.Replace("W1", "Café’s").Replace(",30,", ",30°,"),
                Samples.Wall("'id': 'Café’s', 'friction_angle': '30°'"),
            }
        )
        {
            var result = Assert.Single(Check([.. withMark ? encoding.GetPreamble() : [], .. encoding.GetBytes(text)]));

            AssertIsWall(result);
            Assert.Equal("Café’s", result.Id);
        }
    }

    [Fact]
    public void Read_FirstWindowsCharacterFarDown_IsStillRead()
    {
        var text = $"{Header}\n{string.Concat(Enumerable.Repeat(Row + "\n", 1500))}{Row.Replace(",30,", ",30°,")}";

        AssertIsWall(Check(Encoding.Latin1.GetBytes(text))[1500]);
    }

    [Theory]
    [InlineData(";", "\r\n", "")]
    [InlineData("\t", "\r", "")]
    [InlineData("|", "\n", "")]
    [InlineData(" , ", "\n", "")]
    [InlineData(";", "\n", "sep=;\n")]
    [InlineData(";", "\n", "Walls, stages 1, 2 and 3\n\n")]
    [InlineData(",", "\n", "[Draft] Register\nJob:,1234,Date:,1/2/2020,Member:,sleeper\n,,,\n")]
    public void Read_AnySeparatorOrTitle_GivesTheCleanResult(string separator, string lineEnd, string title) =>
        AssertIsWall(Assert.Single(Check(title + Clean.Replace(",", separator).Replace("\n", lineEnd))));

    [Theory]
    [InlineData(",", "\"2,000\"", "18", "2000")]
    [InlineData(",", "\"2,4 m\"", "18", "2400")]
    [InlineData(";", "2,400 m", "18,0", "2400")]
    [InlineData(";", "2.400", "18,0", "2400")]
    [InlineData(";", "2 400", "18", "2400")]
    [InlineData("\t", "2,400", "18.0", "2400")]
    public void Read_CommasInNumbers_FollowTheFile(string separator, string span, string weight, string expected)
    {
        var text = Clean
            .Replace(",2000,", ",SPAN,")
            .Replace(",18,", ",WEIGHT,")
            .Replace(",", separator)
            .Replace("SPAN", span)
            .Replace("WEIGHT", weight);

        AssertIsWall(Assert.Single(Check(text)), ("span", expected));
    }

    [Theory]
    [InlineData("18,0", "1.5")]
    [InlineData("18.0", "1500")]
    [InlineData("18", null)]
    public void Read_CommaThatCouldBeEither_IsSettledByALaterRowOrRefused(string laterWeight, string? expected)
    {
        var text = $"{Header},coast_distance,Lots\n{Row},COAST,LOTS\n{Row.Replace(",18,", ",WEIGHT,")},,".Replace(
            ',',
            ';'
        );

        var result = Check(text.Replace("COAST", "1,500").Replace("LOTS", "1,2").Replace("WEIGHT", laterWeight))[0];

        if (expected is null)
        {
            AssertError(result, "could be 1500 or 1.5");
        }
        else
        {
            AssertIsWall(result, ("coast_distance", expected));
        }
    }

    [Fact]
    public void Read_QuotedCells_KeepTheirTextAndTheLineNumbers()
    {
        var results = Check(
            $"{Header},Comments\n{Row},\"one, \"\"two\"\"\r\nthree\"\n{Row},\"Big\" wall\n{Row},6\" pipe\n"
        );

        Assert.Equal(
            ["one, \"two\"\nthree", "\"Big\" wall", "6\" pipe"],
            results.Select(result => result.Design.Unused[0].Text)
        );
        Assert.Equal([2, 4, 5], results.Select(result => result.Design.Place.Line));
    }

    [Theory]
    [InlineData("\"open", "plain", "pass")]
    [InlineData("\"open", "\"quoted, properly\"", "pass")]
    [InlineData("\"open", "pipe 6\"", "pass")]
    [InlineData("\"", "\"", "error")]
    public void Read_UnclosedQuote_SpoilsOnlyItsRow(string first, string second, string secondVerdict)
    {
        var results = Check($"{Header},Comments\n{RowOf("A")},{first}\n{RowOf("B")},{second}\n{RowOf("C")},\n");

        Assert.Equal(
            ["A error", $"B {secondVerdict}", "C pass"],
            results.Select(result => $"{result.Id} {result.Verdict.Word()}")
        );
        AssertError(results[0], "-:2: A quotation mark in column Q is not closed");
    }

    [Theory]
    [InlineData(",2000,", ",2,000,", "18 cells and the header has 17")]
    [InlineData(",5,", ",", "16 cells and the header has 17")]
    public void Read_RowWhoseCellsMayHaveShifted_IsOneError(string from, string to, string words)
    {
        var results = Check($"{Header},Comments\n{Row},\n{Row.Replace(from, to)},\n{Row},\n");

        Assert.Equal([Verdict.Pass, Verdict.Error, Verdict.Pass], results.Select(result => result.Verdict));
        AssertError(results[1], words);
    }

    [Theory]
    [InlineData($"{Header},Comments\n{Row}")]
    [InlineData($"{Header}\n{Row},")]
    [InlineData($"{Header},,\n{Row}")]
    [InlineData($",{Header}\n0,{Row}")]
    [InlineData($"{Clean}\u001A")]
    public void Read_RowWhoseCellsCannotHaveShifted_IsRead(string text) => AssertIsWall(Assert.Single(Check(text)));

    [Fact]
    public void Read_CellOrLinePastItsLimit_SpoilsOnlyItsRow()
    {
        var results = Check(
            $"{Header},Comments\n{Row},{new string('x', 40_000)}\n{Row},{new string('x', 1_100_000)}\n{Row},\n"
        );

        AssertError(results[0], "longer than 32,767 characters");
        AssertError(results[1], "longer than 1,000,000 characters");
        AssertIsWall(results[2]);
    }

    [Fact]
    public void Read_LongFile_GivesDesignsBeforeItIsAllRead()
    {
        var source = new MemoryStream(
            Encoding.UTF8.GetBytes($"{Header}\n{string.Concat(Enumerable.Repeat(Row + "\n", 50_000))}")
        );
        using var designs = DesignFiles.Read(() => source, "-").GetEnumerator();

        Assert.True(designs.MoveNext());
        Assert.InRange(source.Position, 1, source.Length / 10);
    }

    [Fact]
    public void Read_AnyCommentInQuotes_ComesBackAsItWas() =>
        Gen.String[Gen.Char["ab ,;\"\n\t=°"], 0, 12]
            .Array[3]
            .Sample(
                comments =>
                {
                    var text =
                        $"Comments,{Header}\n"
                        + string.Concat(comments.Select(comment => $"\"{comment.Replace("\"", "\"\"")}\",{Row}\n"));
                    Assert.Equal(
                        comments.Select(comment => comment.Trim()),
                        Check(text).Select(result => result.Design.Unused[0].Text)
                    );
                },
                seed: "0000000000003",
                iter: 200,
                threads: 1
            );
}
