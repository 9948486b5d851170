using CodeCheck.Sections;
using CodeCheck.Tests.Support;
using CsCheck;

namespace CodeCheck.Tests.Members;

public class SectionTests
{
    private static readonly Gen<Section> Sections = Gen.Select(
        Gen.Int[150, 400],
        Gen.Int[450, 900],
        Gen.Int[0, 900],
        Gen.Int[15, 60],
        Gen.Bool,
        Gen.Select(Gen.Int[200, 4000], Gen.Int[8, 92], Seeded.Among(250, 500)).Array[1, 5],
        (width, depth, overhang, stress, deduct, layers) =>
            new Section(width, depth, new Materials(stress, 0.8, 0.003, 200_000, deduct))
            {
                FlangeWidth = width + overhang,
                FlangeThickness = depth / 6.0,
                Layers =
                [
                    .. layers.Select(layer => new BarLayer(layer.Item1, depth * layer.Item2 / 100.0, 24, layer.Item3)),
                ],
            }
    );

    // Roots of 300 x² = 5000 (500 - x), and of 150 x² + 30000 (x - 50) = 40000 (500 - x).
    [Theory]
    [InlineData(5_000, 83.33333, 983.7963e6)]
    [InlineData(40_000, 211.38880, 5082.8429e6)]
    public void Cracked_ATeeWithItsAxisInOrBelowTheFlange_BalancesFirstMoments(
        double steel,
        double axis,
        double inertia
    )
    {
        var tee = new Section(300, 550, new Materials(30, 0.8, 0.003, 200_000, false))
        {
            FlangeWidth = 600,
            FlangeThickness = 100,
        };

        var cracked = CrackedSection.Of(tee, steel, steelDepth: 500);

        Samples.AssertClose(axis, cracked.NeutralAxis, 1e-6);
        Samples.AssertClose(inertia, cracked.Inertia, 1e-6);
    }

    [Fact]
    public void NeutralAxis_AnySection_BalancesTheForcesAsThinSlicesSumThem() =>
        Gen.Select(Sections, Gen.Int[-50, 1000])
            .Holds(300, sample =>
            {
                var (section, force) = (sample.Item1, sample.Item2 * 900.0);

                var depth = StrainCompatibility.NeutralAxis(section, force)!.Value;

                var sliced = Sliced(section, depth);
                var scale = section.Materials.BlockStress * section.FlangeWidth * section.Depth;
                Assert.InRange((sliced.Force - force) / scale, -2e-4, 2e-4);
                Assert.InRange(
                    (sliced.Moment - StrainCompatibility.Resultant(section, depth).Moment) / (scale * section.Depth),
                    -2e-4,
                    2e-4
                );
            });

    [Fact]
    public void NeutralAxis_ForceThatNoDepthBalances_GivesNothing() => Sections.Holds(50, section =>
        {
            Assert.Null(StrainCompatibility.NeutralAxis(section, 1e12));
            Assert.Null(StrainCompatibility.NeutralAxis(section, -1e12));
        });

    [Fact]
    public void Check_SolveThatDoesNotConverge_IsAnErrorWithNoCapacity()
    {
        using var pack = new UserPack().Clause(
            "crushed",
            """ "check": { "id": "crushed", "that": "M_star <= moment(section, neutral_axis(section, 1e6 kN))" } """
        );

        var finding = pack.Check().Result.Finding("crushed");

        Assert.Equal(("error", null), ((string?)finding["status"], (double?)finding["capacity"]));
        Assert.Contains("did not converge", (string?)finding["message"]);
    }

    [Fact]
    public void Check_ColumnCapacity_IsContinuousFromPureTensionToTheSquashLoad() =>
        Generated.Columns.Holds(12, column =>
        {
            var points = column.Design().Without("effective_length").Set("N_star", 0).Check();
            double Capacity(double force) =>
                column.Design().Without("effective_length").Set("N_star", force).Check().Value("phi_Mu");
            double[] corners =
            [
                -points.Value("phi_t") * points.Value("Nut"),
                0,
                .. "Nub Nu_decompression Nuo".Split(' ').Select(name => points.Value("phi_o") * points.Value(name)),
            ];
            var between = Enumerable
                .Range(0, 200)
                .Select(i => corners[0] + ((corners[^1] - corners[0]) * i / 199))
                .ToList();

            // No force can move the capacity by more than it would at a lever arm of the whole depth.
            var arm = column["depth"] / 1000;
            Assert.All(corners, force =>
                Assert.InRange(Capacity(force + 0.01) - Capacity(force - 0.01), -0.02 * arm, 0.02 * arm)
            );
            var capacities = between.ConvertAll(Capacity);
            Assert.All(capacities.Zip(capacities.Skip(1), (a, b) => Math.Abs(a - b)), change =>
                Assert.InRange(change, 0, (between[1] - between[0]) * arm)
            );
        });

    [Fact]
    public void Check_BeamCapacity_IsContinuousAsTheBlockLeavesTheFlangeAndTheBarsStopYielding() =>
        Generated.Beams.Holds(12, beam =>
        {
            var strengths = Enumerable
                .Range(0, 240)
                .Select(i => beam.Design().Set("bars", "7N36").Set("bar_area", 520 + (3 * i)).Check().Value("Mu"))
                .ToList();

            // 21 mm2 more steel, yielding at the whole depth, adds no more than this.
            Assert.All(strengths.Zip(strengths.Skip(1), (a, b) => b - a), gain =>
                Assert.InRange(gain, 0, 21 * 500 * beam["effective_depth"] / 1e6)
            );
        });

    [Fact]
    public void Check_SleeperAndBeamOfOneSection_HaveTheSameCapacity() => Generated.Sleepers.Holds(200, sleeper =>
        {
            var shared = sleeper
                .Inputs.Where(input => input.Key is "edition" or "width" or "effective_depth" or "bars" or "fc")
                .ToDictionary();

            var beam = new Generated("beam", shared).Design().Set("depth", sleeper["thickness"]).Check();

            Samples.AssertClose(sleeper.Design().Check().Value("phi_Mu"), beam.Value("phi_Mu"), 1e-9);
        });

    // Concrete in thin slices, less the share of each bar's diameter that lies in the block.
    private static (double Force, double Moment) Sliced(Section section, double neutralAxis)
    {
        const int Slices = 6000;
        var (block, stress) = (Math.Min(0.8 * neutralAxis, section.Depth), section.Materials.BlockStress);
        var concrete = Enumerable
            .Range(0, Slices)
            .Select(i => block * (i + 0.5) / Slices)
            .Select(y =>
                (
                    Force: stress
                        * (y < section.FlangeThickness ? section.FlangeWidth : section.Width)
                        * block
                        / Slices,
                    Depth: y
                )
            );
        var steel = section.Layers.Select(layer =>
            (
                Force: layer.Area
                    * (
                        Math.Clamp(600 * (1 - (layer.Depth / neutralAxis)), -layer.YieldStress, layer.YieldStress)
                        - (
                            section.Materials.DeductBars
                                ? stress * Math.Clamp(block - (layer.Depth - 12), 0, 24) / 24
                                : 0
                        )
                    ),
                layer.Depth
            )
        );
        var forces = concrete.Concat(steel).ToList();
        return (forces.Sum(part => part.Force), forces.Sum(part => part.Force * ((section.Depth / 2) - part.Depth)));
    }
}
