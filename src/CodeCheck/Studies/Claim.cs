using CodeCheck.Formulas;
using CodeCheck.Rulebooks;

namespace CodeCheck.Studies;

internal enum ClaimStatus
{
    Agrees,

    /// <summary>The departure starts here.</summary>
    Differs,

    /// <summary>Right, given the sheet's own earlier figures.</summary>
    Carried,

    /// <summary>There is no figure of ours to set it against.</summary>
    NotChecked,
}

internal enum Side
{
    Neutral,
    Safe,
    Unsafe,
}

/// <summary>One printed figure, marked.</summary>
/// <param name="Slot">The value that it is a figure for; from another edition when this one has no such value.</param>
/// <param name="Figure">In base units.</param>
/// <param name="HalfDigit">Half of its last printed digit, in base units.</param>
/// <param name="Printed">As the sheet gave it, with its unit.</param>
internal sealed record Claim(Slot Slot, double Figure, double HalfDigit, string Printed)
{
    public string Name => Slot.Name;

    /// <summary>Our figure, in base units.</summary>
    public double? Ours { get; init; }

    /// <summary>What the formula gives with the sheet's own earlier figures, when that is not simply ours.</summary>
    public double? FromSheet { get; init; }

    public ClaimStatus Status { get; init; }

    public Side Side { get; init; }

    /// <summary>The slips upstream that bear on it.</summary>
    public IReadOnlyList<string> Follows { get; init; } = [];

    /// <summary>The other editions under which it would be right.</summary>
    public IReadOnlyList<string> Matches { get; init; } = [];

    /// <summary>The power of ten that it is out by, if that is all.</summary>
    public int? PowerOfTen { get; init; }

    /// <summary>Why it could not be checked.</summary>
    public string? Obstacle { get; init; }

    public bool IsUnsafeSlip => Status == ClaimStatus.Differs && Side == Side.Unsafe;

    public string StatusWord =>
        Status switch
        {
            ClaimStatus.Agrees => "agrees",
            ClaimStatus.Differs => "differs",
            ClaimStatus.Carried => "carried",
            _ => "not-checked",
        };

    public string SideWord =>
        Side switch
        {
            Side.Safe => "safe",
            Side.Unsafe => "unsafe",
            _ => "neutral",
        };

    public string ShownOurs => Ours is { } ours ? Slot.Unit.Show(ours) : "";

    /// <summary>For a report: unsafe slips, other slips, what they carry, what was not checked, and what agrees.</summary>
    public int Urgency =>
        Status switch
        {
            ClaimStatus.Differs => Side == Side.Unsafe ? 0 : 1,
            ClaimStatus.Carried => 2,
            ClaimStatus.NotChecked => 3,
            _ => 4,
        };

    /// <summary>What its status and side do not say; empty when there is nothing.</summary>
    public string Message
    {
        get
        {
            string?[] sentences =
            [
                Obstacle,
                Status == ClaimStatus.Carried ? $"It follows from the slip in {string.Join(" and ", Follows)}." : null,
                Status == ClaimStatus.Agrees && FromSheet is not null ? "It follows from the sheet's rounding." : null,
                Status == ClaimStatus.Differs && FromSheet is { } figure
                    ? $"The sheet's own earlier figures give {Slot.Unit.Show(figure)}."
                    : null,
                PowerOfTen is { } power
                    ? $"It is {Numbers.Show(Math.Pow(10, Math.Abs(power)))} times too {(power > 0 ? "large" : "small")}: look for a slip of unit or decimal point."
                    : null,
                Matches.Count > 0 ? $"It would be right under {string.Join(" and ", Matches)}." : null,
            ];
            return string.Join(" ", sentences.OfType<string>());
        }
    }
}
