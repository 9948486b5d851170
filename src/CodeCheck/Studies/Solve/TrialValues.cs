using CodeCheck.Formulas;
using CodeCheck.Rulebooks;

namespace CodeCheck.Studies;

/// <summary>The values of an input that a solve may try, by their position counted from the safe end.</summary>
internal sealed class TrialValues
{
    private const int SamplesByRatio = 64;
    private const int EvenSamples = 16;
    private const double MostValues = 1e12;

    private readonly bool rises;
    private readonly double[]? choices;
    private readonly double step;

    // The least value, in steps.
    private readonly long lowest;

    // Where 0 is plausible but the values just above it are not, it has a position of its own.
    private readonly bool startsWithLoneZero;

    /// <param name="rises">The safe end is the low one.</param>
    /// <param name="finest">A step that the values must be no coarser than, in the input's unit; 0 for none.</param>
    public TrialValues(InputSpec input, bool rises, double finest)
    {
        this.rises = rises;
        if (input.Choices.Count > 0)
        {
            choices = [.. input.Choices.Select(choice => Numbers.TryParse(choice, out var size) ? size : 0).Order()];
            Last = choices.Length - 1;
            return;
        }

        // A signed input is solved for its size: the safe end of a moment is 0, not a great negative one.
        var isSigned = input.Least < 0 && input.IsSafeLow == true;
        var least = isSigned && rises ? 0 : input.Least;
        var wantedStep = finest > 0 ? Math.Min(finest, UsualStep(input)) : UsualStep(input);
        step = Math.Max(wantedStep, (input.Greatest - least) / MostValues);
        startsWithLoneZero = least == 0 && input.LeastAboveZero > step;
        lowest = (long)Math.Ceiling(Numbers.Tidy((startsWithLoneZero ? input.LeastAboveZero : least) / step));
        var highest = (long)Math.Floor(Numbers.Tidy(input.Greatest / step));
        Last = Math.Max(highest - lowest + (startsWithLoneZero ? 1 : 0), 0);
    }

    /// <summary>The position furthest from the safe end.</summary>
    public long Last { get; }

    /// <summary>In the input's unit.</summary>
    public double this[long position]
    {
        get
        {
            var fromLeast = rises ? position : Last - position;
            if (choices is not null)
            {
                return choices[fromLeast];
            }

            var steps = startsWithLoneZero ? fromLeast - 1 : fromLeast;
            return steps < 0 ? 0 : Numbers.Tidy((lowest + steps) * step);
        }
    }

    /// <summary>The positions to look at first. Ranges span powers of ten, so they go evenly and by ratio.</summary>
    public List<long> Survey()
    {
        var positions = new SortedSet<long>();
        var offset = Math.Max(lowest, 1);
        var wholeRatio = (Last + offset) / (double)offset;
        for (var i = 0; i <= SamplesByRatio; i++)
        {
            var ratio = Math.Pow(wholeRatio, i / (double)SamplesByRatio);
            var fromLeast = Math.Clamp((long)Math.Round(offset * ratio) - offset, 0, Last);
            positions.Add(rises ? fromLeast : Last - fromLeast);
        }

        for (var i = 0; i <= EvenSamples; i++)
        {
            positions.Add(Last * i / EvenSamples);
        }

        return [.. positions];
    }

    private static double UsualStep(InputSpec input)
    {
        if (input.IsWhole)
        {
            return 1;
        }

        var isLength = input.Unit.Dimension == Dimension.OfLength;
        var isBuiltToTheMillimetre = isLength && input.Unit.Factor <= 1000 && input.Unit.ToBase(input.Greatest) >= 100;
        if (isBuiltToTheMillimetre)
        {
            return 1 / input.Unit.Factor;
        }

        var thousandthOfRange = (input.Greatest - input.Least) / 1000;
        return Math.Min(0.01, Math.Pow(10, Math.Floor(Math.Log10(thousandthOfRange))));
    }
}
