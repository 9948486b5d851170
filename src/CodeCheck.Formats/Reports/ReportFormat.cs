namespace CodeCheck.Formats.Reports;

/// <summary>The kinds of report, as <c>--format</c> names them.</summary>
public enum ReportFormat
{
    /// <summary>Plain text, for a terminal.</summary>
    Text,

    /// <summary>Every field of every result, for programs.</summary>
    Json,

    /// <summary>One table.</summary>
    Csv,

    /// <summary>An Excel workbook.</summary>
    Xlsx,

    /// <summary>Calculation sheets, in one self-contained page.</summary>
    Html,

    /// <summary>The HTML report, printed through an installed Chrome, Edge or Chromium.</summary>
    Pdf,
}
