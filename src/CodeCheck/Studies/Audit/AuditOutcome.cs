using CodeCheck.Formulas;
using CodeCheck.Reporting;

namespace CodeCheck.Studies;

/// <summary>One audited design. Its <see cref="Outcome.Result"/> is by our figures.</summary>
public sealed class AuditOutcome : Outcome
{
    internal AuditOutcome(CheckResult result, IReadOnlyList<Claim> claims, double tolerance)
        : base(result)
    {
        Claims = claims;
        Tolerance = tolerance;
    }

    /// <summary>In reading order.</summary>
    public IReadOnlyList<Claim> Claims { get; }

    /// <summary>As a fraction.</summary>
    internal double Tolerance { get; }

    internal IEnumerable<Claim> UnsafeSlips => Claims.Where(claim => claim.IsUnsafeSlip);

    internal override bool IsUrgent => UnsafeSlips.Any();

    internal static string ShowPercent(double fraction) => $"{Numbers.Show(fraction * 100)} %";

    internal IEnumerable<Claim> ClaimsThat(ClaimStatus status) => Claims.Where(claim => claim.Status == status);

    internal override DesignPage Show(Detail detail) =>
        Result.Run is null ? ResultPage.Of(Result, detail) : new AuditPage(this).Show(detail);

    internal override RegisterEntry? ShowInRegister() => Result.Run is null ? null : new AuditPage(this).InRegister();
}
