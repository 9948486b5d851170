using System.Diagnostics.CodeAnalysis;
using System.Security.Cryptography;
using System.Text;
using ExcelDataReader;
using static CodeCheck.Tests.Spreadsheets.Sheets;
using static CodeCheck.Tests.Spreadsheets.XlsFile;

namespace CodeCheck.Tests.Spreadsheets;

/// <summary>In each, a water level that was lost would leave a wall that passes.</summary>
public class XlsReadingTests
{
    private const int Water = 16;
    private const int CalculateOnLoad = 2;

    private static readonly object[] Headings = [.. Header.Split(','), "water_depth"];

    [Theory]
    [InlineData(0, true)]
    [InlineData(32_766, false)]
    [InlineData(65_533, false)]
    public void Read_MergedCellsAfterAChartOrFarDown_ApplyToEachRow(int top, bool hasChart)
    {
        // A chart's own figures are numbered as cells are.
        byte[] chart =
        [
            .. Start(0x0020),
            .. CellsOf(
                [
                    [7.0, 7.0],
                ],
                top + 1
            ),
            .. Record(0x000A, []),
        ];
        byte[] sheet =
        [
            .. CellsOf([Headings, Wall(300.0), Wall()], top),
            .. hasChart ? chart : [],
            .. Record(0x00E5, Words(1, top + 1, top + 2, Water, Water)),
        ];

        var results = Check(Contain(Stream(sheet)));

        Assert.Equal(2, results.Count);
        Assert.All(results, result => AssertIsWall(result, ("water_depth", "300")));
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void Read_FormulaThatGivesText_HasThatText(bool isArray) =>
        AssertIsWall(WithWater(new Formula("0.3 m", IsArray: isArray)), ("water_depth", "300"));

    [Fact]
    public void Read_TimeOfDay_IsNotADate() => AssertError(WithWater(new TimeSpan(9, 30, 0)), "'09:30:00'");

    [Theory]
    [InlineData(null, 0)]
    [InlineData("", 0)]
    [InlineData(0.0, 0)]
    [InlineData(0.0, CalculateOnLoad)]
    public void Read_PlaceholderOfALibrary_IsAnError(object? value, int flags) =>
        AssertError(WithWater(new Formula(value, flags)), "formula with no stored value");

    [Theory]
    [InlineData("", "")]
    [InlineData(0.0, "0")]
    public void Read_ZeroOrBlankThatExcelCalculated_IsTrusted(object value, string expected) =>
        AssertIsWall(WithWater(new Formula(value), CalculatedBy(101_716)), ("water_depth", expected));

    [Fact]
    public void Read_PlaceholderAddedToAWorkbookOfExcels_IsAnError() =>
        AssertError(WithWater(new Formula(0.0, CalculateOnLoad), CalculatedBy(101_716)), "no stored value");

    [Fact]
    public void Read_WorkbookOrSheetMarkedForRecalculation_TrustsNoFormula()
    {
        byte[] sheet = [.. Record(0x005E, Words(0)), .. CellsOf([Headings, Wall(new Formula(900.0))])];

        AssertError(Assert.Single(Check(Contain(Stream(sheet)))), "no stored value");
        AssertError(WithWater(new Formula(900.0), CalculatedBy(0)), "no stored value");
    }

    [Fact]
    public void Read_LastRowOfPlaceholdersAlone_IsAnError()
    {
        var results = Check(Of([Headings, Wall(), [.. Headings.Select(_ => new Formula(""))]]));

        Assert.Equal(2, results.Count);
        AssertError(results[1], "[Walls]:3: This row holds formulas with no stored values");
    }

    [Theory]
    [InlineData(40)]
    [InlineData(128)]
    public void Read_StructureProtectedByALaterExcel_IsRead(int keyBits)
    {
        var results = Check(Enciphered("VelvetSweatshop", keyBits));

        Assert.Equal(3, results.Count);
        AssertError(results[0], "#REF!");
        AssertIsWall(results[2], ("water_depth", "300"));
    }

    [Fact]
    public void Enciphered_ByTheseTests_IsOpenedByAnotherReader()
    {
        Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
        using var other = ExcelReaderFactory.CreateBinaryReader(new MemoryStream(Enciphered("VelvetSweatshop", 128)));

        Assert.True(other.Read());
        Assert.Equal("water_depth", other.GetString(Water));
    }

    [Fact]
    public void Read_PasswordOfTheUsers_IsRefused() =>
        AssertError(Assert.Single(Check(Enciphered("secret", 128))), "protected by a password");

    private static object[] Wall(params object[] more) =>
        [
            .. Row.Split(',').Select(text => Formulas.Numbers.TryParse(text, out var number) ? number : (object)text),
            .. more,
        ];

    private static byte[] CalculatedBy(int build) => Record(0x01C1, Ints(0x01C1, build));

    private static CheckResult WithWater(object cell, params byte[] globals) =>
        Assert.Single(Check(Contain(Stream(CellsOf([Headings, Wall(cell)]), globals))));

    /// <summary>With RC4 CryptoAPI, by [MS-OFFCRYPTO] 2.3.5.</summary>
    [SuppressMessage("Security", "CA5350", Justification = "The file format sets the algorithm.")]
    private static byte[] Enciphered(string password, int keyBits)
    {
        byte[] salt = [.. "sixteen byte sal"u8];
        byte[] verifier = [.. "another sixteen."u8];
        var secret = SHA1.HashData([.. salt, .. Encoding.Unicode.GetBytes(password)]);
        byte[] Masks(int block) =>
            Rc4([.. SHA1.HashData([.. secret, .. Ints(block)])[..(keyBits / 8)], .. new byte[16 - (keyBits / 8)]]);

        byte[] proof = [.. verifier.Concat(SHA1.HashData(verifier)).Zip(Masks(0), (a, b) => (byte)(a ^ b))];
        byte[] header = [.. Ints(4, 0, 0x6801, 0x8004, keyBits, 1, 0, 0), 0, 0];
        var book = Stream(
            CellsOf([Headings, Wall((byte)23), Wall(), Wall(300.0)]),
            Record(
                0x002F,
                [
                    .. Words(1, 4, 2),
                    .. Ints(4, header.Length),
                    .. header,
                    .. Ints(16),
                    .. salt,
                    .. proof[..16],
                    .. Ints(20),
                    .. proof[16..],
                ]
            )
        );
        byte[] masks = [.. Enumerable.Range(0, (book.Length / 1024) + 1).SelectMany(Masks)];
        for (var at = 0; at < book.Length; at += 4 + BitConverter.ToUInt16(book, at + 2))
        {
            var type = BitConverter.ToUInt16(book, at);
            var length = type is 0x0809 or 0x002F ? 0 : BitConverter.ToUInt16(book, at + 2);
            for (var i = type == 0x0085 ? 4 : 0; i < length; i++)
            {
                book[at + 4 + i] ^= masks[at + 4 + i];
            }
        }

        return Contain(book);
    }

    private static byte[] Rc4(byte[] key)
    {
        var s = Enumerable.Range(0, 256).ToArray();
        var j = 0;
        for (var i = 0; i < 256; i++)
        {
            j = (j + s[i] + key[i % key.Length]) % 256;
            (s[i], s[j]) = (s[j], s[i]);
        }

        j = 0;
        var masks = new byte[1024];
        for (var n = 0; n < masks.Length; n++)
        {
            var i = (n + 1) % 256;
            j = (j + s[i]) % 256;
            (s[i], s[j]) = (s[j], s[i]);
            masks[n] = (byte)s[(s[i] + s[j]) % 256];
        }

        return masks;
    }
}
