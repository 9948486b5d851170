namespace CodeCheck.Importing;

/// <summary>A row that says which design it is about: "for t = 75 mm, V* = 3.52 kN", or one of a table.</summary>
/// <param name="Statements">With those of the lines that hang from it.</param>
internal sealed record KeyedRow(ReadLine Line, string? Mark, List<Understood> Statements)
{
    private const int MostLinesApart = 3;

    private IEnumerable<Understood> Keys =>
        Statements.Where(each => each is { IsInput: true, Plain: not null } && each.Statement.Line == Line.Source);

    /// <summary>Takes the rows out of a section, and leaves it the rest of its statements.</summary>
    public static List<KeyedRow> TakeFrom(Section section, Lexicon lexicon, SheetWords words)
    {
        var read = Understand(section.Lines, lexicon, words);
        var rows = new List<KeyedRow>();
        KeyedRow? open = null;
        foreach (var (index, line) in section.Lines.Index())
        {
            var mark = MarkOf(line, words);
            if (mark is not null || IsKeyed(line, index, read))
            {
                rows.Add(new KeyedRow(line, mark, read[index]));
                open = line.IsTableRow ? null : rows[^1];
                continue;
            }

            // What follows a "for" line is about the same design, as far as the next heading.
            var isAHeading =
                Notation.Words(line.Text).Count > 1 && !line.Statements.Exists(each => each is Figure { IsFirm: true });
            open = isAHeading ? null : open;
            (open?.Statements ?? section.Own).AddRange(read[index]);
        }

        return rows;
    }

    public bool Identifies(Section design)
    {
        if (Mark is not null && design.Mark is not null)
        {
            return Mark == design.Mark.Value.Text;
        }

        var stated = design.Own.Concat(design.Shared).DistinctBy(each => each.Plain?.Term).ToList();
        var compared = Keys.Where(key => stated.Exists(each => each.Plain?.Term == key.Plain!.Term)).ToList();
        return compared.Count > 0 && !compared.Exists(key => stated.Exists(key.Contradicts));
    }

    /// <summary>Whether a section gives any of the things that tell this row from the next.</summary>
    public bool SharesAKeyWith(Section section) => section.StatedTerms.Overlaps(Keys.Select(key => key.Plain!.Term));

    private static List<List<Understood>> Understand(List<ReadLine> lines, Lexicon lexicon, SheetWords words)
    {
        bool IsATrial(ReadLine line) => line.Statements.Count > 0 && words.IsATrial(line.Text);

        var lastTrial = lines.FindLast(IsATrial);
        List<Understood> Of(ReadLine line)
        {
            var isPassedOver = line.IsOfAnotherPart || (IsATrial(line) && !ReferenceEquals(line, lastTrial));
            return line.Statements.ConvertAll(each => new Understood(
                each,
                isPassedOver ? [] : lexicon.MeaningsOf(each)
            ));
        }

        return lines.ConvertAll(Of);
    }

    private static string? MarkOf(ReadLine line, SheetWords words)
    {
        bool LabelsAMark(string word) => words.MarkLabels.Contains(word) || words.MemberIn([word]) is not null;
        bool IsAMark(Statement cell) =>
            cell is Wording && Notation.Words(cell.Lead) is { Count: > 0 } said && said.TrueForAll(LabelsAMark);

        return line is { IsTableRow: true, IsOfAnotherPart: false } ? line.Statements.Find(IsAMark)?.Text : null;
    }

    private static bool IsKeyed(ReadLine line, int index, List<List<Understood>> read)
    {
        List<Term> TermsOf(int other) =>
            [.. (read.ElementAtOrDefault(other) ?? []).Select(each => each.Plain?.Term).OfType<Term>()];

        var terms = TermsOf(index);
        if (terms is not [{ Input: not null }, _, ..])
        {
            return false;
        }

        // Inputs beside results may be only a page in two columns. In a list, another line has the same.
        var near = Enumerable.Range(index - MostLinesApart, (2 * MostLinesApart) + 1).Where(other => other != index);
        var isInAList = near.Any(other => TermsOf(other).SequenceEqual(terms));
        var saysFor = line.Text.StartsWith("for ", StringComparison.OrdinalIgnoreCase);
        return line.IsTableRow || (terms.Exists(term => term.Input is null) && (saysFor || isInAList));
    }
}
