namespace CodeCheck.TextFiles;

/// <summary>One row of CSV text. Its cells are lent, and last only until the reader is used again.</summary>
internal readonly ref struct CsvRow(int line, ReadOnlySpan<string> cells, CsvFault fault)
{
    /// <summary>The line that it starts on, from 1.</summary>
    public int Line { get; } = line;

    /// <summary>Trimmed, and without their quotation marks. In a row with a fault, those before the fault.</summary>
    public ReadOnlySpan<string> Cells { get; } = cells;

    public CsvFault Fault { get; } = fault;
}

internal enum CsvFault
{
    None,

    /// <summary>It is longer than <see cref="LineReader.LongestLine"/>.</summary>
    LineTooLong,

    /// <summary>A cell opens a quotation mark that nothing closes, or only a stray mark in a later row.</summary>
    UnclosedQuote,
}
