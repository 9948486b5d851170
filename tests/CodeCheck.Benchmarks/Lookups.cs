namespace CodeCheck.Benchmarks;

/// <summary>The 2018 tables and the section solve, for the two contenders that have neither of their own.</summary>
public static class Lookups
{
    private static readonly double[] Grades = [20, 25, 32, 40, 50, 65, 80, 100, 120];
    private static readonly double[] Moduli = [24000, 26700, 30100, 32800, 34800, 37400, 39600, 42200, 44400];
    private static readonly double[] Diameters = [10, 12, 16, 20, 24, 28, 32, 36, 40];
    private static readonly double[] StressesByDiameter = [265, 245, 215, 195, 175, 160, 150, 140, 130];
    private static readonly double[] Centres = [50, 100, 150, 200, 250, 300];
    private static readonly double[] StressesByCentres = [300, 270, 245, 225, 210, 200];
    private static readonly string[] Exposures = ["A1", "A2", "B1", "B2"];
    private static readonly double[][] StandardCovers =
    [
        [20, 20, 20, 20, 20],
        [0, 30, 25, 20, 20],
        [0, 0, 40, 30, 25],
        [0, 0, 0, 45, 35],
    ];
    private static readonly double[][] RigidCovers =
    [
        [20, 20, 20, 20, 20],
        [0, 30, 20, 20, 20],
        [0, 0, 30, 25, 20],
        [0, 0, 0, 35, 25],
    ];

    public static double SoilFactor(string soilClass) =>
        soilClass switch
        {
            "class-1" => 0.95,
            "class-2" => 0.9,
            "uncontrolled" => 0.75,
            "in-situ" => 0.85,
            _ => 1,
        };

    public static double Modulus(double fc) => Interpolate(Grades, Moduli, fc);

    public static double StressByDiameter(double db) => Interpolate(Diameters, StressesByDiameter, Math.Max(db, 10));

    public static double StressByCentres(double centres) =>
        Interpolate(Centres, StressesByCentres, Math.Max(centres, 50));

    public static double LeastGrade(string exposure) => Grades[Array.IndexOf(Exposures, exposure)];

    /// <summary>Infinite where the grade is too low for the class.</summary>
    public static double Cover(string exposure, double fc, bool rigid)
    {
        var column =
            fc >= 50 ? 4
            : fc >= 40 ? 3
            : fc >= 32 ? 2
            : fc >= 25 ? 1
            : 0;
        return (rigid ? RigidCovers : StandardCovers)[Array.IndexOf(Exposures, exposure)][column] is > 0 and var cover
            ? cover
            : double.PositiveInfinity;
    }

    /// <summary>The cover that a face needs; or 20, where no cover would do.</summary>
    public static double SideCover(string exposure, double fc, bool rigid, double db)
    {
        var cover = Cover(exposure, fc, rigid);
        return double.IsFinite(cover) ? Math.Max(Math.Max(cover, db), 20) : 20;
    }

    /// <summary>In closed form: the steel yields, or its stress follows from its strain.</summary>
    public static double NeutralAxis(double forcePerDepth, double area, double d)
    {
        var (yielding, stiffness) = (area * 500 / forcePerDepth, area * 600);
        return 600 * (d - yielding) / yielding >= 500
            ? yielding
            : (Math.Sqrt((stiffness * stiffness) + (4 * forcePerDepth * stiffness * d)) - stiffness)
                / (2 * forcePerDepth);
    }

    private static double Interpolate(double[] keys, double[] values, double key)
    {
        var above = Math.Max(Array.FindIndex(keys, known => known >= key), 1);
        return double.Lerp(values[above - 1], values[above], (key - keys[above - 1]) / (keys[above] - keys[above - 1]));
    }
}
