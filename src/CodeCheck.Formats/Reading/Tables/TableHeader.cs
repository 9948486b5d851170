namespace CodeCheck.Formats.Reading.Tables;

/// <summary>A table's header, at each stage of being put together from its rows.</summary>
/// <param name="AsWritten">The row that was recognised as a header.</param>
/// <param name="Names">With the groups or the units from the row above it.</param>
/// <param name="Headings">With the units from the row under it, too.</param>
/// <param name="MemberColumn">-1 when there is none.</param>
internal sealed record TableHeader(Row AsWritten, Row Names, Row Headings, int MemberColumn)
{
    /// <summary>For each column, the group that it seems to lie under; none if it has no row of groups.</summary>
    public IReadOnlyList<string> Groups { get; init; } = [];

    /// <summary>A fault of the header or the title block, which spoils every row.</summary>
    public string? Fault { get; init; }

    /// <summary>With the same headings as before, a table goes on.</summary>
    public bool Continues(TableHeader other) =>
        ReferenceEquals(this, other) || (Fault == other.Fault && Headings.Cells.SequenceEqual(other.Headings.Cells));
}
