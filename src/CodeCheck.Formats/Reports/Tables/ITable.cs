namespace CodeCheck.Formats.Reports.Tables;

/// <summary>Takes rows before its headings are known, as a later file may bring more of the user's own columns.</summary>
internal interface ITable
{
    /// <summary>The row is not kept, so the caller may use it again.</summary>
    void Add(List<Entry> row);
}

/// <summary>One table of a report: its columns, and the rows that an outcome gives it.</summary>
internal abstract class Layout(string name)
{
    /// <summary>The name of its sheet in a workbook.</summary>
    public string Name { get; } = name;

    /// <summary>Complete only once every outcome has been written.</summary>
    public abstract IReadOnlyList<string> Headings { get; }

    public abstract void Write(Studies.Outcome outcome, ITable table);
}
