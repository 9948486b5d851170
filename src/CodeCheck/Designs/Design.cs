using System.Globalization;
using CodeCheck.Designs;
using CodeCheck.Rulebooks;

namespace CodeCheck;

/// <summary>One thing to be checked, as written: names and their text. Nothing is judged until then.</summary>
public sealed class Design
{
    /// <summary>Starts a design of a member type, as <c>codecheck new</c> lists them.</summary>
    public Design(string member)
        : this(default(Place)) => Set("member", member);

    internal Design(Place place, int expectedFields = 16)
    {
        Place = place;
        Fields = new List<Field>(expectedFields);
    }

    internal Place Place { get; }

    internal List<Field> Fields { get; }

    /// <summary>A spreadsheet row may have columns of the user's own. Elsewhere an unknown name is an error.</summary>
    internal bool IsTableRow { get; init; }

    /// <summary>All the headings of its table, in order; none if it is no row.</summary>
    internal IReadOnlyList<Heading> Headings { get; init; } = [];

    /// <summary>No other design lies above it in its table.</summary>
    internal bool IsFirstRow { get; set; }

    internal IReadOnlyList<LoadCase> Cases { get; set; } = [];

    /// <summary>Waivers that the file gave in parts. Those written as text are among the fields.</summary>
    internal IReadOnlyList<WrittenWaiver> Waivers { get; set; } = [];

    /// <summary>Titles, notes and sheets near it in its file that the reader passed over.</summary>
    internal IReadOnlyList<string> NotRead { get; set; } = [];

    /// <summary>What the reader found wrong. The design is then an error, whatever else it holds.</summary>
    internal IReadOnlyList<Problem> Problems { get; set; } = [];

    /// <summary>
    /// Gives an input as text, which may carry its unit: <c>"2.4 m"</c>, <c>"2N12"</c>. It replaces an earlier value.
    /// </summary>
    public Design Set(string name, string text)
    {
        ArgumentNullException.ThrowIfNull(name);
        ArgumentNullException.ThrowIfNull(text);
        Fields.RemoveAll(field => field.Heading.Text == name);
        Fields.Add(new Field(new Heading(name), text.Trim(), Place.Line));
        return this;
    }

    /// <summary>Gives an input as a number in the input's own unit.</summary>
    public Design Set(string name, double number) => Set(name, number.ToString("R", CultureInfo.InvariantCulture));

    /// <summary>Gives a yes-or-no input.</summary>
    public Design Set(string name, bool answer) => Set(name, answer ? "yes" : "no");

    /// <summary>Stands for a file, or a part of one, that could not be read.</summary>
    internal static Design Unreadable(Place place, string message) => new Design(place).Refuse(place.Line, message);

    internal Design Refuse(int line, string message, string? input = null)
    {
        Problems = [.. Problems, new Problem(Place with { Line = line }, message, input)];
        return this;
    }
}

/// <param name="Text">Trimmed. A blank one counts as not given.</param>
/// <param name="Commas">A number that was stored as a number is written with a point, and is never in doubt.</param>
internal readonly record struct Field(Heading Heading, string Text, int Line, Commas Commas = Commas.Thousands)
{
    public bool IsBlank => MeansBlank(Text);

    /// <summary>Empty, a dash or "n/a".</summary>
    public static bool MeansBlank(string text) =>
        text is "" or "-" or "–" or "—" || text.Equals("n/a", StringComparison.OrdinalIgnoreCase);
}

internal sealed record WrittenWaiver(
    string Check,
    string UpTo,
    string Reason,
    int Line,
    Commas Commas = Commas.Thousands
);
