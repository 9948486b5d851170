using System.Buffers.Binary;
using System.Text;

namespace CodeCheck.Formats.Reading.Workbooks;

/// <summary>The container of an .xls workbook: named streams, each a chain of sectors.</summary>
internal sealed class CompoundFile
{
    private const int EntrySize = 128;
    private const int SmallSectorSize = 64;
    private const int SmallStreamLimit = 4096;

    private readonly byte[] file;
    private readonly int sectorSize;
    private readonly byte[] links;
    private readonly byte[][] entries;

    public CompoundFile(byte[] file)
    {
        (this.file, sectorSize) = (file, file[0x1E] == 12 ? 4096 : 512);

        // The header lists the first 109 sectors of links, and a chain of its own lists the rest.
        var listed = new List<byte>(file[0x4C..0x200]);
        for (
            var next = Int(file, 0x44);
            next >= 0 && listed.Count < file.Length;
            next = Int(Sector(next), sectorSize - 4)
        )
        {
            listed.AddRange(Sector(next)[..^4]);
        }

        links =
        [
            .. listed
                .Chunk(4)
                .Select(number => Int(number, 0))
                .Where(number => number >= 0)
                .Take((file.Length / sectorSize) + 1)
                .SelectMany(Sector),
        ];
        entries = [.. Chain(Int(file, 0x30), links, Sector).Chunk(EntrySize)];
    }

    /// <summary>Null when there is no such stream.</summary>
    public byte[]? Stream(string name)
    {
        if (
            Array.Find(entries, entry =>
                Encoding.Unicode.GetString(entry, 0, 64).StartsWith(name + '\0', StringComparison.OrdinalIgnoreCase)
            )
            is not { } found
        )
        {
            return null;
        }

        var (first, length) = (Int(found, 0x74), Int(found, 0x78));
        if (length >= SmallStreamLimit)
        {
            return Chain(first, links, Sector)[..length];
        }

        var small = Chain(Int(entries[0], 0x74), links, Sector);
        return Chain(first, Chain(Int(file, 0x3C), links, Sector), number =>
            small[(number * SmallSectorSize)..((number + 1) * SmallSectorSize)]
        )[..length];
    }

    private static int Int(byte[] bytes, int at) => BinaryPrimitives.ReadInt32LittleEndian(bytes.AsSpan(at));

    private byte[] Sector(int number) =>
        file[((number + 1) * sectorSize)..Math.Min((number + 2) * sectorSize, file.Length)];

    private byte[] Chain(int first, byte[] table, Func<int, byte[]> sector)
    {
        var bytes = new List<byte>();
        for (var (next, steps) = (first, 0); next >= 0; (next, steps) = (Int(table, next * 4), steps + 1))
        {
            bytes.AddRange(
                steps * SmallSectorSize <= file.Length && bytes.Count <= file.Length
                    ? sector(next)
                    : throw new InvalidDataException("The chain is a loop.")
            );
        }

        return [.. bytes];
    }
}
