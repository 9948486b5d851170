using System.Globalization;
using CsCheck;

namespace CodeCheck.Tests.Support;

/// <summary>A generated design, which prints as its inputs when a property fails.</summary>
internal sealed record Generated(string Member, IReadOnlyDictionary<string, object> Inputs)
{
    private static readonly Gen<object> Edition = Seeded.Among<object>([.. Samples.ConcreteEditions]);

    public static Gen<Generated> Sleepers { get; } =
        Of(
            "sleeper",
            ("edition", Edition),
            ("span", Whole(1200, 2600)),
            ("width", Any(200, 250)),
            ("thickness", Whole(90, 150)),
            ("effective_depth", Whole(35, 70)),
            ("bars", Any("2N10", "2N12", "2N16", "3L8", "3R10")),
            ("fc", Whole(25, 65)),
            ("retained_height", Whole(300, 4000)),
            ("soil_weight", Whole(16, 22)),
            ("friction_angle", Whole(28, 38)),
            ("soil_class", Any("class-1", "in-situ", "uncontrolled")),
            ("surcharge", Whole(3, 20)),
            ("backfill_slope", Any(0, 10, 18)),
            ("water_depth", Any(0, 900, 9000)),
            ("earthquake", Any("yes", "no")),
            ("exposure", Any("A2", "B1")),
            ("end_length", Whole(50, 150)),
            ("shear_method", Any("simplified", "general")),
            ("deflection_limit", Any(125, 250))
        );

    public static Gen<Generated> Beams { get; } =
        Of(
            "beam",
            ("edition", Edition),
            ("width", Whole(280, 400)),
            ("depth", Whole(560, 600)),
            ("effective_depth", Whole(450, 510)),
            ("bars", Any("3N16", "4N24", "6N36")),
            ("fc", Whole(20, 65)),
            ("top_bars", Any("none", "2N16", "4N28")),
            ("top_depth", Whole(45, 90)),
            ("flange_width", Whole(400, 1500)),
            ("flange_thickness", Whole(60, 200)),
            ("fitments", Any("none", "N10@150", "R6@400")),
            ("span", Whole(2000, 8000)),
            ("dead_load", Whole(0, 40)),
            ("live_load", Whole(0, 30)),
            ("support", Any("simple", "cantilever")),
            ("exposure", Any("A1", "B1")),
            ("deflection_limit", Any(250)),
            ("anchorage_length", Whole(300, 1500))
        );

    public static Gen<Generated> Columns { get; } =
        Of(
            "column",
            ("edition", Edition),
            ("width", Whole(280, 400)),
            ("depth", Whole(450, 800)),
            ("bars", Any("6N20", "8N28", "10N36", "12N16")),
            ("bars_across", Any(2, 3)),
            ("edge_distance", Whole(50, 70)),
            ("fc", Whole(25, 65)),
            ("N_star", Whole(-600, 6000)),
            ("M_star", Whole(0, 400)),
            ("M_star_y", Whole(0, 100)),
            ("V_star", Whole(0, 300)),
            ("fitments", Any("N10@200", "N12@300")),
            ("effective_length", Whole(1500, 7000)),
            ("deduct_bars", Any("yes", "no")),
            ("exposure", Any("A2"))
        );

    public static Gen<Generated> Concrete { get; } = Gen.OneOf(Sleepers, Beams, Columns);

    public double this[string name] => Convert.ToDouble(Inputs[name], CultureInfo.InvariantCulture);

    public Design Design() =>
        Inputs.Aggregate(new Design(Member), (design, input) =>
            design.Set(input.Key, Convert.ToString(input.Value, CultureInfo.InvariantCulture)!)
        );

    public override string ToString() =>
        $"{Member} {string.Join(' ', Inputs.Select(input => $"{input.Key}={input.Value}"))}";

    private static Gen<object> Whole(int least, int greatest) =>
        Gen.Int[least, greatest].Select(number => (object)number);

    private static Gen<object> Any(params object[] choices) => Seeded.Among(choices);

    private static Gen<Generated> Of(string member, params (string Name, Gen<object> Values)[] inputs) =>
        inputs
            .Aggregate(Gen.Const(() => new Dictionary<string, object>()), (so, input) =>
                so.Select(input.Values, (all, value) => new Dictionary<string, object>(all) { [input.Name] = value })
            )
            .Select(all => new Generated(member, all));
}
