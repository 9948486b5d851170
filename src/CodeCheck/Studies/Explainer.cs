using CodeCheck.Designs;
using CodeCheck.Formulas;

namespace CodeCheck.Studies;

/// <summary>The working of one value or check, for each of a few designs.</summary>
internal static class Explainer
{
    private const int MostDesigns = 25;

    /// <param name="id">Null for every design.</param>
    /// <exception cref="CodeCheckException">No design has the id, or there are too many.</exception>
    public static List<(CheckResult Result, List<Explanation> Trees)> Explain(
        StudyContext context,
        IEnumerable<Design> designs,
        string name,
        string? id
    ) => Choose(context, designs, id).ConvertAll(result => Explain(result, name));

    private static List<CheckResult> Choose(StudyContext context, IEnumerable<Design> designs, string? id)
    {
        var others = new List<BoundDesign>();
        bool IsWanted(BoundDesign design)
        {
            others.AddRange(others.Count < MostDesigns ? [design] : []);
            return id is null || design.Id == id;
        }

        var chosen = designs.Select(design => context.Bind(design)).Where(IsWanted).Take(MostDesigns + 1).ToList();
        var ids = string.Join(", ", others.Select(design => design.Id)) + (others.Count == MostDesigns ? ", ..." : "");
        return chosen.Count switch
        {
            0 => throw new CodeCheckException([
                new Problem(default, $"No design has the id {Spelling.Quote(id!)}. The ids are {ids}."),
                .. others.Where(design => design.Member is null).SelectMany(design => design.Problems),
            ]),
            > MostDesigns => throw new CodeCheckException(
                $"There are more than {MostDesigns} designs here. Choose one with --id: {ids}."
            ),
            _ => chosen.ConvertAll(design => context.Checker.Check(design, context.Editions)),
        };
    }

    // A name that one design lacks must not cost the others their working.
    private static (CheckResult Result, List<Explanation> Trees) Explain(CheckResult result, string name)
    {
        try
        {
            return (result, result.Run is null ? [] : Explanation.Of(result, name));
        }
        catch (CodeCheckException unknown)
        {
            return (
                new CheckResult(
                    result.Design,
                    result.Ruleset,
                    null,
                    [result.Design.ProblemAt(0, unknown.Message, null)]
                ),
                []
            );
        }
    }
}
