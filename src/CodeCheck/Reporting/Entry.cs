using System.Globalization;
using CodeCheck.Formulas;

namespace CodeCheck.Reporting;

/// <summary>How a workbook shows a cell. CSV has no looks.</summary>
internal enum Look
{
    Plain,
    Heading,
    Title,
    Wrapped,
    TwoPlaces,
    FourPlaces,
    Good,
    Doubtful,
    Bad,
    Broken,
    Faint,
}

/// <summary>One cell of a report's table.</summary>
/// <param name="Text">For a number, its digits.</param>
internal readonly record struct Entry(string Text, bool IsNumber = false, Look Look = Look.Plain)
{
    private const double JustOverOne = 1.0001;
    private const int MostExactDigits = 15;

    public static implicit operator Entry(string? text) => new(text ?? "");

    public static implicit operator Entry(double? number) => Number(number, "R");

    public static Entry Of(Verdict verdict) => Of((Status)verdict);

    public static Entry Of(Status status) => new(status.Word(), Look: LookOf(status));

    public static Entry List(IEnumerable<string> items) => string.Join(", ", items);

    /// <summary>To six significant digits, which is more than any input has.</summary>
    public static Entry Figure(double? number) => Number(number, "G6");

    /// <summary>To four places. An overstress never rounds to 1, and one that is close shows all four.</summary>
    public static Entry Utilisation(Finding? finding)
    {
        if (finding?.Utilisation is not { } utilisation)
        {
            return "";
        }

        var isClose = !finding.Judgement.Passes && utilisation is > 0.995 and < 1.01;
        Entry rounded = Math.Round(isClose ? Math.Max(utilisation, JustOverOne) : utilisation, 4);
        return rounded with { Look = isClose ? Look.FourPlaces : Look.TwoPlaces };
    }

    /// <summary>A user's cell: a number if nothing is lost by that, so that 007 and 1.10 stay as they are.</summary>
    public static Entry Typed(string text)
    {
        var isExactNumber =
            text.Length <= MostExactDigits
            && Numbers.TryParse(text, out var number)
            && number.ToString("R", CultureInfo.InvariantCulture) == text;
        return new Entry(text, isExactNumber);
    }

    private static Entry Number(double? number, string format) =>
        number is { } known && double.IsFinite(known)
            ? new Entry(known.ToString(format, CultureInfo.InvariantCulture), IsNumber: true)
            : "";

    private static Look LookOf(Status status) =>
        status switch
        {
            Status.Pass => Look.Good,
            Status.Fail => Look.Bad,
            Status.Error => Look.Broken,
            Status.NotApplicable => Look.Faint,
            _ => Look.Doubtful,
        };
}
