using CodeCheck.Designs;
using CodeCheck.Formulas;

namespace CodeCheck.Studies;

/// <summary>The working of one value or check. It is for a few designs, so it is no batch and has no sums.</summary>
internal static class Explainer
{
    private const int MostDesigns = 25;

    /// <param name="id">Null for every design.</param>
    /// <exception cref="CodeCheckException">No design has the id, or there are too many.</exception>
    public static List<ExplainOutcome> Explain(
        StudyContext context,
        IEnumerable<Design> designs,
        string name,
        string? id
    )
    {
        var chosen = Choose(designs.Select(design => context.Bind(design)), id);
        return chosen.ConvertAll(design => Explain(context.Checker.Check(design, context.Editions), name));
    }

    public static int ExitCode(List<ExplainOutcome> outcomes) =>
        outcomes.Exists(outcome => outcome.Trees.Count == 0) ? ExitCodes.Unusable : ExitCodes.Success;

    private static List<BoundDesign> Choose(IEnumerable<BoundDesign> designs, string? id)
    {
        var chosen = new List<BoundDesign>();
        var firstFew = new List<BoundDesign>();
        foreach (var design in designs)
        {
            if (firstFew.Count < MostDesigns)
            {
                firstFew.Add(design);
            }

            if (id is null || design.Id == id || design.Label == id)
            {
                chosen.Add(design);
            }

            if (chosen.Count > MostDesigns)
            {
                throw new CodeCheckException(
                    $"There are more than {MostDesigns} designs here. Choose one with --id: {Ids(firstFew)}."
                );
            }
        }

        if (chosen.Count == 0)
        {
            var notFound = new Problem(
                default,
                $"No design has the id {Spelling.Quote(id!)}. The ids are {Ids(firstFew)}."
            );
            var unread = firstFew.Where(design => design.Member is null).SelectMany(design => design.Problems);
            throw new CodeCheckException([notFound, .. unread]);
        }

        return chosen;
    }

    private static string Ids(List<BoundDesign> firstFew) =>
        string.Join(", ", firstFew.Select(design => design.Label)) + (firstFew.Count == MostDesigns ? ", ..." : "");

    // A name that one design lacks must not cost the others their working.
    private static ExplainOutcome Explain(CheckResult result, string name)
    {
        try
        {
            return new ExplainOutcome(result, result.Run is null ? [] : Explanation.Of(result, name));
        }
        catch (CodeCheckException unknown)
        {
            var problem = result.Design.ProblemAt(0, unknown.Message, null);
            return new ExplainOutcome(new CheckResult(result.Design, result.Ruleset, null, [problem]), []);
        }
    }
}
