using System.Globalization;

namespace CodeCheck.Benchmarks;

/// <summary>One made-up sleeper, in N and mm, in a form that all three contenders can take.</summary>
public sealed record Sleeper(
    double Span,
    double Width,
    double Thickness,
    double Depth,
    double BarCount,
    double Db,
    double Fc,
    double Height,
    double SoilWeight,
    double Friction,
    string SoilClass,
    double Surcharge,
    double Slope,
    double WaterDepth,
    bool Earthquake,
    string Exposure,
    bool Rigid,
    double EndLength,
    double DeflectionLimit
)
{
    public static readonly string[] Headings =
    [
        "member",
        "span",
        "width",
        "thickness",
        "effective_depth",
        "bars",
        "fc",
        "retained_height",
        "soil_weight",
        "friction_angle",
        "soil_class",
        "surcharge",
        "backfill_slope",
        "water_depth",
        "earthquake",
        "exposure",
        "formwork",
        "end_length",
        "deflection_limit",
    ];

    public string Grade { get; } = "N";

    /// <summary>The same designs on every run, no two alike, on both sides of every check.</summary>
    public static IEnumerable<Sleeper> Varied(int count)
    {
        var random = new Random(3600);
        T Any<T>(params T[] choices) => choices[random.Next(choices.Length)];
        for (var i = 0; i < count; i++)
        {
            var thickness = random.Next(75, 151);
            yield return new Sleeper(
                random.Next(1200, 2401),
                200,
                thickness,
                (thickness / 2) + random.Next(0, 9),
                Any(2, 2, 3),
                Any(8, 10, 12, 16),
                Any(32, 40, 50, 60, 65, 80),
                random.Next(400, 3501),
                random.Next(170, 211) / 1e7,
                random.Next(26, 37),
                Any("class-1", "class-2", "uncontrolled", "in-situ", "as-given"),
                Any(2.5, 5, 5, 5, 10) / 1e3,
                Any(0, 0, 0, 10, 15),
                Any(800, 5000, 5000, 5000),
                Any(true, false, false),
                Any("A1", "A2", "B1", "B1", "B2"),
                Any(true, true, false),
                random.Next(50, 151),
                Any(100, 125, 250)
            );
        }
    }

    public string[] Cells() =>
        [
            "sleeper",
            Text(Span),
            Text(Width),
            Text(Thickness),
            Text(Depth),
            $"{Text(BarCount)}{Grade}{Text(Db)}",
            Text(Fc),
            Text(Height),
            Text(SoilWeight * 1e6),
            Text(Friction),
            SoilClass,
            Text(Surcharge * 1e3),
            Text(Slope),
            Text(WaterDepth),
            Earthquake ? "yes" : "no",
            Exposure,
            Rigid ? "rigid" : "standard",
            Text(EndLength),
            Text(DeflectionLimit),
        ];

    public Design ToDesign() =>
        Headings.Zip(Cells()).Aggregate(new Design("sleeper"), (design, cell) => design.Set(cell.First, cell.Second));

    private static string Text(double number) => number.ToString("0.###", CultureInfo.InvariantCulture);
}
