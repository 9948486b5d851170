using CodeCheck.Reporting;

namespace CodeCheck.Studies;

/// <summary>A solve's sums. To find that nothing passes is an answer, so only an error fails the command.</summary>
internal sealed class SolveTally : Tally
{
    public override string Headline => $"{Phrases.Count(Designs, "design")} solved";

    public override int ExitCode => ErrorCount > 0 ? ExitCodes.Unusable : ExitCodes.Success;

    protected override BatchPage Page(Detail detail) =>
        new("Summary of limits", ErrorCount > 0 ? Tone.Error : Tone.Answer, "", []);
}
