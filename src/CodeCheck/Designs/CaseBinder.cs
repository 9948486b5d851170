using CodeCheck.Formulas;
using CodeCheck.Rulebooks;

namespace CodeCheck.Designs;

/// <summary>Reads a design's load cases, once the design itself has been read.</summary>
internal sealed class CaseBinder(Rulebook rulebook, Design design, BoundDesign whole)
{
    public const int MostCases = 50_000;

    // One bad column of a long table would otherwise be reported for each of its rows.
    private const int MostProblems = 10;

    private readonly MemberType member = whole.Member!;

    /// <param name="pinned">The inputs that the command fixes, which no case may replace.</param>
    public void Bind(IReadOnlyList<LoadCase> written, IReadOnlyList<InputSpec> pinned)
    {
        if (written.Count > MostCases)
        {
            whole.Refuse(0, "cases", $"There are more than {MostCases:N0} load cases, which is the limit. Split them.");
            return;
        }

        var cases = written.Select(Bind).ToList();
        if (whole.Problems.Count > 0)
        {
            return;
        }

        cases = new MemberForces(whole).Combine(cases);
        if (member.Actions.Bending is { } bending)
        {
            new MomentDoubts(whole, cases, bending).Raise();
        }

        foreach (var input in pinned)
        {
            cases = cases.ConvertAll(each => each.Without(input));
        }

        whole.Cases = cases;
        NoteOverruledInputs();
    }

    private BoundCase Bind(LoadCase loadCase)
    {
        var alone = ReadAlone(loadCase);
        var news = alone.Problems.Where(problem => !whole.Problems.Exists(problem.IsSameFaultOfHeadings));
        whole.Problems.AddRange([.. news.Take(MostProblems - whole.Problems.Count)]);
        whole.TakeConcernsOf(alone);

        // A line of another file would be shown as one of the design's own.
        var isInAnotherFile = loadCase.Station is not null;
        var inputs = new List<(InputSpec, Given)>(loadCase.Fields.Count);
        for (var i = 0; i < alone.Inputs.Length; i++)
        {
            var given = alone.Inputs[i];
            if (given.IsWritten)
            {
                var origin = given.Origin == Origin.Design ? Origin.Case : given.Origin;
                inputs.Add((member.Inputs[i], given with { Origin = origin, Line = isInAnotherFile ? 0 : given.Line }));
            }
        }

        // Its text is let go, as a design may have thousands of cases.
        return new BoundCase(loadCase with { Fields = [] }, inputs.ToArray()) { Claims = alone.Claims.ToArray() };
    }

    private BoundDesign ReadAlone(LoadCase loadCase)
    {
        var alone = InputBinder.ReadCase(rulebook, loadCase, whole, design.IsTableRow);
        for (var i = 0; i < loadCase.Fields.Count; i++)
        {
            if (loadCase.Fields[i] is { Heading.Role: not Role.Other, IsBlank: false } field)
            {
                ReadGeneral(field, alone);
            }
        }

        return alone;
    }

    // The cases are of one member under one edition, with one set of waivers.
    private void ReadGeneral(Field field, BoundDesign alone)
    {
        bool IsRepeatedBy(Field own) =>
            own.Heading.Role == field.Heading.Role && Spelling.Fold(own.Text) == Spelling.Fold(field.Text);

        var role = field.Heading.RoleFor(member);
        if (role == Role.Claim)
        {
            alone.Claims.Add(field);
        }
        else if (role is not (Role.Other or Role.Title) && !design.Fields.Exists(IsRepeatedBy))
        {
            alone.Refuse(field, "This cannot differ from one load case to another. Give it once, for the design.");
        }
    }

    private void NoteOverruledInputs()
    {
        foreach (var input in member.Inputs)
        {
            var own = whole.Inputs[input.Index];
            if (own.HasValue && whole.Cases.Count > 0 && whole.Cases.All(each => each.Find(input) is not null))
            {
                var shown = input.Show(own.Value);
                whole.Caution(input.Name, $"{input.Name} is given as {shown}, and every load case replaces it.");
            }
        }
    }
}
