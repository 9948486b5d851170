using CodeCheck.Sections;

namespace CodeCheck.Formulas;

/// <summary>Lets formulas build a reinforced section and solve it.</summary>
internal static class SectionFunctions
{
    private const int MostRows = 100;

    private static readonly FormulaType Length = FormulaType.Of(Dimension.OfLength);
    private static readonly FormulaType Area = FormulaType.Of(Dimension.OfArea);
    private static readonly FormulaType Force = FormulaType.Of(Dimension.OfForce);
    private static readonly FormulaType Stress = FormulaType.Of(Dimension.OfStress);
    private static readonly FormulaType Moment = FormulaType.Of(Dimension.OfMoment);
    private static readonly FormulaType Inertia = FormulaType.Of(Dimension.OfLength.Power(4));
    private static readonly FormulaType Plain = FormulaType.Plain;
    private static readonly FormulaType Shape = FormulaType.Section;
    private static readonly Unit Kilonewtons = Unit.UsualFor(Dimension.OfForce);

    public static void AddTo(Dictionary<string, Function> functions)
    {
        functions["rectangle"] = Of(
            "width, depth, block stress, block depth ratio, crushing strain, steel modulus, deduct bars",
            [Length, Length, Stress, Plain, Plain, Stress, FormulaType.YesNo],
            Shape,
            (a, _) =>
                Sound(
                    new Section(
                        a[0].Number,
                        a[1].Number,
                        new Materials(a[2].Number, a[3].Number, a[4].Number, a[5].Number, a[6].IsYes)
                    )
                )
        );
        functions["with_flange"] = Of("section, width, thickness", [Shape, Length, Length], Shape, (a, _) =>
            Sound(SectionOf(a) with { FlangeWidth = a[1].Number, FlangeThickness = a[2].Number })
        );
        functions["with_bars"] = Of(
            "section, area, depth, diameter, yield stress",
            [Shape, Area, Length, Length, Stress],
            Shape,
            (a, _) => Sound(SectionOf(a).With(new BarLayer(a[1].Number, a[2].Number, a[3].Number, a[4].Number)))
        );
        functions["with_rows_between"] = Of(
            "section, rows, area of a row, upper depth, lower depth, diameter, yield stress",
            [Shape, Plain, Area, Length, Length, Length, Stress],
            Shape,
            RowsBetween
        );

        functions["neutral_axis"] = Solver("section, axial force", [Shape, Force], Length, NeutralAxis);
        functions["axial_force"] = Solver("section, neutral axis depth", [Shape, Length], Force, (a, frame) =>
            At(a, frame, state => state.Force)
        );
        functions["moment"] = Solver("section, neutral axis depth", [Shape, Length], Moment, (a, frame) =>
            At(a, frame, state => state.Moment)
        );
        functions["cracked_depth"] = Solver(
            "section, modular ratio, steel area, its depth",
            [Shape, Plain, Area, Length],
            Length,
            (a, frame) => Value.Of(Cracked(a, frame).NeutralAxis)
        );
        functions["cracked_inertia"] = Solver(
            "section, modular ratio, steel area, its depth",
            [Shape, Plain, Area, Length],
            Inertia,
            (a, frame) => Value.Of(Cracked(a, frame).Inertia)
        );

        functions["interaction_curve"] = Of(
            "section, last neutral axis depth, squash load",
            [Shape, Length, Force],
            FormulaType.Curve,
            (a, _) => new Value(0, InteractionCurve.Of(SectionOf(a), a[1].Number, a[2].Number))
        );
        functions["factored_curve"] = Of(
            "curve, force, its factor, a greater force, its factor, a greater force, its factor",
            [FormulaType.Curve, Force, Plain, Force, Plain, Force, Plain],
            FormulaType.Curve,
            (a, _) =>
                new Value(
                    0,
                    ((InteractionCurve)a[0].Object!).Factored([
                        (a[1].Number, a[2].Number),
                        (a[3].Number, a[4].Number),
                        (a[5].Number, a[6].Number),
                    ])
                )
        );
    }

    private static Function Of(
        string parameters,
        FormulaType[] types,
        FormulaType result,
        Func<Value[], Frame, Value> body
    ) =>
        new(parameters, types.Length, types.Length, (compiler, call) =>
            new Formula(
                Functions.WithValues(
                    [.. call.Operands.Select((operand, i) => compiler.Compile(operand, types[i]).Evaluate)],
                    body
                ),
                result
            )
        );

