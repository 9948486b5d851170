using System.IO.Compression;
using System.Text;
using CodeCheck.Tests.Support;
using CsCheck;
using static CodeCheck.Tests.Spreadsheets.Sheets;

namespace CodeCheck.Tests.Spreadsheets;

/// <summary>Damage gives the undamaged designs or an error that names the file, and never other numbers.</summary>
public class DamagedFileTests
{
    private const string Name = "damaged-file";
    private const int Cases = 300;

    // The header, and a sector each of links, directory and small links. See XlsFile.
    private const int XlsContainerSize = 4 * 512;

    private static readonly string[] Ids = ["W1", "W2", "W3"];
    private static readonly string Csv = string.Join('\n', [Header, .. Ids.Select(RowOf)]);

    [Theory]
    [InlineData(CompressionLevel.Optimal)]
    [InlineData(CompressionLevel.NoCompression)]
    public void Read_XlsxWithAnyBytesChanged_IsIntactOrAnError(CompressionLevel compression)
    {
        var file = Xlsx(compression);

        Damaged(file, ..).Holds(Cases, AssertIntactOrAnError);
    }

    [Fact]
    public void Read_XlsxWithOneDigitChanged_IsRefused()
    {
        var file = Xlsx(CompressionLevel.NoCompression);
        file[file.AsSpan().IndexOf(">1800<"u8) + 2] = (byte)'2';

        AssertError(Assert.Single(Check(file, Name)), $"{Name}: This workbook is damaged");
    }

    [Fact]
    public void Read_XlsWithItsContainerDamaged_IsIntactOrAnError() =>
        Damaged(Xls(), ..XlsContainerSize).Holds(Cases, AssertIntactOrAnError);

    [Fact]
    public void Read_XlsWhoseSectorsFormALoop_IsRefused()
    {
        const int LinkFromSector4 = 512 + (4 * sizeof(int));
        var file = Xls();
        BitConverter.TryWriteBytes(file.AsSpan(LinkFromSector4), 3);

        AssertError(Assert.Single(Check(file, Name)), $"{Name}: This workbook is damaged");
    }

    [Theory]
    [InlineData("xlsx")]
    [InlineData("xls")]
    public void Read_WorkbookCutOffAnywhere_IsIntactOrAnError(string format)
    {
        var file = format == "xls" ? Xls() : Xlsx(CompressionLevel.Optimal);

        Gen.Int[0, file.Length - 1].Holds(Cases, length => AssertIntactOrAnError(file[..length]));
    }

    [Fact]
    public void Read_XlsWithItsLastSectorUnpadded_IsIntactUnlessItLacksMore()
    {
        // The last record is its type, 0x000A, and a length of 0.
        var file = Xls();
        var end = file.AsSpan().LastIndexOf((byte)0x0A) + 4;

        var results = Check(file[..end], Name);

        Assert.Equal(Ids, results.Select(result => result.Id));
        Assert.All(results, result => AssertIsWall(result));
        AssertError(Assert.Single(Check(file[..(end - 1)], Name)), "damaged");
    }

    // Records have no checksum, so a changed number cannot be told from the one that was saved.
    [Fact]
    public void Read_XlsWithItsRecordsDamaged_GivesDesignsOrErrorsOfThatFile() =>
        Damaged(Xls(), XlsContainerSize..)
            .Holds(Cases, file =>
            {
                var results = Check(file, Name);

                Assert.NotEmpty(results);
                Assert.All(results.SelectMany(result => result.Errors), error => Assert.Equal(Name, error.File));
            });

    // Nor has text.
    [Fact]
    public void Read_CsvWithOneRowDamaged_LeavesTheOthersIntact()
    {
        var start = Csv.IndexOf("W2", StringComparison.Ordinal);

        Damaged(Encoding.UTF8.GetBytes(Csv), start..(start + Row.Length))
            .Holds(Cases, file =>
            {
                var results = Check(file, Name);

                Assert.Equal(["W1", "W3"], [results[0].Id, results[^1].Id]);
                AssertIsWall(results[0]);
                AssertIsWall(results[^1]);
            });
    }

    private static void AssertIntactOrAnError(byte[] file)
    {
        var results = Check(file, Name);

        var errors = results.SelectMany(result => result.Errors).ToList();
        Assert.All(errors, error => Assert.Equal(Name, error.File));
        Assert.All(results.Where(result => result.Verdict != Verdict.Error), result => AssertIsWall(result));
        if (errors.Count == 0)
        {
            Assert.Equal(Ids, results.Select(result => result.Id));
        }
    }

    /// <summary>Copies of a file, each with a few bytes changed within a range.</summary>
    private static Gen<byte[]> Damaged(byte[] file, Range within)
    {
        var (start, length) = within.GetOffsetAndLength(file.Length);
        var changeLists = Gen.Select(Gen.Int[start, start + length - 1], Gen.Byte).Array[1, 4];
        return changeLists.Select(changes =>
        {
            var copy = file.ToArray();
            foreach (var (offset, value) in changes)
            {
                copy[offset] = value;
            }

            return copy;
        });
    }

    private static byte[] Xls()
    {
        static object ValueOf(string text) => Formulas.Numbers.TryParse(text, out var number) ? number : text;

        return XlsFile.Of([.. Csv.Split('\n').Select(line => line.Split(',').Select(ValueOf).ToArray())]);
    }

    // Zipped again, with only the parts that are read. Uncompressed, damage often leaves the XML sound.
    private static byte[] Xlsx(CompressionLevel compression)
    {
        using var original = new ZipArchive(new MemoryStream(Workbook(book => book.AddWorksheet().Fill(Csv))));
        using var bytes = new MemoryStream();
        using (var zip = new ZipArchive(bytes, ZipArchiveMode.Create))
        {
            foreach (var entry in original.Entries.Where(entry => entry.FullName.Split('/')[0] is "xl" or "_rels"))
            {
                using var from = entry.Open();
                using var to = zip.CreateEntry(entry.FullName, compression).Open();
                from.CopyTo(to);
            }
        }

        return bytes.ToArray();
    }
}
