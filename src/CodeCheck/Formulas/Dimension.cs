namespace CodeCheck.Formulas;

/// <summary>The exponents of the base units: millimetre, newton, second and degree.</summary>
internal readonly record struct Dimension(double Length = 0, double Force = 0, double Time = 0, double Angle = 0)
{
    public static Dimension None => default;

    public static Dimension OfLength => new(Length: 1);

    public static Dimension OfArea => new(Length: 2);

    public static Dimension OfForce => new(Force: 1);

    public static Dimension OfStress => new(Length: -2, Force: 1);

    public static Dimension OfMoment => new(Length: 1, Force: 1);

    public static Dimension OfAngle => new(Angle: 1);

    public bool IsNone => this == default;

    public static Dimension operator *(Dimension a, Dimension b) =>
        Tidy(a.Length + b.Length, a.Force + b.Force, a.Time + b.Time, a.Angle + b.Angle);

    public static Dimension operator /(Dimension a, Dimension b) => a * b.Power(-1);

    public Dimension Power(double exponent) =>
        Tidy(Length * exponent, Force * exponent, Time * exponent, Angle * exponent);

    /// <summary>The dimension in words that an engineer knows: the unit in which it is usually written.</summary>
    public override string ToString() => IsNone ? "a plain number" : Unit.UsualFor(this).Name;

    // Thirds must add up to whole exponents.
    private static Dimension Tidy(double length, double force, double time, double angle) =>
        new(Whole(length), Whole(force), Whole(time), Whole(angle));

    // Adding 0 turns a negative zero into a plain one.
    private static double Whole(double exponent) =>
        Math.Abs(exponent - Math.Round(exponent)) < 1e-9 ? Math.Round(exponent) + 0.0 : exponent;
}
