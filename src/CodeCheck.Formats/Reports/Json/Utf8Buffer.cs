using System.Buffers;
using System.Text;

namespace CodeCheck.Formats.Reports.Json;

/// <summary>Bytes in the making. A batch makes a gigabyte of them, so the memory comes from a pool.</summary>
internal sealed class Utf8Buffer : IDisposable
{
    private const int FirstSize = 1 << 12;
    private const int MostBytesForAChar = 3;

    private byte[] bytes = [];
    private int length;

    public ReadOnlySpan<byte> Written => bytes.AsSpan(0, length);

    public void Append(char ascii)
    {
        Room(1)[0] = (byte)ascii;
        length++;
    }

    public void Append(char ascii, int times)
    {
        Room(times)[..times].Fill((byte)ascii);
        length += times;
    }

    public void Append(ReadOnlySpan<byte> utf8)
    {
        utf8.CopyTo(Room(utf8.Length));
        length += utf8.Length;
    }

    public void Append(ReadOnlySpan<char> text)
    {
        var room = Room(text.Length * MostBytesForAChar);
        length += Encoding.UTF8.GetBytes(text, room);
    }

    /// <summary>Room for more bytes. They count as written once <see cref="Advance"/> is called.</summary>
    public Span<byte> Room(int wanted)
    {
        if (bytes.Length - length < wanted)
        {
            Grow(length + wanted);
        }

        return bytes.AsSpan(length);
    }

    public void Advance(int count) => length += count;

    public void Clear() => length = 0;

    public void Dispose()
    {
        Replace([]);
        Clear();
    }

    private void Grow(int size)
    {
        var larger = ArrayPool<byte>.Shared.Rent(Math.Max(size, FirstSize));
        Written.CopyTo(larger);
        Replace(larger);
    }

    private void Replace(byte[] next)
    {
        ArrayPool<byte>.Shared.Return(bytes);
        bytes = next;
    }
}
