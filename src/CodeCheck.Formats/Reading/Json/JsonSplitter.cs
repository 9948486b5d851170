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

    private const string WrapperCutOff =
        "The JSON is cut off: the } after the list of designs is missing. Complete it, or save the file again.";

    private readonly JsonScanner scanner = new(source, LongestDesign);
    private bool isOneToALine = isJsonLines;
    private bool isInList;
    private bool isInWrapper;
    private bool endedInsideDesign;

    private enum Ending
    {
        Closed,
        CutOff,

        /// <summary>It proved to be the object round a list of designs, and has been taken up to that list.</summary>
        AtListOfDesigns,
    }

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
                    foreach (var fragment in TakeDesignOrStartOfWrapper())
                    {
                        yield return fragment;
                    }

                    break;
                case ']' when isInWrapper:
                    foreach (var fault in TakeEndOfWrapper())
                    {
                        yield return fault;
                    }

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

    private List<JsonFragment> TakeDesignOrStartOfWrapper()
    {
        var text = scanner.Taken.Clear();
        var firstLine = scanner.Line;
        var (ending, deepest) = TakeToClosingBracket(scanner.Take());
        var isTooLong = text.Length > LongestDesign;
        if (ending == Ending.AtListOfDesigns)
        {
            isInList = true;
            isInWrapper = true;
            return JsonWrapper.FaultsIn($"{text}]}}", firstLine);
        }

        var isTooDeep = deepest > DeepestNesting;
        if (ending == Ending.CutOff)
        {
            endedInsideDesign = scanner.IsAtEnd;
            return [new JsonFragment(isTooLong ? "" : text.ToString(), firstLine, isTooDeep ? TooDeep : DesignCutOff)];
        }

        isOneToALine = scanner.Line == firstLine;
        if (isTooDeep || isTooLong)
        {
            return [new JsonFragment("", firstLine, isTooDeep ? TooDeep : TooLong)];
        }

        return [new JsonFragment(text.ToString(), firstLine, Fault: null)];
    }

    private List<JsonFragment> TakeEndOfWrapper()
    {
        scanner.Take();
        var text = scanner.Taken.Clear();
        var firstLine = scanner.Line;
        var (ending, _) = TakeToClosingBracket('{');
        isInList = false;
        isInWrapper = false;
        return ending == Ending.Closed
            ? JsonWrapper.FaultsIn(JsonWrapper.UpToEndOfList + text, firstLine)
            : [new JsonFragment("", firstLine, WrapperCutOff)];
    }

    private (Ending Ending, int Deepest) TakeToClosingBracket(char opening)
    {
        var firstLine = scanner.Line;
        var indent = scanner.Indent;
        var previous = opening;
        var lastString = (Start: 0, End: 0);
        var depth = 1;
        var deepest = 1;
        while (depth > 0 && scanner.SkipSpace())
        {
            // A new design on a line of its own, where no value could start, shows that this one was never closed.
            // One that is indented may be the first of a list inside this design.
            var expectsKey = opening == '{' && depth == 1 && previous != ':';
            var expectsDesign = isOneToALine && !isInList && scanner.Line == firstLine + 1 && scanner.Indent <= indent;
            if (scanner.Next == '{' && scanner.IsAtStartOfLine && (expectsKey || expectsDesign))
            {
                break;
            }

            var isOutermostValue = !isInList && depth == 1 && previous == ':';
            previous = scanner.Take();
            switch (previous)
            {
                case '[' when isOutermostValue && JsonWrapper.IsListKey(TakenBetween(lastString.Start, lastString.End)):
                    return (Ending.AtListOfDesigns, deepest);
                case '{' or '[':
                    depth++;
                    deepest = Math.Max(deepest, depth);
                    break;
                case '}' or ']':
                    depth--;
                    break;
                case '"' or '\'':
                    lastString.Start = scanner.Taken.Length;
                    scanner.TakeString(previous);
                    lastString.End = scanner.Taken.Length - 1;
                    break;
            }
        }

        return (depth > 0 ? Ending.CutOff : Ending.Closed, deepest);
    }

    private string TakenBetween(int start, int end) => end > start ? scanner.Taken.ToString(start, end - start) : "";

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
