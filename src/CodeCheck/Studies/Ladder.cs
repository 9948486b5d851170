using CodeCheck.Formulas;
using CodeCheck.Rulebooks;

namespace CodeCheck.Studies;

/// <summary>The values of an input that a solve may try, as rungs counted from the safe end.</summary>
internal sealed class Ladder
{
    private const int Samples = 64;

    private readonly bool rises;
    private readonly double[]? choices;
    private readonly double step;
    private readonly long lowest;

    // 1 where 0 is plausible but the values just above it are not, so that it is a rung on its own.
    private readonly int zeroRungs;

    /// <param name="rises">The safe end is the low one.</param>
    /// <param name="finest">A step that the rungs must be no coarser than, in the input's unit; 0 for none.</param>
    public Ladder(InputSpec input, bool rises, double finest)
    {
        this.rises = rises;
        if (input.Choices.Count > 0)
        {
            choices =
            [
                .. input.Choices.Select(choice => Numbers.TryParse(choice, out var number) ? number : 0).Order(),
            ];
            Last = choices.Length - 1;
            return;
        }

        // A signed input is solved for its size: the safe end of a moment is 0, not a great negative one.
        var least = input.Least < 0 && input.IsSafeLow == true && rises ? 0 : input.Least;
        step = Math.Max(
            finest > 0 ? Math.Min(finest, UsualStep(input)) : UsualStep(input),
            (input.Greatest - least) / 1e12
        );
        zeroRungs = least == 0 && input.LeastAboveZero > step ? 1 : 0;
        lowest = (long)Math.Ceiling(Numbers.Tidy((zeroRungs > 0 ? input.LeastAboveZero : least) / step));
        Last = Math.Max((long)Math.Floor(Numbers.Tidy(input.Greatest / step)) - lowest + zeroRungs, 0);
    }

    public long Last { get; }

    /// <summary>In the input's unit.</summary>
    public double this[long rung] =>
        (rises ? rung : Last - rung) switch
        {
            var i when choices is not null => choices[i],
            var i when i < zeroRungs => 0,
            var i => Numbers.Tidy((lowest + i - zeroRungs) * step),
        };

    /// <summary>Rungs to look at first. Plausible ranges span powers of ten, so they are spread both evenly and by ratio.</summary>
    public List<long> Survey()
    {
        var offset = Math.Max(lowest, 1);
        var rungs = new SortedSet<long>();
        for (var i = 0; i <= Samples; i++)
        {
            var byRatio = Math.Clamp(
                (long)Math.Round(offset * Math.Pow((Last + offset) / (double)offset, i / (double)Samples)) - offset,
                0,
                Last
            );
            rungs.Add(rises ? byRatio : Last - byRatio);
            rungs.Add(Last * (i / 4) / (Samples / 4));
        }

        return [.. rungs];
    }

    private static double UsualStep(InputSpec input)
    {
        if (input.IsWhole)
        {
            return 1;
        }

        var isBuiltLength =
            input.Unit.Dimension == Dimension.OfLength
            && input.Unit.Factor <= 1000
            && input.Unit.ToBase(input.Greatest) >= 100;
        return isBuiltLength
            ? 1 / input.Unit.Factor
            : Math.Min(0.01, Math.Pow(10, Math.Floor(Math.Log10((input.Greatest - input.Least) / 1000))));
    }
}
