using System.Text;

namespace CodeCheck.Formats.Reading.Text;

/// <summary>The lines of a text, with any line ends, which can be looked at before they are taken.</summary>
internal sealed class Lines(TextReader source)
{
    private readonly char[] buffer = new char[1 << 14];
    private readonly List<string> ahead = [];
    private int start;
    private int end;
    private bool afterReturn;

    /// <summary>The number of the next line, from 1.</summary>
    public int Number { get; private set; } = 1;

    /// <summary>Null past the end. A line that is over the limit is cut off soon after it.</summary>
    public string? Peek(int offset)
    {
        while (ahead.Count <= offset && ReadLine() is { } line)
        {
            ahead.Add(line);
        }

        return offset < ahead.Count ? ahead[offset] : null;
    }

    public void Skip(int count)
    {
        ahead.RemoveRange(0, count);
        Number += count;
    }

    private string? ReadLine()
    {
        StringBuilder? earlier = null;
        while (start < end || ((start, end) = (0, source.Read(buffer, 0, buffer.Length))).end > 0)
        {
            start += afterReturn && buffer[start] == '\n' ? 1 : 0;
            var rest = buffer.AsSpan(start, end - start);
            var length = rest.IndexOfAny('\r', '\n');
            afterReturn = length >= 0 && rest[length] == '\r';
            if (length >= 0)
            {
                start += length + 1;
                return earlier is null ? new string(rest[..length]) : earlier.Append(rest[..length]).ToString();
            }

            earlier ??= new StringBuilder();
            earlier.Append(earlier.Length > Limits.LineCharacters ? [] : rest);
            start = end;
        }

        return earlier is { Length: > 0 } ? earlier.ToString() : null;
    }
}
