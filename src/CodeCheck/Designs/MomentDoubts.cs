using CodeCheck.Formulas;
using CodeCheck.Rulebooks;

namespace CodeCheck.Designs;

/// <summary>Doubts load cases that may miss the worst moment: by a lost sign, or between stations.</summary>
internal sealed class MomentDoubts(BoundDesign design, IReadOnlyList<BoundCase> cases, BendingActions bending)
{
    // Stations seldom fall on the very peak.
    private const double PeakAllowance = 1.1;

    // Of the greatest moment of either sign.
    private const double LeastPeak = 0.1;

    public void Raise()
    {
        var moments = cases.Select(each => each.NumberOf(bending.Moment)).OfType<double>().DefaultIfEmpty().ToList();
        DoubtLostSign();
        DoubtMissedPeak(Math.Max(moments.Max() * PeakAllowance, moments.Max(Math.Abs) * LeastPeak));
    }

    // Offices often list magnitudes, and leave the sign to the row's name.
    private void DoubtLostSign()
    {
        double? MomentIn(BoundCase each) => design.NumberIn(each, bending.Moment);

        if (cases.Any(each => MomentIn(each) < 0))
        {
            return;
        }

        var named = cases.FirstOrDefault(each =>
            MomentIn(each) > 0 && SuspectWords.HasAny(each.Name, bending.NegativeCases)
        );
        if (named is not null)
        {
            design.Doubt(
                bending.Moment.Name,
                $"The case {Spelling.Quote(named.Name)} has a positive moment. If it hogs, make it negative."
            );
        }
    }

    private void DoubtMissedPeak(double greatestAllowed)
    {
        var placed = cases.Where(each => each.Source is { Station: not null, Diagram: not null });
        foreach (var diagram in placed.GroupBy(each => (each.Source.Station!.Value.Element, each.Source.Diagram)))
        {
            var along = diagram.OrderBy(each => each.Source.Station!.Value.Distance).ToList();
            foreach (var (first, second) in along.Zip(along.Skip(1)))
            {
                if (PeakBetween(first, second) is { } peak && peak > greatestAllowed)
                {
                    design.Doubt(
                        "actions",
                        $"The shear changes sign between {first.Name} and the next station, "
                            + $"where the moment may reach {bending.Moment.Unit.Show(peak)}. Export more stations."
                    );
                    return;
                }
            }
        }
    }

    /// <summary>The moment half way, under the uniform load that changes one shear into the other.</summary>
    private double? PeakBetween(BoundCase first, BoundCase second)
    {
        var shear = first.NumberOf(bending.Shear);
        var nextShear = second.NumberOf(bending.Shear);
        if (shear * nextShear is not < 0)
        {
            return null;
        }

        var length = second.Source.Station!.Value.Distance - first.Source.Station!.Value.Distance;
        var chord = (first.NumberOf(bending.Moment) + second.NumberOf(bending.Moment)) / 2;
        return chord + (Math.Abs(shear!.Value - nextShear!.Value) * length / 8);
    }
}
