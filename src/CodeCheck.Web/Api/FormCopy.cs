using CodeCheck.Designs;
using CodeCheck.Rulebooks;

namespace CodeCheck.Web.Api;

/// <summary>Reads an opened design back as the form will send it: a last guard against a new pass.</summary>
internal static class FormCopy
{
    /// <summary>Whether the copy is an error, or else has the original's inputs and no fewer doubts.</summary>
    public static bool IsSafe(BoundDesign original, List<OpenedField> fields, List<OpenedCase> cases, Rulebook rulebook)
    {
        Field Written(OpenedField field) => new(new Heading(field.Key, rulebook.Words), field.Text, 0);

        var design = new Design(original.Place)
        {
            Cases = cases.ConvertAll(each => new LoadCase(each.Name, original.Place, each.Fields.ConvertAll(Written))),
        };
        design.Fields.AddRange(fields.Select(Written));
        var copy = Binder.Bind(rulebook, design, [], []);
        if (copy.Problems.Count > 0)
        {
            return true;
        }

        // The form carries waivers apart, faults and all. Any other error has been lost.
        if (original.Problems.Count > 0)
        {
            return original.Problems.TrueForAll(problem => problem.Input == "waivers");
        }

        return copy.Member == original.Member
            && copy.Doubts.Count >= original.Doubts.Count
            && copy.Cases.Count == original.Cases.Count
            && HaveTheSameInputs(original, copy)
            && original
                .Cases.Zip(copy.Cases)
                .All(pair => HaveTheSameInputs(original.In(pair.First), copy.In(pair.Second)));
    }

    private static bool HaveTheSameInputs(BoundDesign one, BoundDesign other) =>
        one.Inputs.Zip(other.Inputs, AreTheSame).All(isSame => isSame);

    private static bool AreTheSame(Given one, Given other) =>
        one.HasValue == other.HasValue && (!one.HasValue || one.Value.SameAs(other.Value));
}
