using CodeCheck.Formulas;
using CodeCheck.Rulebooks;

namespace CodeCheck.Studies;

/// <summary>One printed figure, marked.</summary>
public sealed class Claim
{
    // A figure printed to one digit is within half a digit of almost anything, so rounding excuses only this much.
    private const double MostRounding = 0.03;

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
    public string Message => ClaimMessage.Of(this);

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

    /// <summary>For a slip, the figures above it on the sheet that we have one for.</summary>
    internal IReadOnlyList<Claim> Earlier { get; set; } = [];

    /// <summary>For a slip, each other assumption that would give it on its own.</summary>
    internal IReadOnlyList<OtherAssumption> Explanations { get; set; } = [];

    /// <summary>For a slip, the unconfirmed rules and readings that can sway our figure.</summary>
    internal IReadOnlyList<UnsureRule> RestsOn { get; set; } = [];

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

    internal bool AgreesWith(double? value, double tolerance)
    {
        if (value is not { } other)
        {
            return false;
        }

        var gap = Math.Abs(Figure - other);
        var isWithinTolerance = Numbers.AtMost(gap, tolerance * Math.Abs(other));
        var isRounding = Numbers.AtMost(gap, HalfDigit) && Numbers.AtMost(gap, MostRounding * Math.Abs(other));
        return isWithinTolerance || isRounding || Numbers.Same(Figure, other);
    }
}
