using CodeCheck.Actions;
using CodeCheck.Formats.Reading.Tables;
using CodeCheck.Formulas;
using CodeCheck.Rulebooks;

namespace CodeCheck.Formats.Reading.Forces;

/// <summary>Reads the rows of one table of forces, and gives each to its element.</summary>
internal sealed class ForceRows
{
    // A solver's rounding, such as 6.8E-31, would otherwise have a sign.
    private const double Noise = 1e-9;

    private static readonly ExportColumn[] Identity = [ExportColumn.Element, ExportColumn.Storey, ExportColumn.Case];

    private readonly Vocabulary words;
    private readonly ForceColumns columns;
    private readonly ForceHeader header;
    private readonly Analysis analysis;
    private readonly DecimalMarkDetector decimalMarks;
    private readonly bool areAllCombinations;

    // How many cells a line of text may have, besides as many as the header; null for a workbook.
    private readonly int? usualWidth;

    // Rows share the text of a station.
    private readonly Dictionary<string, string> stations = [];

    /// <param name="separator">Null for a workbook.</param>
    public ForceRows(ForceColumns columns, List<Row> firstRows, char? separator, Analysis analysis, Vocabulary words)
    {
        this.words = words;
        this.columns = columns;
        this.analysis = analysis;
        header = columns.Header;
        decimalMarks = new DecimalMarkDetector(separator);
        areAllCombinations = header.IsHeaded(header[ExportColumn.Case], header.Layout.CombinationHeadings);
        var leastWidth = columns.Inputs.Max(column => column.Index) + 1;
        usualWidth = separator is null ? null : Math.Max(Row.CommonestWidth(firstRows), leastWidth);
        var texts = firstRows.SelectMany(row => columns.Inputs.Select(column => row[column.Index]));
        foreach (var mark in texts.Select(decimalMarks.NewMarkIn).OfType<char>())
        {
            decimalMarks.Note(mark);
        }
    }

    /// <exception cref="CodeCheckException">It cannot be told which element the row is of.</exception>
    public void Add(Row row)
    {
        var label = At(row, ExportColumn.Element);
        if (row.Fault is not null || label.Length == 0)
        {
            var fault = row.Fault ?? "This row of forces names no element. Give it one, or remove it.";
            throw ForceSheet.Refusal(PlaceOf(row), fault);
        }

        if (Array.Exists(Identity, column => words.IsDitto(At(row, column))))
        {
            throw ForceSheet.Refusal(PlaceOf(row), $"This row {Cell.DittoFault}");
        }

        if (Has(header.Layout.SkippedSteps, At(row, ExportColumn.Step)))
        {
            return;
        }

        if (DescribeWrongWidth(row) is { } shifted)
        {
            throw ForceSheet.Refusal(PlaceOf(row), shifted);
        }

        var element = analysis.ElementOf(label, At(row, ExportColumn.Storey), At(row, ExportColumn.UniqueName));
        analysis.Add(element, Read(row, element));
    }

    private static bool Has(IReadOnlyList<string> words, string text) =>
        text.Length > 0 && words.Contains(text, StringComparer.OrdinalIgnoreCase);

    private string At(Row row, ExportColumn column) => row[header[column]];

    private Place PlaceOf(Row row) => columns.Table.Place with { Line = row.Line };

    private string? DescribeWrongWidth(Row row)
    {
        var count = row.Cells.Length;
        var isOfItsTable = usualWidth is null || count == header.Row.Cells.Length || count == usualWidth;
        if (isOfItsTable && row.FilledWidth <= header.Row.FilledWidth)
        {
            return null;
        }

        return $"This row has {count} cells and the header has {header.Row.Cells.Length}, "
            + "so its forces may be under the wrong headings. Export the table again.";
    }

    private ForceRow Read(Row row, Element element)
    {
        var (name, step) = CaseAndStep(row);
        if (name.Length == 0)
        {
            AddFault(element, row, header[ExportColumn.Case], "is blank. Give the load case.");
        }

        var loadCase = analysis.CaseOf(name, columns.Table.Place.File!, header.Layout);
        loadCase.IsCombination |=
            areAllCombinations || Has(header.Layout.CombinationTypes, At(row, ExportColumn.CaseType));
        var isOfEnvelope = Has(header.Layout.EnvelopeSteps, step);
        if (isOfEnvelope)
        {
            loadCase.Extremes.Add(step);
        }

        var station = header[ExportColumn.Station];
        var distance = NumberIn(row, station);
        return new ForceRow(
            columns.Table,
            row.Line,
            loadCase,
            step,
            ShowStation(row[station], distance),
            (distance ?? 0) * columns.StationFactor
        )
        {
            IsExtreme = isOfEnvelope,
            Cells = header.IsPlain ? [.. columns.Inputs.Select(column => CellOf(row, column, element))] : null,
            Numbers = header.IsPlain ? null : [.. columns.Inputs.Select(column => ForceIn(row, column, element))],
        };
    }

    // With no column for it, an envelope's extreme ends the name of its case.
    private (string Name, string Step) CaseAndStep(Row row)
    {
        var name = At(row, ExportColumn.Case);
        if (columns.Table.HasSteps)
        {
            var number = At(row, ExportColumn.StepNumber);
            var step = At(row, ExportColumn.Step);
            var isNumbered = number.Length > 0 && !Has(header.Layout.EnvelopeSteps, step);
            return (name, isNumbered ? $"step {number}" : step);
        }

        var space = name.LastIndexOf(' ');
        var endsInExtreme = space > 0 && Has(header.Layout.EnvelopeSteps, name[(space + 1)..]);
        return endsInExtreme ? (name[..space], name[(space + 1)..]) : (name, "");
    }

    private string ShowStation(string text, double? distance)
    {
        if (!stations.TryGetValue(text, out var shown))
        {
            shown = distance is { } number ? $"{Numbers.Show(number)} {columns.StationUnit}".TrimEnd() : text;
            stations[text] = shown;
        }

        return shown;
    }

    private Field CellOf(Row row, ForceColumn column, Element element)
    {
        if (row.CellAt(column.Index).Kind == CellKind.NoValue)
        {
            AddFault(element, row, column.Index, Cell.NoValueFault);
        }

        return new Field(column.Heading, row[column.Index], row.Line, CommasIn(row, column.Index));
    }

    private double ForceIn(Row row, ForceColumn column, Element element)
    {
        if (NumberIn(row, column.Index) * column.Factor is { } force)
        {
            return Math.Abs(force) < Noise ? 0 : force;
        }

        var fault = $"holds {Spelling.Quote(row[column.Index])}, which is not plainly a number. Export it again.";
        AddFault(
            element,
            row,
            column.Index,
            row.CellAt(column.Index).Kind == CellKind.NoValue ? Cell.NoValueFault : fault
        );
        return 0;
    }

    private Commas CommasIn(Row row, int column) =>
        row.CellAt(column).Kind == CellKind.Stored ? Commas.Thousands : decimalMarks.CommasIn(row[column]);

    private double? NumberIn(Row row, int column)
    {
        var number = row[column].Length == 0 ? null : TypedNumber.Parse(row[column], CommasIn(row, column));
        return number is { Other: null, Suffix: "" } plain ? plain.Magnitude : null;
    }

    private void AddFault(Element element, Row row, int column, string fault) =>
        element.Faults.Add(new Problem(PlaceOf(row), $"The cell {fault}", header.Headings[column].Text));
}
