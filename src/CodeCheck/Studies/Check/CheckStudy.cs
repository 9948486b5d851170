using CodeCheck.Reporting;

namespace CodeCheck.Studies;

/// <summary>The plain check, for a report. For one design's result, see <see cref="Checker"/>.</summary>
public sealed class CheckStudy : Study
{
    /// <summary>Checks each design under its own editions, or under those that are named here.</summary>
    /// <exception cref="CodeCheckException">An edition is not known.</exception>
    public CheckStudy(Checker checker, params string[] editions)
        : this(new StudyContext(checker, editions, [])) { }

    internal CheckStudy(StudyContext context)
        : base(context) { }

    internal override IReadOnlyList<Outcome> Run(IReadOnlyList<Design> designs) =>
        Array.ConvertAll(Context.Check(designs), result => new CheckOutcome(result));

    private sealed class CheckOutcome(CheckResult result) : Outcome(result)
    {
        internal override DesignPage Show(Detail detail) => ResultPage.Of(Result, detail);
    }
}
