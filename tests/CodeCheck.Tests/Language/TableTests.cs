using CodeCheck.Formulas;
using CodeCheck.Rulebooks;
using CodeCheck.Tests.Support;
using CsCheck;

namespace CodeCheck.Tests.Language;

public class TableTests
{
    private const string Sound = "class,fc (MPa),cover (mm)\nA,20,-\nA,32,40.5\nA,40,30\nB,20,50\n";

    [Theory]
    [InlineData("Exact", 32, 40.5)]
    [InlineData("NextLower", 39.9, 40.5)]
    [InlineData("NextLower", 100, 30)]
    [InlineData("Interpolated", 36, 35.25)]
    public void Find_WithinTheTable_GivesTheCell(string match, double fc, double expected) =>
        Assert.Equal(expected, Find(match, fc).Number);

    [Theory]
    [InlineData("Exact", 33, "OutsideTable")]
    [InlineData("NextLower", 19, "OutsideTable")]
    [InlineData("Interpolated", 41, "OutsideTable")]
    [InlineData("NextLower", 25, "Absent")]
    public void Find_BeyondTheTableOrOnADash_GivesNoNumber(string match, double fc, string gap) =>
        Assert.Equal(gap, Find(match, fc).Gap?.Kind.ToString());

    [Fact]
    public void Read_GeneratedText_GivesATableOrCleanDiagnostics()
    {
        string[] tokens =
        [
            ",",
            ",",
            ";",
            "\t",
            "\n",
            "\"",
            "-",
            "(",
            ")",
            "1",
            "1e999",
            "NaN",
            "0,5",
            "x",
            " ",
            "\0",
            "sep=;\n",
            "(kN)",
            "😀",
        ];
        var edits = Gen.Select(Gen.Int[0, 1000], Gen.Int[0, 6], Seeded.Among(tokens)).Array[1, 4];
        var texts = edits.Select(all =>
            all.Aggregate(Sound, (text, edit) =>
                text.Remove(edit.Item1 % text.Length, Math.Min(edit.Item2, text.Length - (edit.Item1 % text.Length)))
                    .Insert(edit.Item1 % text.Length, edit.Item3)
            )
        );
        var read = 0;

        Gen.Select(texts, Gen.Int[1, 3])
            .Holds(10_000, sample =>
            {
                var faults = new Faults();
                var table = TableReader.Read("t", sample.Item1, sample.Item2, "t.csv", faults);

                Assert.Equal(table is null, faults.All.Count > 0);
                Assert.All(faults.All, fault => Assert.Matches(@"^t\.csv:\d+:\d+: \S", fault.ToString()));
                Assert.All(table?.Rows ?? [], row => Assert.All(row, cell => Assert.False(cell.Gap?.IsError ?? false)));
                read += table is null ? 0 : 1;
            });

        Assert.InRange(read, 100, 9_900);
    }

    private static Value Find(string match, double fc) =>
        TableReader
            .Read("covers", Sound, 2, "covers.csv", new Faults())!
            .Find(2, [Value.Of("A"), Value.Of(fc)], Enum.Parse<Match>(match), null);
}
