using CodeCheck.Formats.Reading.Tables;

namespace CodeCheck.Formats.Reading.Workbooks;

/// <summary>What a sheet's own records say, where ExcelDataReader says otherwise or nothing.</summary>
/// <param name="Cells">Those that show an error, or hold a formula whose value cannot be trusted.</param>
internal sealed record XlsSheetFacts(Dictionary<(int Line, int Column), Cell> Cells, List<MergedRange> Merges);

/// <summary>
/// Goes through an .xls workbook's records before ExcelDataReader does. That gives an error as a blank, trusts any
/// formula's value, and loses the merged cells after a chart or below row 32,768. Each would bring in a default.
/// Records that would mislead it are relabelled on the way.
/// </summary>
internal sealed class XlsSurvey
{
    private const int CalculateOnLoad = 0x2;

    private readonly List<XlsSheetFacts> sheets = [];
    private readonly List<(XlsSheetFacts Sheet, XlsRecord Formula)> zerosAndBlanks = [];

    // The array formulas that are marked to be calculated on loading, in the sheet that is being read.
    private readonly List<XlsRecord> markedArrays = [];
    private bool isMarkedForRecalculation;
    private bool isFromLibreOffice;
    private bool showsCalculation;

    private enum Result
    {
        Text = 0,
        Error = 2,
        EmptyText = 3,
        Number = -1,
    }

    /// <summary>For each worksheet, in order.</summary>
    public static List<XlsSheetFacts> Of(byte[] book)
    {
        var survey = new XlsSurvey();
        foreach (var start in survey.ReadGlobals(book))
        {
            survey.ReadSheet(new XlsRecord(book, start));
        }

        survey.DistrustUnmarkedPlaceholders();
        return survey.sheets;
    }

    private static (int Line, int Column) PlaceOf(XlsRecord cell) => (cell.UInt16At(0) + 1, cell.UInt16At(2));

    private static bool IsMarked(int flags) => (flags & CalculateOnLoad) != 0;

    private static bool Covers(XlsRecord array, XlsRecord cell)
    {
        var row = cell.UInt16At(0);
        var column = cell.UInt16At(2);
        return row >= array.UInt16At(0)
            && row <= array.UInt16At(2)
            && column >= array.Data[4]
            && column <= array.Data[5];
    }

    private static Result ResultOf(XlsRecord formula) =>
        formula.UInt16At(12) == 0xFFFF ? (Result)formula.Data[6] : Result.Number;

    // The last of its tokens gives its result, and 3 to 7 are + - * / ^.
    private static bool EndsInArithmetic(XlsRecord formula)
    {
        const int TokensStart = 22;
        return formula.Data[TokensStart + formula.UInt16At(20) - 1] is >= 3 and <= 7;
    }

    private static Cell ErrorCell(byte code) =>
        new(
            code switch
            {
                0 => "#NULL!",
                7 => "#DIV/0!",
                15 => "#VALUE!",
                23 => "#REF!",
                29 => "#NAME?",
                36 => "#NUM!",
                _ => "#N/A",
            }
        );

    private static IEnumerable<MergedRange> RangesIn(XlsRecord merges)
    {
        const int RangeSize = 8;
        for (var i = 0; i < merges.UInt16At(0); i++)
        {
            var at = 2 + (i * RangeSize);
            yield return new MergedRange(merges.UInt16At(at) + 1, merges.UInt16At(at + 2) + 1, merges.UInt16At(at + 4));
        }
    }

    /// <summary>The record that holds the text that a formula gave, if it is there.</summary>
    private static XlsRecord? TextOf(XlsRecord formula)
    {
        var next = formula.Next;
        if (next.Type is XlsRecordType.SharedFormula or XlsRecordType.ArrayFormula or XlsRecordType.DataTable)
        {
            // ExcelDataReader looks for the text past a shared formula's definition, but not past the other two.
            next.Relabel(XlsRecordType.SharedFormula);
            next = next.Next;
        }

        return next.Type == XlsRecordType.FormulaText ? next : null;
    }

