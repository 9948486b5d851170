using System.Text;

namespace CodeCheck.TextFiles;

/// <summary>
/// The lines of a text, with any line ends, which can be looked at before they are taken.
/// <see cref="TextReader.ReadLine"/> would hold a line of any length in memory.
/// </summary>
internal sealed class LineReader(TextReader source)
{
    /// <summary>In characters. A longer line is cut off soon after this.</summary>
    public const int LongestLine = 1_000_000;

    private readonly char[] buffer = new char[1 << 14];
    private readonly List<string> ahead = [];
    private int start;
    private int end;
    private bool isAfterCarriageReturn;

    /// <summary>The number of the next line, from 1.</summary>
    public int Number { get; private set; } = 1;

    /// <summary>The line that is so many after the next one, or null past the end.</summary>
    public string? Peek(int offset)
    {
        while (ahead.Count <= offset)
        {
            var line = ReadLine();
            if (line is null)
            {
                return null;
            }

            ahead.Add(line);
        }

        return ahead[offset];
    }

    /// <summary>Takes lines that have been looked at.</summary>
    public void Skip(int count)
    {
        ahead.RemoveRange(0, count);
        Number += count;
    }

    private string? ReadLine()
    {
        StringBuilder? earlier = null;
        while (start < end || Refill())
        {
            if (isAfterCarriageReturn && buffer[start] == '\n')
            {
                start++;
            }

            var rest = buffer.AsSpan(start, end - start);
            var length = rest.IndexOfAny('\r', '\n');
            isAfterCarriageReturn = length >= 0 && rest[length] == '\r';
            if (length >= 0)
            {
                start += length + 1;
                return earlier is null ? new string(rest[..length]) : earlier.Append(rest[..length]).ToString();
            }

            earlier ??= new StringBuilder();
            if (earlier.Length <= LongestLine)
            {
                earlier.Append(rest);
            }

            start = end;
        }

        return earlier is { Length: > 0 } ? earlier.ToString() : null;
    }

    private bool Refill()
    {
        start = 0;
        end = source.Read(buffer, 0, buffer.Length);
        return end > 0;
    }
}
