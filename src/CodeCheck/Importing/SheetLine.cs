namespace CodeCheck.Importing;

/// <summary>One line of a calculation sheet, with a tab between its cells.</summary>
/// <param name="Number">Within its page, from 1.</param>
internal sealed record SheetLine(int Page, int Number, string Text)
{
    /// <summary>Where each cell lies across the page; none for plain text.</summary>
    public IReadOnlyList<(double Left, double Right)> Spans { get; init; } = [];

    /// <summary>As a reader would quote it.</summary>
    public string Quoted => string.Join(' ', Text.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries));

    public string Whereabouts => $"page {Page}, line {Number}";

    public override string ToString() => $"{Whereabouts}: {Quoted}";
}
