using CodeCheck.Formulas;
using CodeCheck.Reporting;
using CodeCheck.Rulebooks;

namespace CodeCheck.Actions;

/// <summary>Says which load cases of an analysis are for strength, and which for service.</summary>
/// <param name="Strength">Patterns, in which * and ? match. With none, the files' own marks decide.</param>
internal sealed record CaseSelection(IReadOnlyList<string> Strength, IReadOnlyList<string> Service)
{
    /// <exception cref="CodeCheckException">A pattern matches nothing, or no case is left for strength.</exception>
    public void Apply(IReadOnlyCollection<AnalysisCase> cases, CaseNames names)
    {
        RefuseUnmatched("--cases", Strength, cases);
        RefuseUnmatched("--service-cases", Service, cases);
        foreach (var file in cases.GroupBy(each => each.File))
        {
            var others = file.Where(each => !Matches(Service, each)).ToList();
            var areAllNamedAsCombinations = others.TrueForAll(each =>
                each.Layout.MarksByName && names.IsOfACombination(each.Name)
            );
            var marksAny = file.Any(each => each.IsCombination);
            foreach (var each in file)
            {
                each.Use = UseOf(each, marksAny, areAllNamedAsCombinations);
                var name = each.Title ?? each.Name;
                var isNamedOtherwise = each.Use == CaseUse.LeftOut ? names.IsOfStrength(name) : names.IsOfService(name);
                each.IsNamedOtherwise = Strength.Count == 0 && isNamedOtherwise;
            }
        }

        if (!cases.Any(each => each.Use is CaseUse.Strength or CaseUse.StrengthUnmarked))
        {
            throw new CodeCheckException(
                $"No load case is left to check for strength. Name some with --cases. The cases are {Names(cases)}."
            );
        }
    }

    private static bool Matches(IEnumerable<string> patterns, AnalysisCase loadCase) =>
        patterns.Any(pattern =>
            CaseNames.IsMatch(pattern, loadCase.Name) || CaseNames.IsMatch(pattern, loadCase.Title)
        );

    private static string Names(IEnumerable<AnalysisCase> cases) =>
        Phrases.FirstOf([.. cases.Select(each => each.Shown).Distinct()]);

    // A slip in a pattern would lose the very case that it was meant to bring in.
    private static void RefuseUnmatched(string option, IEnumerable<string> patterns, IEnumerable<AnalysisCase> cases)
    {
        if (patterns.FirstOrDefault(pattern => !cases.Any(each => Matches([pattern], each))) is { } stray)
        {
            throw new CodeCheckException(
                $"{option} {Spelling.Quote(stray)} matches no load case. The cases are {Names(cases)}. "
                    + "Repeat the option to give several."
            );
        }
    }

    private CaseUse UseOf(AnalysisCase loadCase, bool fileMarksAny, bool areAllNamedAsCombinations)
    {
        if (Matches(Service, loadCase))
        {
            return CaseUse.Service;
        }

        if (Strength.Count > 0)
        {
            return Matches(Strength, loadCase) ? CaseUse.Strength : CaseUse.LeftOut;
        }

        if (fileMarksAny)
        {
            return loadCase.IsCombination ? CaseUse.Strength : CaseUse.LeftOut;
        }

        return areAllNamedAsCombinations ? CaseUse.Strength : CaseUse.StrengthUnmarked;
    }
}
