namespace CodeCheck.Formats.Reports.Html.Drawings;

/// <summary>A finished drawing, and the note for its caption.</summary>
internal sealed record Picture(Canvas Canvas, string Note);
