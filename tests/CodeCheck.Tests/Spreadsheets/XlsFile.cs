using System.Text;

namespace CodeCheck.Tests.Spreadsheets;

/// <summary>Writes the least that makes an Excel 97 workbook of one sheet.</summary>
internal static class XlsFile
{
    private const int EndOfChain = -2;
    private const int Sector = 512;

    // The formula =1, after its length.
    private static readonly byte[] One = [3, 0, 0x1E, 1, 0];

    /// <param name="rows">Text, numbers, dates, times, bytes for error codes, and <see cref="Formula"/>s.</param>
    public static byte[] Of(object[][] rows, bool withPassword = false) =>
        Contain(Stream(CellsOf(rows), withPassword ? Record(0x002F, new byte[6]) : []));

    /// <summary>The workbook's stream, with these records in its sheet and these at the start of its globals.</summary>
    public static byte[] Stream(byte[] sheet, params byte[] globals)
    {
        byte[] Globals(int sheetAt) =>
            [
                .. Start(0x0005),
                .. globals,
                .. Record(0x0042, Words(1200)),
                .. Format(0),
                .. Format(14),
                .. Format(20),
                .. Record(0x0085, [.. Ints(sheetAt), 0, 0, 5, 0, .. "Walls"u8]),
                .. Record(0x000A, []),
            ];

        return [.. Globals(Globals(0).Length), .. Start(0x0010), .. sheet, .. Record(0x000A, [])];
    }

    /// <param name="top">From 0.</param>
    public static byte[] CellsOf(object[][] rows, int top = 0) =>
        [.. rows.SelectMany((row, r) => row.SelectMany((value, c) => CellOf(value, top + r, c)))];

    private static byte[] CellOf(object value, int r, int c) =>
        value switch
        {
            double number => Record(0x0203, [.. Words(r, c, 0), .. BitConverter.GetBytes(number)]),
            DateTime date => Record(0x0203, [.. Words(r, c, 1), .. BitConverter.GetBytes(date.ToOADate())]),
            TimeSpan time => Record(0x0203, [.. Words(r, c, 2), .. BitConverter.GetBytes(time.TotalDays)]),
            byte error when r % 2 == 0 => Record(0x0205, [.. Words(r, c, 0), error, 1]),
            byte error => FormulaOf([2, 0, error, 0, 0, 0, 0xFF, 0xFF], 0, r, c),
            Formula { Value: double number } formula => FormulaOf(BitConverter.GetBytes(number), formula.Flags, r, c),
            Formula { Value: "" } formula => FormulaOf([3, 0, 0, 0, 0, 0, 0xFF, 0xFF], formula.Flags, r, c),
            Formula formula =>
            [
                .. FormulaOf([0, 0, 0, 0, 0, 0, 0xFF, 0xFF], formula.Flags, r, c),
                .. formula.IsArray ? Record(0x0221, [.. Words(r, r), (byte)c, (byte)c, .. new byte[6], .. One]) : [],
                .. formula.Value is string text ? Record(0x0207, TextOf(text)) : [],
            ],
            _ => Record(0x0204, [.. Words(r, c, 0), .. TextOf((string)value)]),
        };

    private static byte[] FormulaOf(byte[] result, int flags, int r, int c) =>
        Record(0x0006, [.. Words(r, c, 0), .. result, .. Words(flags, 0, 0), .. One]);

    private static byte[] TextOf(string text) => [.. Words(text.Length), 1, .. Encoding.Unicode.GetBytes(text)];

    // Sector 0 holds the links and 1 the directory. A short stream lies in small sectors, whose links are in sector 2.
    public static byte[] Contain(byte[] book)
    {
        static byte[] Padded(byte[] bytes, int size, byte with = 0) =>
            [.. bytes, .. Enumerable.Repeat(with, (size - (bytes.Length % size)) % size)];
        static byte[] Chain(int first, int count) => Ints([.. Enumerable.Range(first + 1, count - 1), EndOfChain]);
        static byte[] Entry(string name, byte type, int child, int first, int length) =>
            [
                .. Padded(Encoding.Unicode.GetBytes(name), 64),
                .. Words((name.Length + 1) * 2),
                type,
                1,
                .. Ints(-1, -1, child),
                .. new byte[36],
                .. Ints(first, length, 0),
            ];

        var (isSmall, data) = (book.Length < 4096, Padded(book, Sector));
        return
        [
            .. Padded(
                [
                    0xD0,
                    0xCF,
                    0x11,
                    0xE0,
                    0xA1,
                    0xB1,
                    0x1A,
                    0xE1,
                    .. new byte[16],
                    .. Words(0x3E, 3, 0xFFFE, 9, 6, 0, 0, 0),
                    .. Ints(0, 1, 1, 0, 4096, 2, 1, EndOfChain, 0, 0),
                ],
                Sector,
                0xFF
            ),
            .. Padded([.. Ints(-3, EndOfChain, EndOfChain), .. Chain(3, data.Length / Sector)], Sector, 0xFF),
            .. Padded(
                [
                    .. Entry("Root Entry", 5, 1, isSmall ? 3 : EndOfChain, isSmall ? data.Length : 0),
                    .. Entry("Workbook", 2, -1, isSmall ? 0 : 3, book.Length),
                ],
                Sector
            ),
            .. Padded(isSmall ? Chain(0, (book.Length + 63) / 64) : Ints(-1), Sector, 0xFF),
            .. data,
        ];
    }

    public static byte[] Start(int kind) => Record(0x0809, [.. Words(0x0600, kind), .. new byte[12]]);

    private static byte[] Format(int id) => Record(0x00E0, [.. Words(0, id, 0, 0, 0x0400), .. new byte[10]]);

    public static byte[] Record(int type, byte[] data) => [.. Words(type, data.Length), .. data];

    public static byte[] Words(params int[] words) =>
        [.. words.SelectMany(word => BitConverter.GetBytes((ushort)word))];

    public static byte[] Ints(params int[] numbers) => [.. numbers.SelectMany(BitConverter.GetBytes)];

    /// <param name="Value">What is stored for it: a number, text, or null for text that is missing.</param>
    public sealed record Formula(object? Value, int Flags = 0, bool IsArray = false);
}
