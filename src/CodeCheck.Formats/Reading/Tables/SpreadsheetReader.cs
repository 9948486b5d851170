namespace CodeCheck.Formats.Reading.Tables;

/// <summary>
/// Joins the steps that take a file's sheets to designs, and sees to the sheets with no plain header.
/// </summary>
internal sealed class SpreadsheetReader(string name, KnownInputs known, SkippedContent skipped)
{
    private const string NoHeader =
        "No header was found. One row must name the columns, as: id, member, and the inputs. "
        + "'codecheck new MEMBER --format csv' writes such a file.";

    private const string DesignWithNoHeader =
        "This looks like a design, but its sheet has no header that is understood. "
        + "Give it one, with id and member; or, if it holds no designs, move the sheet to another workbook.";

    private readonly List<Headerless> headerless = [];
    private bool anyHeader;

    // The file is then known not to be a register, and one error says so.
    private bool anyRefused;

    public IEnumerable<Design> Read(IEnumerable<Sheet> sheets) =>
        new CaseRows(known).Gather(sheets.SelectMany(UnderPlainHeaders).Concat(UnderOtherHeaders()));

    private IEnumerable<Design> UnderPlainHeaders(Sheet sheet)
    {
        var place = new Place(name, Sheet: sheet.Name);
        var finder = new TableFinder(place, known, skipped) { IsOnlySheet = sheet.Separator is not null };
        var designRows = new DesignRows(place, sheet.Separator, known);
        foreach (var design in designRows.Read(finder.Read(sheet.Rows)))
        {
            yield return design;
        }

        anyHeader |= finder.FoundHeader;
        anyRefused |= finder.WasRefused;
        if (!finder.FoundHeader && finder.UnreadRows.Count > 0)
        {
            headerless.Add(new Headerless(finder, designRows));
        }
    }

    private IEnumerable<Design> UnderOtherHeaders()
    {
        var hadPlainHeader = anyHeader;
        var unread = new List<Headerless>();
        foreach (var sheet in headerless)
        {
            var turned = Turn(sheet.Finder, needsIdentity: hadPlainHeader || headerless.Count > 1);
            anyHeader |= turned is not null;
            unread.AddRange(turned is null ? [sheet] : []);
            foreach (var design in turned is null ? [] : sheet.Rows.Read(turned))
            {
                yield return design;
            }
        }

        var lastResort = anyHeader ? null : unread.MinBy(sheet => EvidenceIn(sheet.Finder));
        var strays = unread.Where(sheet => sheet != lastResort).SelectMany(PassOver).ToList();
        foreach (var design in lastResort is null ? strays : ReadAsLastResort(lastResort).Concat(strays))
        {
            yield return design;
        }
    }

    private IEnumerable<TableRow>? Turn(TableFinder finder, bool needsIdentity)
    {
        void PassOver(Row row) => skipped.AddLine(row.PlaceIn(finder.Place), row.Texts());

        var rows = new Transposition(known).Turn(finder.UnreadRows, needsIdentity, PassOver);
        return rows is null ? null : finder.ReadInstead(rows);
    }

    // The likeliest sheet has the least.
    private int EvidenceIn(TableFinder finder)
    {
        if (new Transposition(known).Turn(finder.UnreadRows, needsIdentity: false, passOver: _ => { }) is not null)
        {
            return 0;
        }

        return finder.IndexOfHeader(HeaderEvidence.Slight) >= 0 ? 1 : 2;
    }

    /// <summary>
    /// With no plain header anywhere, a row with a name or two that are known will do, or the right shape.
    /// </summary>
    private IEnumerable<Design> ReadAsLastResort(Headerless sheet)
    {
        var finder = sheet.Finder;
        if (Turn(finder, needsIdentity: false) is { } turned)
        {
            return sheet.Rows.Read(turned);
        }

        var slight = finder.IndexOfHeader(HeaderEvidence.Slight);
        var index = slight >= 0 ? slight : HeaderDetector.IndexByShape(finder.UnreadRows);
        if (index >= 0)
        {
            return sheet.Rows.Read(finder.ReadUnder(index));
        }

        var first = finder.UnreadRows[0];
        return [Design.Unreadable(first.PlaceIn(finder.Place), first.Fault ?? NoHeader)];
    }

    private IEnumerable<Design> PassOver(Headerless sheet)
    {
        var notes = new NoteRows(known);
        var rows = sheet.Finder.UnreadRows;
        var stray = rows.FirstOrDefault(row =>
            row is { Fault: not null, IsCutOff: false } || notes.LooksLikeDesign(row)
        );
        if (stray is null || anyRefused)
        {
            skipped.AddSheet(sheet.Finder.Place);
            return [];
        }

        var export = rows.Select(new HeaderDetector(known).DescribeExport).FirstOrDefault(advice => advice is not null);
        return [Design.Unreadable(stray.PlaceIn(sheet.Finder.Place), export ?? stray.Fault ?? DesignWithNoHeader)];
    }

    private sealed record Headerless(TableFinder Finder, DesignRows Rows);
}
