namespace CodeCheck.Reporting;

/// <summary>What kind of news something is. A format gives each its colour and sign.</summary>
internal enum Tone
{
    None,
    Pass,
    Waived,
    Incomplete,
    Fail,
    Error,
    NotApplicable,

    /// <summary>It only follows from something that is shown elsewhere.</summary>
    Consequence,

    /// <summary>A figure that was asked for, which is neither good nor bad.</summary>
    Answer,
}

internal static class Tones
{
    public static Tone ToTone(this Verdict verdict) => ToTone((Status)verdict);

    public static Tone ToTone(this Status status) =>
        status switch
        {
            Status.Pass => Tone.Pass,
            Status.Waived => Tone.Waived,
            Status.Incomplete => Tone.Incomplete,
            Status.Fail => Tone.Fail,
            Status.Error => Tone.Error,
            _ => Tone.NotApplicable,
        };
}
