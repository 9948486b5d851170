using CodeCheck.Actions;
using CodeCheck.Designs;
using CodeCheck.Formats.Reading.Tables;
using CodeCheck.Formulas;
using CodeCheck.Rulebooks;

namespace CodeCheck.Formats.Reading.Forces;

/// <summary>The columns of one table of forces that give inputs, with their units.</summary>
internal sealed class ForceColumns
{
    private readonly Row? units;
    private readonly Place place;
    private readonly KnownInputs known;

    /// <param name="units">The row under the header, if it gives them.</param>
    /// <exception cref="CodeCheckException">A force has no unit, or one that is not known.</exception>
    public ForceColumns(ForceHeader header, Row? units, List<Row> firstRows, Place sheet, KnownInputs known)
    {
        Header = header;
        this.units = units;
        this.known = known;
        place = header.Row.PlaceIn(sheet);
        Inputs = header.IsPlain
            ? [.. header.Others.Select(OfPlainTable)]
            : [.. header.Forces.Select(each => OfExport(each.Force, each.Column))];
        var station = header[ExportColumn.Station];
        StationUnit = (station < 0 ? null : UnitOf(station)) ?? header.Layout.StationUnit;
        var length = ForceUnits.Parse(StationUnit, known.Words);
        var hasDistances = station >= 0 && length?.Dimension == Dimension.OfLength;
        StationFactor = hasDistances ? length!.Factor : 1;
        Table = new ForceTable(place, header.Layout, [.. Inputs.Select(input => input.Heading)])
        {
            Doubts = [.. MissingForces(), .. UnreadForces(), .. TellingTitles()],
            HasSteps = header[ExportColumn.Step] >= 0,
            HasDistances = hasDistances,
        };

        // Under this group, any column of numbers that is not read is a doubt.
        const string Group = "forces";
        foreach (var column in header.IsPlain ? Inputs : [])
        {
            var firstValues = TableColumns.FirstValues(firstRows, column.Index);
            column.Heading.Site = new HeadingSite(place, Table.Inputs, Group, firstValues);
        }
    }

    public ForceHeader Header { get; }

    public ForceTable Table { get; }

    public IReadOnlyList<ForceColumn> Inputs { get; }

    public string StationUnit { get; }

    /// <summary>What turns a station into base units; 1 where its unit is not known.</summary>
    public double StationFactor { get; }

    private IEnumerable<string> MissingForces()
    {
        var missing = Header.Layout.Forces.Except(Header.Forces.Select(each => each.Force));
        var names = string.Join(
            ", ",
            missing.Select(force => Spelling.Quote(force.Headings is [var first, ..] ? first : force.Input))
        );
        return names.Length == 0 ? [] : [$"{place} has no column {names}. Export every force."];
    }

    // Somebody has added a column to an export, such as a moment after redistribution.
    private IEnumerable<string> UnreadForces()
    {
        foreach (var column in Header.IsPlain ? [] : Header.Others)
        {
            var dimension = UnitOf(column) is { } unit ? ForceUnits.Parse(unit, known.Words)?.Dimension : null;
            var isForce = dimension == Dimension.OfForce || dimension == Dimension.OfMoment;
            if (isForce && !Header.Headings[column].IsIgnored)
            {
                var heading = Spelling.Quote(Header.Headings[column].Text);
                yield return $"{place} has forces under {heading}, which are not read. Remove it, or map it to ignore.";
            }
        }
    }

    private IEnumerable<string> TellingTitles()
    {
        bool IsAUnit(string word) => word.Length > 2 && known.Words.ForeignUnit(word.ToLowerInvariant()) is not null;

        foreach (var title in Header.Titles)
        {
            if (known.Words.SaysUnfactored(title) || (Header.IsPlain && SuspectWords.WordsOf(title).Exists(IsAUnit)))
            {
                yield return $"{place} lies under {Spelling.Quote(title)}, yet is read as factored "
                    + "and in the units of its headings. Correct the one or the other.";
            }
        }
    }

    private string? UnitOf(int column)
    {
        var inHeading = Header.Headings[column].Bracketed;
        var under = units is null ? "" : MultiRowHeader.BareUnit(units[column]);
        if (inHeading?.Length > 0 && under.Length > 0 && Spelling.Fold(inHeading) != Spelling.Fold(under))
        {
            throw Refusal(column, $"has the unit {Spelling.Quote(under)} under it. Make the two agree.");
        }

        return inHeading?.Length > 0 ? inHeading
            : under.Length > 0 ? under
            : null;
    }

    private ForceColumn OfPlainTable(int column)
    {
        var written = Header.Headings[column];
        var takesUnitUnderIt = written.Bracketed is null && UnitOf(column) is not null;
        var heading = takesUnitUnderIt ? known.HeadingOf($"{written.Text} ({UnitOf(column)})") : written;
        return new ForceColumn(column, heading, Factor: null);
    }

    private ForceColumn OfExport(ExportedForce force, int column)
    {
        var name = UnitOf(column)
            ?? throw Refusal(
                column,
                "has no unit. Keep the export's row of units, or put the unit in brackets after it."
            );
        var unit = ForceUnits.Parse(name, known.Words)
            ?? throw Refusal(
                column,
                $"has the unit {Spelling.Quote(name)}, which is not known. Export it in kN and m."
            );
        var usual = Unit.UsualFor(unit.Dimension);
        return new ForceColumn(
            column,
            new Heading($"{force.Input} ({usual.Name})"),
            force.Sign * unit.Factor / usual.Factor
        );
    }

    private CodeCheckException Refusal(int column, string fault) =>
        ForceSheet.Refusal(place, $"The column {Spelling.Quote(Header.Headings[column].Text)} {fault}");
}

/// <param name="Factor">What turns an export's number into the heading's unit and sign; null for a plain table.</param>
internal sealed record ForceColumn(int Index, Heading Heading, double? Factor);
