namespace CodeCheck.Studies;

/// <summary>The first unbroken run of passing values from an input's safe end.</summary>
/// <param name="FirstFail">The position just beyond it; null when it runs to the end of the range.</param>
internal sealed record PassingRun(long FirstPass, long? FirstFail);

/// <summary>
/// Passing need not be monotonic, so this walks a survey of the range, and looks closer wherever a fail could hide
/// between two passes: where the rules take another branch, and where a utilisation peaks.
/// </summary>
internal sealed class LimitSearch(Trials trials)
{
    private const double PeakWorthClimbing = 0.7;

    /// <summary>Null when nothing passes.</summary>
    public PassingRun? Find()
    {
        var survey = trials.Survey.ToList();
        var start = survey.FindIndex(position => trials[position].Passes);
        if (start < 0)
        {
            if (HiddenPass(survey) is not { } hidden)
            {
                return null;
            }

            survey.Add(hidden);
            survey.Sort();
            start = survey.IndexOf(hidden);
        }

        var firstFail = FirstFail(survey, start);
        var firstPass = start == 0 ? survey[0] : FirstPass(survey[start - 1], survey[start]);
        return new PassingRun(firstPass, firstFail);
    }

    /// <summary>A narrow passing run can lie between two neighbours that fail for different reasons.</summary>
    private long? HiddenPass(List<long> survey)
    {
        for (var i = 1; i < survey.Count; i++)
        {
            if (HiddenPass(survey[i - 1], survey[i]) is { } hidden)
            {
                return hidden;
            }
        }

        return null;
    }

    private long? HiddenPass(long low, long high)
    {
        if (high - low < 2 || trials[low].Obstacles.Intersect(trials[high].Obstacles).Any())
        {
            return null;
        }

        var middle = trials.Middle(low, high);
        return trials[middle].Passes ? middle : HiddenPass(low, middle) ?? HiddenPass(middle, high);
    }

    private long FirstPass(long fails, long passes)
    {
        while (passes - fails > 1)
        {
            var middle = trials.Middle(fails, passes);
            if (trials[middle].Passes)
            {
                passes = middle;
            }
            else
            {
                fails = middle;
            }
        }

        return passes;
    }

    private long? FirstFail(List<long> survey, int start)
    {
        long? fail = null;
        for (var i = start + 1; i < survey.Count && fail is null; i++)
        {
            fail = FirstFail(survey[i - 1], survey[i]);
            var lastPass = fail is null ? survey[i] : fail.Value - 1;
            var hasThreePasses = i - 2 >= start && lastPass > survey[i - 1];
            if (hasThreePasses)
            {
                fail = FailAtPeak(survey[i - 2], survey[i - 1], lastPass) ?? fail;
            }
        }

        return fail;
    }

    /// <summary>The first position after a passing one, as far as another, that is found not to pass.</summary>
    private long? FirstFail(long low, long high)
    {
        if (high - low < 2)
        {
            return trials[high].Passes ? null : high;
        }

        if (trials[high].Passes && trials[low].HasSameBranchesAs(trials[high]))
        {
            return null;
        }

        var middle = trials.Middle(low, high);
        return FirstFail(low, middle) ?? FirstFail(middle, high);
    }

    private long? FailAtPeak(long low, long middle, long high)
    {
        for (var check = 0; check < trials[middle].Findings.Count; check++)
        {
            var climbed = Climb(check, new Bracket(low, middle, high));
            if (!trials[climbed.Peak].Passes)
            {
                return FirstFail(climbed.Left, climbed.Peak);
            }
        }

        return null;
    }

    private Bracket Climb(int check, Bracket bracket)
    {
        while (IsPeak(check, bracket) && bracket.Right - bracket.Left > 2 && trials[bracket.Peak].Passes)
        {
            var next = bracket.MiddleOfWiderSide;
            var isHigher = Utilisation(check, next) > Utilisation(check, bracket.Peak);
            bracket = bracket.NarrowedBy(next, isHigher);
        }

        return bracket;
    }

    private bool IsPeak(int check, Bracket bracket)
    {
        var peak = Utilisation(check, bracket.Peak);
        var left = Utilisation(check, bracket.Left);
        var right = Utilisation(check, bracket.Right);
        return peak >= Math.Max(left, right) && peak > Math.Min(left, right) && peak > PeakWorthClimbing;
    }

    private double Utilisation(int check, long position)
    {
        var trial = trials[position];
        return trial.Passes ? trial.Findings[check].Utilisation ?? 0 : double.MaxValue;
    }

    /// <summary>Three positions, of which the middle one has the highest utilisation so far.</summary>
    private readonly record struct Bracket(long Left, long Peak, long Right)
    {
        public long MiddleOfWiderSide => Peak - Left > Right - Peak ? (Left + Peak) / 2 : (Peak + Right + 1) / 2;

        public Bracket NarrowedBy(long next, bool isHigher)
        {
            if (next < Peak)
            {
                return isHigher ? new Bracket(Left, next, Peak) : new Bracket(next, Peak, Right);
            }

            return isHigher ? new Bracket(Peak, next, Right) : new Bracket(Left, Peak, next);
        }
    }
}
