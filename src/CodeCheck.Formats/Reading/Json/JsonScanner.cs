using System.Text;

namespace CodeCheck.Formats.Reading.Json;

/// <summary>Steps through JSON text a character at a time, counting lines and keeping what it passes.</summary>
/// <param name="mostKept">Past this many characters, only one more is kept.</param>
internal sealed class JsonScanner(TextReader source, int mostKept)
{
    /// <summary>The character that <see cref="Take"/> will give, or -1 at the end.</summary>
    public int Next { get; private set; } = source.Read();

    public bool IsAtEnd => Next < 0;

    public int Line { get; private set; } = 1;

    /// <summary>Whether only spaces have been taken from this line.</summary>
    public bool IsAtStartOfLine { get; private set; } = true;

    /// <summary>How many spaces or tabs this line starts with, as far as it has been taken.</summary>
    public int Indent { get; private set; }

    /// <summary>What has been taken since this was last cleared, with every line end as "\n".</summary>
    public StringBuilder Taken { get; } = new();

    public char Take()
    {
        var character = (char)Next;
        Next = source.Read();
        if (character == '\r')
        {
            character = '\n';
            if (Next == '\n')
            {
                Next = source.Read();
            }
        }

        if (character == '\n')
        {
            Line++;
            Indent = 0;
            IsAtStartOfLine = true;
        }
        else if (IsAtStartOfLine)
        {
            IsAtStartOfLine = char.IsWhiteSpace(character);
            Indent += IsAtStartOfLine ? 1 : 0;
        }

        if (Taken.Length <= mostKept)
        {
            Taken.Append(character);
        }

        return character;
    }

    /// <summary>Takes the rest of a string. One that is not closed ends with its line.</summary>
    public void TakeString(char quote)
    {
        while (!IsAtEnd && Next is not ('\n' or '\r'))
        {
            var character = Take();
            if (character == quote)
            {
                return;
            }

            if (character == '\\' && !IsAtEnd)
            {
                Take();
            }
        }
    }

    /// <summary>Passes spaces and comments. False at the end of the text.</summary>
    public bool SkipSpace()
    {
        while (!IsAtEnd)
        {
            if (char.IsWhiteSpace((char)Next) || Next is '\uFEFF' or '\u001A')
            {
                Take();
            }
            else if (Next == '/' && source.Peek() is '/' or '*')
            {
                SkipComment();
            }
            else
            {
                return true;
            }
        }

        return false;
    }

    private void SkipComment()
    {
        Take();
        var isBlock = Take() == '*';
        var previous = ' ';
        while (!IsAtEnd)
        {
            var character = Take();
            var endsComment = isBlock ? previous == '*' && character == '/' : character == '\n';
            if (endsComment)
            {
                return;
            }

            previous = character;
        }
    }
}
