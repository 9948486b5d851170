using CodeCheck.Actions;
using CodeCheck.Rulebooks;

namespace CodeCheck.Designs;

/// <summary>Reads a design's text against its member type, and reports everything in it that cannot be used.</summary>
internal static class Binder
{
    /// <param name="fallbacks">Values for whatever the design lacks.</param>
    /// <param name="replacements">Values that stand in place of the design's own, in every load case.</param>
    /// <param name="analysis">The member forces that give it load cases.</param>
    public static BoundDesign Bind(
        Rulebook rulebook,
        Design design,
        IReadOnlyList<Field> fallbacks,
        IReadOnlyList<Field> replacements,
        Analysis? analysis = null
    )
    {
        var bound = new BoundDesign(design.Place)
        {
            NotRead = design.NotRead,
            Headings = design.Headings,
            IsFirstRow = design.IsFirstRow,
        };
        bound.Problems.AddRange(design.Problems);
        var general = new GeneralFields(design, bound, rulebook);
        general.Read(fallbacks, replacements, usesStorey: analysis is not null);
        if (bound.Member is null)
        {
            KeepOwnColumns(rulebook, design, bound);
            return bound;
        }

        var inputs = new InputBinder(rulebook, bound, design.IsTableRow);
        inputs.Supply(replacements);
        var hasCases = design.Cases.Count > 0 || analysis is not null;
        var pinned = hasCases ? bound.Member.Inputs.Where(inputs.IsGiven).ToList() : null;
        inputs.Read(design.Fields);
        inputs.Supply(fallbacks);
        bound.MultiplyByWidth();
        inputs.JudgeUnread();
        general.ReadWaivers();
        if (pinned is not null)
        {
            var forces = analysis is null ? [] : new DesignForces(analysis, bound).Cases();
            new CaseBinder(rulebook, design, bound).Bind([.. design.Cases, .. forces], pinned);
        }

        return bound;
    }

    private static void KeepOwnColumns(Rulebook rulebook, Design design, BoundDesign bound)
    {
        foreach (var field in design.Fields)
        {
            if (design.IsTableRow && field.Heading.Role == Role.Other && !field.Heading.NamesAnInput(rulebook))
            {
                bound.Unused.Add(field);
            }
        }
    }
}
