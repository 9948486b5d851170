using CodeCheck.Formulas;
using CodeCheck.Rulebooks;

namespace CodeCheck.Studies;

/// <summary>One printed figure, marked.</summary>
public sealed class Claim
{
    internal Claim(Slot slot, double figure, double halfDigit, string printed)
    {
        Slot = slot;
        Figure = figure;
        HalfDigit = halfDigit;
        Printed = printed;
    }

    /// <summary>The name of the value that it is a figure for.</summary>
    public string Name => Slot.Name;

    /// <summary>The sheet's figure, in <see cref="Unit"/>.</summary>
    public double Claimed => Slot.Unit.FromBase(Figure);

    /// <summary>Our figure, in <see cref="Unit"/>; null when there is none.</summary>
    public double? Value => Ours is { } ours ? Slot.Unit.FromBase(ours) : null;

    /// <summary>Empty for a plain number.</summary>
    public string Unit => Slot.Unit.Name;

    /// <summary>How it stands against ours.</summary>
    public ClaimStatus Status { get; internal set; }

    /// <summary>Which way it moves the checks.</summary>
    public ClaimSide Side { get; internal set; }

    /// <summary>What its status and side do not say; empty when there is nothing.</summary>
    public string Message => string.Join(" ", Sentences());

    /// <summary>From another edition, when the design's own has no such value.</summary>
    internal Slot Slot { get; }

    /// <summary>In base units.</summary>
    internal double Figure { get; }

    /// <summary>Half of its last printed digit, in base units.</summary>
    internal double HalfDigit { get; }

    /// <summary>As the sheet gave it, with its unit.</summary>
    internal string Printed { get; }

    /// <summary>The check that it was marked against: with load cases, that of one case.</summary>
    internal CheckResult Result { get; set; } = null!;

    /// <summary>Our figure, in base units.</summary>
    internal double? Ours { get; set; }

    /// <summary>What the formula gives with the sheet's own earlier figures, when that is not simply ours.</summary>
    internal double? FromSheet { get; set; }

    /// <summary>The slips upstream that bear on it.</summary>
    internal IReadOnlyList<string> Follows { get; set; } = [];

    /// <summary>The other editions under which it would be right.</summary>
    internal IReadOnlyList<string> Matches { get; set; } = [];

    /// <summary>The power of ten that it is out by, if that is all.</summary>
    internal int? PowerOfTen { get; set; }

    /// <summary>Why it could not be checked.</summary>
    internal string? Obstacle { get; set; }

    internal bool IsSlip => Status == ClaimStatus.Differs;

    internal bool IsUnsafeSlip => IsSlip && Side == ClaimSide.Unsafe;

    internal string ShownOurs => Ours is { } ours ? Slot.Unit.Show(ours) : "";

    internal string StatusWord =>
        Status switch
        {
            ClaimStatus.Agrees => "agrees",
            ClaimStatus.Differs => "differs",
            ClaimStatus.Carried => "carried",
            _ => "not-checked",
        };

    internal string SideWord =>
        Side switch
        {
            ClaimSide.Safe => "safe",
            ClaimSide.Unsafe => "unsafe",
            _ => "neutral",
        };

    /// <summary>Its place in a report, where the lowest comes first.</summary>
    internal int Urgency =>
        Status switch
        {
            ClaimStatus.Differs when IsUnsafeSlip => 0,
            ClaimStatus.Differs => 1,
            ClaimStatus.Carried => 2,
            ClaimStatus.NotChecked => 3,
            _ => 4,
        };

    private IEnumerable<string> Sentences()
    {
        if (Result.Design.Case is { } loadCase)
        {
            yield return $"Ours is for the case {loadCase.Name}.";
        }

        if (Obstacle is not null)
        {
            yield return Obstacle;
        }

        if (Status == ClaimStatus.Carried)
        {
            yield return $"It follows from the slip in {string.Join(" and ", Follows)}.";
        }

        if (Status == ClaimStatus.Agrees && FromSheet is not null)
        {
            yield return "It follows from the sheet's rounding.";
        }

        if (IsSlip && FromSheet is { } figure)
        {
            yield return $"The sheet's own earlier figures give {Slot.Unit.Show(figure)}.";
        }

        if (PowerOfTen is { } power)
        {
            var times = Numbers.Show(Math.Pow(10, Math.Abs(power)));
            var size = power > 0 ? "large" : "small";
            yield return $"It is {times} times too {size}: look for a slip of unit or decimal point.";
        }

        if (Matches.Count > 0)
        {
            yield return $"It would be right under {string.Join(" and ", Matches)}.";
        }
    }
}
