using CodeCheck.Designs;

namespace CodeCheck.Formats.Reading.Tables;

/// <summary>
/// Rows to load cases: in a table with a case column, rows that follow one another with one id are one design.
/// </summary>
internal sealed class CaseRows(KnownInputs known)
{
    private readonly List<Design> group = [];
    private IReadOnlyList<Heading>? headings;
    private Heading? caseHeading;

    public IEnumerable<Design> Gather(IEnumerable<Design> rows)
    {
        foreach (var row in rows)
        {
            if (group.Count > 0 && !Continues(row))
            {
                yield return Merge();
            }

            if (row.Headings != headings)
            {
                headings = row.Headings;
                caseHeading = headings.Where(known.NamesTheCase).MinBy(heading => heading.Standing);
            }

            if (caseHeading is null)
            {
                yield return row;
            }
            else if (group.Count <= CaseBinder.MostCases)
            {
                group.Add(row);
            }
        }

        if (group.Count > 0)
        {
            yield return Merge();
        }
    }

    private static string TextOf(Design row, Role role)
    {
        var fields = row.Fields.Where(field => field.Heading.Role == role && !field.IsBlank);
        return fields.OrderBy(field => field.Heading.Standing).FirstOrDefault().Text ?? "";
    }

    private static bool IsBlankOr(string text, string first) =>
        text.Length == 0 || text.Equals(first, StringComparison.OrdinalIgnoreCase);

    private string CaseOf(Design row) =>
        row.Fields.Find(field => field.Heading == caseHeading && !field.IsBlank).Text ?? "";

    // A row that cannot be read may be one of its cases, and the others must not pass without it.
    private bool Continues(Design row)
    {
        var first = group[0];
        var id = TextOf(first, Role.Id);
        var isOfACase = CaseOf(row).Length + CaseOf(first).Length > 0 || row.Problems.Count + first.Problems.Count > 0;
        return row.Headings == headings
            && id.Length > 0
            && isOfACase
            && IsBlankOr(TextOf(row, Role.Id), id)
            && IsBlankOr(TextOf(row, Role.Storey), TextOf(first, Role.Storey));
    }

    private Design Merge()
    {
        var design = group[0];
        var later = group.Skip(1).Select(CaseIn).ToList();
        var name = CaseOf(design);
        var isCase = name.Length > 0 || later.Exists(each => ReplacesAnInput(each, design));
        design.Cases = isCase ? [FirstCase(design, later), .. later] : later;
        design.Problems = [.. group.SelectMany(row => row.Problems).DistinctBy(problem => problem.Detail)];
        design.Fields.RemoveAll(field => field.Heading == caseHeading);
        group.Clear();
        return design;
    }

    // A first row with no case's name may only describe the member.
    private bool ReplacesAnInput(LoadCase later, Design first) =>
        later.Fields.Any(field =>
            known.IsInput(field.Heading) && first.Fields.Exists(own => own.Heading == field.Heading && !own.IsBlank)
        );

    private LoadCase CaseIn(Design row)
    {
        var fields = row.Fields.FindAll(field => field.Heading != caseHeading && field.Text.Length > 0);
        return new LoadCase(NameOf(row), row.Place, fields);
    }

    // Where each row has figures of its own to audit, the first row's are for its case alone.
    private LoadCase FirstCase(Design design, List<LoadCase> later)
    {
        static bool IsClaim(Field field) => field.Heading.Role == Role.Claim;

        var claims = later.Exists(each => each.Fields.Any(IsClaim)) ? design.Fields.FindAll(IsClaim) : [];
        design.Fields.RemoveAll(claims.Contains);
        return new LoadCase(NameOf(design), design.Place, claims);
    }

    private string NameOf(Design row) => CaseOf(row) is { Length: > 0 } name ? name : $"of line {row.Place.Line}";
}
