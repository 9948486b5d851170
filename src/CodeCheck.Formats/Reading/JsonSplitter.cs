using System.Text;

namespace CodeCheck.Formats.Reading;

/// <summary>The text of one design, and why it cannot be used if that is already plain.</summary>
internal sealed record JsonPiece(string Text, int Line, string? Fault);

/// <summary>
/// Cuts a JSON file into its designs by their brackets alone. A parser cannot go on after a syntax error,
/// so each design is parsed on its own and one slip loses no other.
/// </summary>
internal sealed class JsonSplitter(TextReader source, bool isLines)
{
    public const int DeepestNesting = 16;
    public const int LongestDesign = 1 << 20;

    private const string CutOff =
        "The JSON is cut off here: a closing bracket or quotation mark is missing. Complete it, or save the file again.";

    private readonly StringBuilder text = new();
    private bool oneToALine = isLines;
    private int next = source.Read();
    private int line = 1;
    private bool lineIsBlank = true;

    public IEnumerable<JsonPiece> Split()
    {
        var (inArray, inRubbish) = (false, false);
        while (SkipSpace())
        {
            if (next == '{' || (next == '[' && inArray))
            {
                inRubbish = false;
                yield return Piece(inArray);
            }
            else if (next == '[' || (next == ']' && inArray) || next == ',')
            {
                inArray = next == '[' || (inArray && next == ',');
                Take();
            }
            else
            {
                if (!inRubbish)
                {
                    yield return new JsonPiece(
                        "",
                        line,
                        "This is not a design. Each design is a JSON object, between { and }."
                    );
                }

                inRubbish = true;
                SkipRubbish(inArray);
            }
        }

        if (inArray && !inRubbish && next != Reported)
        {
            yield return new JsonPiece(
                "",
                line,
                "The JSON is cut off: the list of designs has no closing ]. Some designs may be missing. Complete it, or save the file again."
            );
        }
    }

    // The end of the file, once a design has been blamed for it.
    private static int Reported => -2;

    private JsonPiece Piece(bool inArray)
    {
        text.Clear();
        var (start, depth, deepest, previous) = (line, 0, 0, ' ');
        do
        {
            // A new design on a line of its own, where no value could start, shows that this one was never closed.
            if (
                !SkipSpace()
                || (
                    depth > 0
                    && next == '{'
                    && lineIsBlank
                    && (
                        (depth == 1 && previous != ':' && text[0] == '{')
                        || (oneToALine && !inArray && line == start + 1)
                    )
                )
            )
            {
                next = next < 0 ? Reported : next;
                return new JsonPiece(
                    text.Length > LongestDesign ? "" : text.ToString(),
                    start,
                    deepest > DeepestNesting ? TooDeep : CutOff
                );
            }

            previous = Take();
            depth += previous switch
            {
                '{' or '[' => 1,
                '}' or ']' => -1,
                _ => 0,
            };
            deepest = Math.Max(deepest, depth);
            if (previous is '"' or '\'')
            {
                TakeString(previous);
            }
        } while (depth > 0);

        oneToALine = line == start;
        return deepest > DeepestNesting ? new JsonPiece("", start, TooDeep)
            : text.Length > LongestDesign
                ? new JsonPiece("", start, $"This design is longer than {LongestDesign >> 20} MB, which is the limit.")
            : new JsonPiece(text.ToString(), start, null);
    }

    private static string TooDeep =>
        $"This is nested more than {DeepestNesting} deep, which is the limit. A design is one flat object.";

    private char Take()
    {
        var taken = (char)next;
        next = source.Read();
        if (taken == '\r')
        {
            next = next == '\n' ? source.Read() : next;
            taken = '\n';
        }

        (line, lineIsBlank) = taken == '\n' ? (line + 1, true) : (line, lineIsBlank && char.IsWhiteSpace(taken));
        if (text.Length <= LongestDesign)
        {
            text.Append(taken);
        }

        return taken;
    }

    private void TakeString(char quote)
    {
        while (next is >= 0 and not ('\n' or '\r') && Take() is var taken && taken != quote)
        {
            if (taken == '\\' && next >= 0)
            {
                Take();
            }
        }
    }

    /// <summary>Passes spaces and comments. False at the end of the file.</summary>
    private bool SkipSpace()
    {
        while (
            next >= 0
            && (
                char.IsWhiteSpace((char)next)
                || next is '\uFEFF' or '\u001A'
                || (next == '/' && source.Peek() is '/' or '*')
            )
        )
        {
            if (Take() == '/')
            {
                SkipComment(isBlock: Take() == '*');
            }
        }

        return next >= 0;
    }

    private void SkipComment(bool isBlock)
    {
        var previous = ' ';
        while (next >= 0 && Take() is var taken && (isBlock ? previous != '*' || taken != '/' : taken != '\n'))
        {
            previous = taken;
        }
    }

    private void SkipRubbish(bool inArray)
    {
        while (next >= 0 && !(next == '{' && (lineIsBlank || inArray)))
        {
            Take();
        }
    }
}
