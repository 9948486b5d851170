namespace CodeCheck.Formats.Reading.Json;

/// <summary>The text of one design, and why it cannot be used if that is already plain.</summary>
internal sealed record JsonFragment(string Text, int Line, string? Fault);

/// <summary>
/// Cuts a JSON file into its designs by their brackets alone. A parser cannot go on after a syntax error,
/// so each design is parsed on its own and one slip loses no other.
/// </summary>
internal sealed class JsonSplitter(TextReader source, bool isJsonLines)
{
    private const int DeepestNesting = 16;
    private const int LongestDesign = 1 << 20;

    private const string NotADesign = "This is not a design. Each design is a JSON object, between { and }.";

    private const string DesignCutOff =
        "The JSON is cut off here: a closing bracket or quotation mark is missing. "
        + "Complete it, or save the file again.";

    private const string ListCutOff =
        "The JSON is cut off: the list of designs has no closing ]. Some designs may be missing. "
        + "Complete it, or save the file again.";

    private readonly JsonScanner scanner = new(source, LongestDesign);
    private bool isOneToALine = isJsonLines;
    private bool isInList;
    private bool endedInsideDesign;

    private static string TooDeep =>
        $"This is nested more than {DeepestNesting} deep, which is the limit. A design is one flat object.";

    private static string TooLong => $"This design is longer than {LongestDesign >> 20} MB, which is the limit.";

    public IEnumerable<JsonFragment> Split()
    {
        var isAfterStrayText = false;
        while (scanner.SkipSpace())
        {
            switch (scanner.Next)
            {
                case '{':
                case '[' when isInList:
                    isAfterStrayText = false;
                    yield return TakeDesign();
                    break;
                case '[':
                case ']' when isInList:
                    isInList = scanner.Take() == '[';
                    break;
                case ',':
                    scanner.Take();
                    break;
                default:
                    if (!isAfterStrayText)
                    {
                        yield return new JsonFragment("", scanner.Line, NotADesign);
                    }

                    isAfterStrayText = true;
                    SkipToNextDesign();
                    break;
            }
        }

        var isEndReported = isAfterStrayText || endedInsideDesign;
        if (isInList && !isEndReported)
        {
            yield return new JsonFragment("", scanner.Line, ListCutOff);
        }
    }

    private JsonFragment TakeDesign()
    {
        var text = scanner.Taken.Clear();
        var firstLine = scanner.Line;
        var previous = scanner.Take();
        var isObject = previous == '{';
        var depth = 1;
        var deepest = 1;
        while (depth > 0 && scanner.SkipSpace())
        {
            // A new design on a line of its own, where no value could start, shows that this one was never closed.
            var expectsKey = isObject && depth == 1 && previous != ':';
            var expectsDesign = isOneToALine && !isInList && scanner.Line == firstLine + 1;
            if (scanner.Next == '{' && scanner.IsAtStartOfLine && (expectsKey || expectsDesign))
            {
                break;
            }

            previous = scanner.Take();
            switch (previous)
            {
                case '{' or '[':
                    depth++;
                    deepest = Math.Max(deepest, depth);
                    break;
                case '}' or ']':
                    depth--;
                    break;
                case '"' or '\'':
                    scanner.TakeString(previous);
                    break;
            }
        }

        var isTooDeep = deepest > DeepestNesting;
        var isTooLong = text.Length > LongestDesign;
        if (depth > 0)
        {
            endedInsideDesign = scanner.IsAtEnd;
            return new JsonFragment(isTooLong ? "" : text.ToString(), firstLine, isTooDeep ? TooDeep : DesignCutOff);
        }

        isOneToALine = scanner.Line == firstLine;
        if (isTooDeep || isTooLong)
        {
            return new JsonFragment("", firstLine, isTooDeep ? TooDeep : TooLong);
        }

        return new JsonFragment(text.ToString(), firstLine, Fault: null);
    }

    private void SkipToNextDesign()
    {
        while (!scanner.IsAtEnd)
        {
            if (scanner.Next == '{' && (scanner.IsAtStartOfLine || isInList))
            {
                return;
            }

            scanner.Take();
        }
    }
}
