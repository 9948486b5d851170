namespace CodeCheck.Studies;

/// <summary>How a claimed figure stands against ours.</summary>
public enum ClaimStatus
{
    /// <summary>It is within the tolerance, or the sheet's rounding.</summary>
    Agrees,

    /// <summary>The departure starts here.</summary>
    Differs,

    /// <summary>Right, given the sheet's own earlier figures.</summary>
    Carried,

    /// <summary>There is no figure of ours to set it against.</summary>
    NotChecked,
}

/// <summary>Which way a departure moves the checks.</summary>
public enum ClaimSide
{
    /// <summary>It moves none, or there is no departure.</summary>
    Neutral,

    /// <summary>It makes some check look worse than it is, and none better.</summary>
    Safe,

    /// <summary>It makes some check look better than it is.</summary>
    Unsafe,
}
