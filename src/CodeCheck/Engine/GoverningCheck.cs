namespace CodeCheck.Engine;

/// <summary>Picks the finding that governs a design: the worst that fails, else the most used strength check.</summary>
internal static class GoverningCheck
{
    private enum Rank
    {
        CannotGovern,
        OtherPass,
        StrengthPass,
        Waived,
        Fail,
    }

    public static Finding? Among(Finding[] findings)
    {
        var hasStrengthChecks = false;
        Finding? governing = null;
        var highest = Rank.CannotGovern;
        foreach (var finding in findings)
        {
            hasStrengthChecks |= finding.Source.Check!.Source.IsStrength;
            var rank = RankOf(finding);
            if (rank > highest || (rank == highest && finding.Severity > governing?.Severity))
            {
                governing = finding;
                highest = rank;
            }
        }

        // Where a member has strength checks and none could be made, a detailing check does not stand in for them.
        return hasStrengthChecks && highest < Rank.StrengthPass ? null : governing;
    }

    private static Rank RankOf(Finding finding)
    {
        var check = finding.Source.Check!.Source;
        return finding.Status switch
        {
            Status.Fail => Rank.Fail,
            Status.Waived => Rank.Waived,
            Status.Pass when check.IsStrength => Rank.StrengthPass,
            Status.Pass when !check.IsScope => Rank.OtherPass,
            _ => Rank.CannotGovern,
        };
    }
}
