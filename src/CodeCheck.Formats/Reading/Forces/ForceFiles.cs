using CodeCheck.Actions;
using CodeCheck.Designs;
using CodeCheck.Formats.Reading.Tables;

namespace CodeCheck.Formats.Reading.Forces;

/// <summary>Reads the files of member forces of one command.</summary>
internal sealed class ForceFiles
{
    private readonly Analysis analysis = new();
    private readonly List<CaseLists> lists = [];
    private readonly List<ForceSheet> sheets = [];
    private readonly HeadingMap map;
    private readonly KnownInputs known;

    private ForceFiles(HeadingMap map)
    {
        this.map = map;
        known = new KnownInputs(map);
    }

    /// <summary>Null with no files.</summary>
    /// <exception cref="CodeCheckException">
    /// A file cannot be read, so that any design might lack a row; or the selection does not fit the cases.
    /// </exception>
    public static Analysis? Read(IReadOnlyList<ForceFile> files, HeadingMap map, CaseSelection selection)
    {
        if (files.Count == 0)
        {
            return selection.Strength.Count + selection.Service.Count == 0
                ? null
                : throw new CodeCheckException(
                    "--cases and --service-cases choose among the rows of --actions. Give that too."
                );
        }

        var reader = new ForceFiles(map);
        foreach (var file in files)
        {
            reader.Read(file.Open, file.Name);
        }

        return reader.Finish(selection);
    }

    private void Read(Func<Stream> open, string name)
    {
        var rowsBefore = analysis.RowCount;
        var cases = new CaseLists(name, map.Rulebook.ExportLayouts);
        try
        {
            using var file = new SourceFile(open(), name);
            foreach (var sheet in SheetsIn(file))
            {
                var reader = new ForceSheet(
                    new Place(name, Sheet: sheet.Name),
                    sheet.Separator,
                    known,
                    analysis,
                    cases
                );
                reader.Read(sheet.Rows);
                sheets.Add(reader);
            }
        }
        catch (Exception thrown) when (SourceFile.Describe(thrown) is { } message)
        {
            throw ForceSheet.Refusal(new Place(name), message);
        }

        cases.IsBesideForces = analysis.RowCount > rowsBefore;
        lists.Add(cases);
        if (!cases.IsBesideForces && cases.IsEmpty)
        {
            throw ForceSheet.Refusal(new Place(name), NoForces());
        }
    }

    private Analysis Finish(CaseSelection selection)
    {
        if (analysis.RowCount == 0)
        {
            throw new CodeCheckException(NoForces());
        }

        foreach (var list in lists)
        {
            list.Mark(analysis.Cases);
        }

        selection.Apply(analysis.Cases, known.Words.CaseNames);
        foreach (var sheet in sheets)
        {
            if (sheet.UnreadRows.FirstOrDefault(LooksLikeForces) is { } row)
            {
                analysis.Doubts.Add(
                    $"{row.PlaceIn(sheet.Place)} looks like forces, but has no header that is understood. "
                        + "Give it one, or remove it."
                );
            }
        }

        return analysis;
    }

    // Labels and cases that are mere numbers occur in any table, so only words are taken as a sign.
    private bool LooksLikeForces(Row row)
    {
        bool IsACase(string text) =>
            known.Words.CaseNames.IsOfStrength(text) || analysis.Cases.Any(each => each.Name == text);

        var words = row.Texts().FindAll(text => text.Any(char.IsLetter));
        return row.NumericCount >= 2 && words.Exists(text => analysis.Called(text).Count > 0) && words.Exists(IsACase);
    }

    private IEnumerable<Sheet> SheetsIn(SourceFile file)
    {
        if (file.Format == FileFormat.Json)
        {
            throw new UnreadableFileException(
                "Member forces are a table, in CSV or Excel. In JSON, give each design its 'cases'."
            );
        }

        var opening = file.Format == FileFormat.Csv ? file.Opening : "";
        var texts = map.Rulebook.ExportLayouts.Select(layout => layout.Text);
        var text = texts.FirstOrDefault(each =>
            each is not null && opening.StartsWith(each.Starts, StringComparison.OrdinalIgnoreCase)
        );
        return text is null ? file.Sheets(known) : new KeywordBlocks(file.OpenText(), text).Sheets();
    }

    private string NoForces()
    {
        var programs = map
            .Rulebook.ExportLayouts.Where(layout => layout.Forces.Count > 0)
            .Select(layout => layout.Title);
        return "No member forces were found. Give a table with the columns id, case, and inputs such as M_star; "
            + $"or an export of {string.Join(" or ", programs)}. "
            + "For another program, start a folder with 'codecheck rules new', "
            + "and describe its layout there in rules/exports/NAME.json.";
    }
}

/// <param name="Name">What messages call it.</param>
internal sealed record ForceFile(string Name, Func<Stream> Open);