    /// <returns>Where each worksheet starts.</returns>
    private List<int> ReadGlobals(byte[] book)
    {
        var starts = new List<int>();
        foreach (var (record, _) in new XlsRecord(book, 0).Part())
        {
            switch (record.Type)
            {
                case XlsRecordType.SheetEntry when record.Data[5] == 0:
                    starts.Add(record.Int32At(0));
                    break;
                case XlsRecordType.WrittenBy:
                    isFromLibreOffice = record.Data.StartsWith("\u0004\0\0Calc"u8);
                    break;
                case XlsRecordType.CalculatedBy:
                    // It holds the build of Excel that last calculated. A library writes 0, so that Excel will again.
                    isMarkedForRecalculation = record.Int32At(4) == 0;
                    showsCalculation = true;
                    break;
            }
        }

        return starts;
    }

    private void ReadSheet(XlsRecord start)
    {
        var sheet = new XlsSheetFacts([], []);
        var isStale = isMarkedForRecalculation;
        markedArrays.Clear();
        foreach (var (record, isOfChart) in start.Part())
        {
            if (isOfChart)
            {
                // A chart keeps a copy of its figures in records like those of cells.
                record.Relabel(XlsRecordType.Ignored);
            }

            switch (record.Type)
            {
                case XlsRecordType.Uncalculated:
                    isStale = true;
                    break;
                case XlsRecordType.MergedCells:
                    sheet.Merges.AddRange(RangesIn(record));
                    break;
                case XlsRecordType.BoolOrError when record.Data[7] == 1:
                    sheet.Cells[PlaceOf(record)] = ErrorCell(record.Data[6]);
                    break;
                case XlsRecordType.Formula:
                    ReadFormula(sheet, record, isStale);
                    break;
            }
        }

        sheets.Add(sheet);
    }

    private void ReadFormula(XlsSheetFacts sheet, XlsRecord formula, bool isStale)
    {
        if (formula.Next is { Type: XlsRecordType.ArrayFormula } array && IsMarked(array.UInt16At(6)))
        {
            markedArrays.Add(array);
        }

        var result = ResultOf(formula);
        var text = result == Result.Text ? TextOf(formula) : null;
        var isZero = result == Result.Number && !formula.Data[6..14].ContainsAnyExcept((byte)0);
        if (isStale || (result == Result.Text && text is null))
        {
            sheet.Cells[PlaceOf(formula)] = Uncalculated.Cell;
        }
        else if (result == Result.Error)
        {
            sheet.Cells[PlaceOf(formula)] = ErrorCell(formula.Data[8]);
        }
        else if (isZero || result == Result.EmptyText || text?.UInt16At(0) == 0)
        {
            ReadZeroOrBlank(sheet, formula);
        }
        else
        {
            showsCalculation = true;
        }
    }

    // A formula must have some value, so a program that has none for it stores 0 or "".
    // LibreOffice may do so for any formula that gives text, and "yes" would then be read as no.
    private void ReadZeroOrBlank(XlsSheetFacts sheet, XlsRecord formula)
    {
        var mayHideText = isFromLibreOffice && ResultOf(formula) == Result.Number && !EndsInArithmetic(formula);
        if (mayHideText || IsMarked(formula.UInt16At(14)) || markedArrays.Exists(array => Covers(array, formula)))
        {
            sheet.Cells[PlaceOf(formula)] = Uncalculated.Cell;
        }
        else
        {
            zerosAndBlanks.Add((sheet, formula));
        }
    }

    // Some libraries mark nothing. Then no formula has any other value, and no program says that it calculated.
    private void DistrustUnmarkedPlaceholders()
    {
        if (showsCalculation)
        {
            return;
        }

        foreach (var (sheet, formula) in zerosAndBlanks)
        {
            sheet.Cells[PlaceOf(formula)] = Uncalculated.Cell;
        }
    }
}
