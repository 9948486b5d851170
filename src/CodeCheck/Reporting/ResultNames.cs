namespace CodeCheck.Reporting;

/// <summary>Names one of several results of a design by what sets it apart: its edition, or its inputs.</summary>
internal static class ResultNames
{
    public static string Of(CheckResult result, IReadOnlyList<CheckResult> all)
    {
        var parts = result.Editions.Where(id => !all.All(other => other.Editions.Contains(id))).ToList();
        var inputs = result.Design.Inputs;
        for (var i = 0; i < inputs.Length; i++)
        {
            var input = result.Design.Member!.Inputs[i];
            var value = inputs[i].Value;
            var differs = all.Any(other => !other.Design.Inputs.ElementAtOrDefault(i).Value.SameAs(value));
            if (differs)
            {
                parts.Add($"{input.Name} = {(inputs[i].HasValue ? input.Show(value) : "none")}");
            }
        }

        return parts.Count > 0 ? string.Join(", ", parts) : "In one run";
    }
}
