using System.Text;

namespace CodeCheck.Tests.Spreadsheets;

/// <summary>Writes the least that makes an Excel 97 workbook of one sheet.</summary>
internal static class XlsFile
{
    private const int EndOfChain = -2;
    private const int Sector = 512;

    /// <param name="rows">Text, numbers, dates, and bytes for error codes.</param>
    public static byte[] Of(object[][] rows, bool withPassword = false)
    {
        byte[] Globals(int sheetAt) =>
            [
                .. Start(0x0005),
                .. withPassword ? Record(0x002F, new byte[6]) : [],
                .. Record(0x0042, Words(1200)),
                .. Format(0),
                .. Format(14),
                .. Record(0x0085, [.. Ints(sheetAt), 0, 0, 5, 0, .. "Walls"u8]),
                .. Record(0x000A, []),
            ];

        var cells = rows.SelectMany(
            (row, r) =>
                row.SelectMany(
                    (value, c) =>
                        value switch
                        {
                            double number => Record(0x0203, [.. Words(r, c, 0), .. BitConverter.GetBytes(number)]),
                            DateTime date => Record(
                                0x0203,
                                [.. Words(r, c, 1), .. BitConverter.GetBytes(date.ToOADate())]
                            ),
                            byte error when r % 2 == 0 => Record(0x0205, [.. Words(r, c, 0), error, 1]),
                            byte error => Record(
                                0x0006,
                                [.. Words(r, c, 0), 2, 0, error, 0, 0, 0, 0xFF, 0xFF, .. new byte[6], 2, 0, 0x1C, error]
                            ),
                            _ => Record(
                                0x0204,
                                [
                                    .. Words(r, c, 0, ((string)value).Length),
                                    1,
                                    .. Encoding.Unicode.GetBytes((string)value),
                                ]
                            ),
                        }
                )
        );
        return Contain([.. Globals(Globals(0).Length), .. Start(0x0010), .. cells, .. Record(0x000A, [])]);
    }

    // Sector 0 holds the links and 1 the directory. A short stream lies in small sectors, whose links are in sector 2.
    private static byte[] Contain(byte[] book)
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

    private static byte[] Start(int kind) => Record(0x0809, [.. Words(0x0600, kind), .. new byte[12]]);

    private static byte[] Format(int id) => Record(0x00E0, [.. Words(0, id, 0, 0, 0x0400), .. new byte[10]]);

    private static byte[] Record(int type, byte[] data) => [.. Words(type, data.Length), .. data];

    private static byte[] Words(params int[] words) =>
        [.. words.SelectMany(word => BitConverter.GetBytes((ushort)word))];

    private static byte[] Ints(params int[] numbers) => [.. numbers.SelectMany(BitConverter.GetBytes)];
}