    private static Function Solver(
        string parameters,
        FormulaType[] types,
        FormulaType result,
        Func<Value[], Frame, Value> body
    ) => Of(parameters, types, result, body) with { HasOwnWorking = true };

    private static Section SectionOf(Value[] arguments) => (Section)arguments[0].Object!;

    private static Value Sound(Section section) =>
        section.Fault() is { } fault ? Gap.Broken(fault) : new Value(0, section);

    private static Value RowsBetween(Value[] a, Frame frame)
    {
        var (rows, upper, lower) = (a[1].Number, a[3].Number, a[4].Number);
        if (rows is < 0 or > MostRows || !double.IsInteger(rows))
        {
            return Gap.Broken($"the rows of bars must be a whole number from 0 to {MostRows}");
        }

        var layers = Enumerable
            .Range(1, (int)rows)
            .Select(i => new BarLayer(
                a[2].Number,
                upper + ((lower - upper) * i / (rows + 1)),
                a[5].Number,
                a[6].Number
            ));
        return Sound(SectionOf(a).With([.. layers]));
    }

    private static Value NeutralAxis(Value[] a, Frame frame)
    {
        if (StrainCompatibility.NeutralAxis(SectionOf(a), a[1].Number) is not { } depth)
        {
            return Gap.Broken(
                $"no neutral axis balances an axial force of {Kilonewtons.Show(a[1].Number)}: the solve did not converge"
            );
        }

        Describe(SectionOf(a), depth, frame.Notes, withLeverArms: false);
        return Value.Of(depth);
    }

    private static Value At(Value[] a, Frame frame, Func<(double Force, double Moment), double> pick)
    {
        if (a[1].Number <= 0)
        {
            return Gap.Broken("the neutral axis must lie below the compression face");
        }

        Describe(SectionOf(a), a[1].Number, frame.Notes, withLeverArms: true);
        return Value.Of(pick(StrainCompatibility.Resultant(SectionOf(a), a[1].Number)));
    }

    private static CrackedSection Cracked(Value[] a, Frame frame)
    {
        var cracked = CrackedSection.Of(SectionOf(a), a[1].Number * a[2].Number, a[3].Number);
        frame.Notes?.Add(
            $"Cracked elastic section: {Numbers.Show(a[1].Number)} × {Numbers.Show(a[2].Number)} mm2 of steel at {Numbers.Show(a[3].Number)} mm "
                + $"balances the concrete above {Numbers.Show(cracked.NeutralAxis)} mm; second moment about that axis {Numbers.Show(cracked.Inertia)} mm4"
        );
        return cracked;
    }

    private static void Describe(Section section, double neutralAxis, List<string>? notes, bool withLeverArms)
    {
        if (notes is null)
        {
            return;
        }

        string Arm(double depth) =>
            withLeverArms ? $", lever arm {Numbers.Show((section.Depth / 2) - depth)} mm about mid-depth" : "";
        var (force, centroid) = StrainCompatibility.Concrete(section, neutralAxis);
        notes.Add(
            $"Concrete: {Numbers.Show(section.Materials.BlockStress)} MPa over a depth of {Numbers.Show(section.BlockDepth(neutralAxis))} mm "
                + $"gives {Kilonewtons.Show(force)}{Arm(centroid)}"
        );
        foreach (var layer in section.Layers.OrderBy(layer => layer.Depth))
        {
            var state = StrainCompatibility.Steel(section, layer, neutralAxis);
            var yields = Math.Abs(state.Stress) >= layer.YieldStress ? "yields" : "does not yield";
            var deducted =
                state.Displaced > 0 ? $" after {Kilonewtons.Show(state.Displaced)} for the concrete displaced" : "";
            notes.Add(
                $"Steel, {Numbers.Show(layer.Area)} mm2 at {Numbers.Show(layer.Depth)} mm: strain {Numbers.Show(state.Strain)}, "
                    + $"{Numbers.Show(state.Stress)} MPa ({yields}), gives {Kilonewtons.Show(state.Force)}{deducted}{Arm(layer.Depth)}"
            );
        }
    }
}
