namespace CodeCheck.Importing;

/// <summary>A row that says which design it is about: "for t = 75 mm, H = 2000 mm, V* = 3.52 kN", or one of a table.</summary>
/// <param name="Statements">With those of the lines that hang from it.</param>
internal sealed record KeyedRow(ReadLine Line, string? Mark, List<Understood> Statements)
{
    private const int MostLinesApart = 3;

    private List<Understood> Keys =>
        Statements.FindAll(each => each.IsInput && each.Plain is not null && each.Statement.Line == Line.Source);

    /// <summary>Takes the rows out of a section, and leaves it the rest of its statements.</summary>
    public static List<KeyedRow> TakeFrom(Section section, Lexicon lexicon, SheetWords words)
    {
        var read = section.Lines.ConvertAll(line =>
            line.Statements.ConvertAll(each => new Understood(
                each,
                line.IsOfAnotherPart ? [] : lexicon.MeaningsOf(each)
            ))
        );
        var rows = new List<KeyedRow>();
        KeyedRow? open = null;
        foreach (var (index, line) in section.Lines.Index())
        {
            var statements = read[index];
            var mark =
                line.IsTableRow && !line.IsOfAnotherPart
                    ? statements.Find(each => IsAMark(each.Statement, words))?.Statement.Text
                    : null;
            if (mark is not null || IsKeyed(line, index, read))
            {
                rows.Add(new KeyedRow(line, mark, statements));
                open = line.IsTableRow ? null : rows[^1];
                continue;
            }

            // What follows a "for" line is about the same design, as far as the next heading.
            open =
                statements.Exists(each => each.Statement is Figure { IsFirm: true })
                || !line.Text.Contains(' ')
                || Notation.Words(line.Text).Count < 2
                    ? open
                    : null;
            (open?.Statements ?? section.Own).AddRange(statements);
        }

        return rows;
    }

    public bool Identifies(Section design)
    {
        if (Mark is not null && design.Mark is not null)
        {
            return Mark == design.Mark.Value.Text;
        }

        var stated = design.Own.Concat(design.Shared).ToList();
        var compared = Keys.Select(key => (Key: key, Stated: stated.Find(each => each.Plain?.Term == key.Plain!.Term)))
            .Where(pair => pair.Stated is not null)
            .ToList();
        return compared.Count > 0 && !compared.Exists(pair => pair.Key.Contradicts(pair.Stated!));
    }

    /// <summary>Whether a section gives any of the things that tell this row from the next.</summary>
    public bool SharesAKeyWith(Section section) =>
        Keys.Exists(key => section.Own.Exists(each => each.Plain?.Term == key.Plain!.Term));

    private static bool IsAMark(Statement statement, SheetWords words) =>
        statement is Wording
        && Notation.Words(statement.Lead) is { Count: > 0 } said
        && said.TrueForAll(word => words.MarkLabels.Contains(word) || words.MemberIn([word]) is not null);

    // Inputs beside results may be only a page in two columns. In a table, another line has the same.
    private static bool IsKeyed(ReadLine line, int index, List<List<Understood>> read)
    {
        var plain = read[index].FindAll(each => each.Plain is not null);
        if (plain is not [{ IsInput: true }, _, ..])
        {
            return false;
        }

        bool IsAlike(int other) =>
            other != index
            && other >= 0
            && other < read.Count
            && read[other]
                .Where(each => each.Plain is not null)
                .Select(each => each.Signature)
                .SequenceEqual(plain.Select(each => each.Signature));

        var hasAResult = plain.Exists(each => !each.IsInput);
        return line.IsTableRow
            || (hasAResult && line.Text.StartsWith("for ", StringComparison.OrdinalIgnoreCase))
            || Enumerable.Range(index - MostLinesApart, (2 * MostLinesApart) + 1).Any(IsAlike);
    }
}
