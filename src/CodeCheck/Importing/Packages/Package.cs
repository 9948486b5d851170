namespace CodeCheck.Importing;

/// <summary>Splits a package into its designs, each with what it states and what is stated for it.</summary>
internal sealed class Package
{
    private readonly SheetWords words;
    private readonly List<Section> preambles = [];

    public Package(List<ReadLine> lines, SheetWords words)
    {
        this.words = words;
        Lines = lines;
        var outlined = Outline.Of(lines, words);
        var usual = MemberVote.Of(lines, words);
        var sections = new List<(Section Section, List<KeyedRow> Rows)>();
        foreach (var section in outlined)
        {
            section.Member ??= outlined.Find(other => other.Member is not null)?.Member ?? usual;
            if (section.Member is { } member)
            {
                sections.Add((section, KeyedRow.TakeFrom(section, words.LexiconOf(member.Name), words)));
            }
        }

        foreach (var (index, (section, rows)) in sections.Index())
        {
            var next = index + 1 < sections.Count ? sections[index + 1].Section : null;
            AddSection(section, next, rows);
        }
    }

    public List<ReadLine> Lines { get; }

    public List<Section> Designs { get; } = [];

    /// <summary>Rows that identify no design, or more than one.</summary>
    public List<Statement> Strays { get; } = [];

    private static int Recurring(Section one, Section other) =>
        one
            .Own.Select(each => each.Signature)
            .OfType<(string, Support)>()
            .Intersect(other.Own.Select(each => each.Signature).OfType<(string, Support)>())
            .Count();

    private static Section Part(Section whole, int start, int end)
    {
        var part = new Section { Member = whole.Member, Mark = start == 0 ? whole.Mark : null };
        part.Own.AddRange(whole.Own[start..end]);

        // The lines between two designs, such as the head of a page, go with the second.
        int After(int statement) =>
            whole.Lines.FindIndex(line => line.Source == whole.Own[statement].Statement.Line) + 1;

        var lastOfTheOneBefore = whole.Own.FindLastIndex(Math.Max(start - 1, 0), each => each.Plain is not null);
        var last = whole.Own.FindLastIndex(Math.Max(end - 1, 0), each => each.Plain is not null);
        var from = start == 0 || lastOfTheOneBefore < 0 ? 0 : After(lastOfTheOneBefore);
        var to =
            end == whole.Own.Count ? whole.Lines.Count
            : last < 0 ? from
            : After(last);
        part.Lines.AddRange(whole.Lines[from..Math.Max(from, to)]);
        return part;
    }

    private void AddSection(Section section, Section? next, List<KeyedRow> rows)
    {
        var starts = Repetitions.Starts(section.Own);
        var isAboveMarks =
            next is { Mark: not null }
            && Recurring(section, next) < 2
            && (section.Member == next.Member || !HasResults(section) || section.Member?.Name == next.Member?.Name);
        var isAboveRows = rows.Count > 0 && !rows[0].SharesAKeyWith(section) && !Designs.Exists(rows[0].Identifies);
        if (starts.Count > 0)
        {
            AddRepeated(section, starts);
        }
        else if (section.Mark is null && (isAboveMarks || isAboveRows))
        {
            preambles.Add(section);
        }
        else
        {
            AddDesign(section);
        }

        var earlier = Designs.ToList();
        foreach (var row in rows)
        {
            AddRow(row, section, earlier);
        }
    }

    private static bool HasResults(Section section) =>
        section.Own.Exists(each => each is { IsInput: false, Plain: not null });

    private void AddRepeated(Section section, List<int> starts)
    {
        var second = Part(section, starts[0], starts.Count > 1 ? starts[1] : section.Own.Count);
        var firstRecurring = section.Own.FindIndex(each =>
            each.Signature is not null && second.Own.Exists(other => other.Signature == each.Signature)
        );
        var above = Part(section, 0, Math.Max(firstRecurring, 0));
        above.Lines.Clear();
        above.Lines.AddRange(
            section.Lines.TakeWhile(line => line.Source != section.Own[above.Own.Count].Statement.Line)
        );
        List<int> bounds = [above.Own.Count, .. starts, section.Own.Count];
        preambles.Add(above);
        var restated = new List<Understood>();
        foreach (var (start, end) in bounds.Zip(bounds.Skip(1)))
        {
            var design = Part(section, start, end);
            design.Mark = start == bounds[0] ? section.Mark : null;
            AddDesign(design);

            // A figure that replaced a general one may have been meant for the designs after it too.
            design.Shared.AddRange(restated.Where(rival => design.Shared.Exists(rival.Contradicts)).ToList());
            restated.RemoveAll(old => design.Own.Exists(each => each.Plain?.Term == old.Plain!.Term));
            restated.AddRange(design.Own.Where(each => above.Own.Exists(each.Contradicts)));
        }

        // What stands under one design's mark is not for the next mark.
        preambles.RemoveAll(preamble => preamble == above && section.Mark is not null);
    }

    private void AddDesign(Section design)
    {
        var lexicon = words.LexiconOf(design.Member!.Value.Name);
        var stated = design.Own.Select(each => each.Plain?.Term).OfType<Term>().ToHashSet();
        foreach (var preamble in Enumerable.Reverse(preambles))
        {
            var general = preamble.Own.ConvertAll(each =>
                each.Meanings.Count == 0 && preamble.Member?.Name == design.Member.Value.Name
                    ? each
                    : new Understood(each.Statement, lexicon.MeaningsOf(each.Statement))
            );
            design.Shared.AddRange(general.Where(each => each.Plain is null || !stated.Contains(each.Plain.Term)));
            design.LinesAbove.InsertRange(0, preamble.Lines);
            stated.UnionWith(general.Select(each => each.Plain?.Term).OfType<Term>());
        }

        Designs.Add(design);
    }

    /// <param name="earlier">The designs from before this section's rows.</param>
    private void AddRow(KeyedRow row, Section section, List<Section> earlier)
    {
        var identified = Designs.FindAll(row.Identifies);
        var isNew = identified.Count == 0 && (row.Mark is not null || !earlier.Exists(row.SharesAKeyWith));
        if (identified is [var design])
        {
            design.Own.AddRange(row.Statements);
        }
        else if (isNew)
        {
            var added = new Section
            {
                Member = section.Member,
                Mark = row.Mark is null ? null : (row.Mark, row.Line.Source),
            };
            added.Lines.Add(row.Line);
            added.Own.AddRange(row.Statements);
            AddDesign(added);
        }
        else
        {
            Strays.AddRange(row.Statements.Select(each => each.Statement));
        }
    }
}
