namespace CodeCheck.Formats.Reading.Tables;

/// <summary>Streams the designs of a whole file of rows: a text's one sheet, or each sheet of a workbook.</summary>
internal static class SpreadsheetReader
{
    public static IEnumerable<Design> ReadText(TextReader text, string name, SkippedContent skipped)
    {
        var sheet = new CsvSheet(text);
        var reader = new SheetReader(new Place(name), sheet.Separator, skipped);
        foreach (var design in reader.Read(sheet.Rows()))
        {
            yield return design;
        }

        foreach (var design in reader.ReadAsLastResort())
        {
            yield return design;
        }
    }

    public static IEnumerable<Design> ReadWorkbook(IEnumerable<Sheet> sheets, string name, SkippedContent skipped)
    {
        var anyHeader = false;
        var withoutHeader = new List<Place>();
        SheetReader? lastResort = null;
        foreach (var sheet in sheets)
        {
            var reader = new SheetReader(new Place(name, Sheet: sheet.Name), separator: null, skipped);
            foreach (var design in reader.Read(sheet.Rows))
            {
                yield return design;
            }

            if (reader.FoundHeader)
            {
                anyHeader = true;
                lastResort = null;
            }
            else if (reader.HasUnreadRows)
            {
                withoutHeader.Add(reader.Place);
                if (!anyHeader && IsLikelier(reader, lastResort))
                {
                    lastResort = reader;
                }
            }
        }

        foreach (var place in withoutHeader.Where(place => place != lastResort?.Place))
        {
            skipped.AddSheet(place);
        }

        foreach (var design in lastResort?.ReadAsLastResort() ?? [])
        {
            yield return design;
        }
    }

    private static bool IsLikelier(SheetReader sheet, SheetReader? best) =>
        best is null || (!best.HasSlightHeader && sheet.HasSlightHeader);
}
