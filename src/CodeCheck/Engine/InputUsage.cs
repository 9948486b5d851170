namespace CodeCheck.Engine;

/// <summary>
/// Finds the inputs that a run leans on. Every design of a batch is asked this, so it is one sweep back through the
/// run's log, in which a formula comes after those whose values it read.
/// </summary>
internal static class InputUsage
{
    /// <summary>Sets each input that had a bearing on a check, a doubt, or a value given for its own sake.</summary>
    public static void MarkUsed(Run run, Span<bool> byInput) => Sweep(run, byInput, countsEveryValue: false);

    /// <summary>Sets each input that a check or a condition read, or any formula that came to a value.</summary>
    public static void MarkRead(Run run, Span<bool> byInput) => Sweep(run, byInput, countsEveryValue: true);

    private static void Sweep(Run run, Span<bool> byInput, bool countsEveryValue)
    {
        var map = FormulaMap.For(run.Ruleset);
        var owners = map.Owners;
        var log = run.Log;
        var values = run.Values;
        Span<bool> isNeeded = stackalloc bool[owners.Length];
        var matters = false;
        for (var i = log.Length - 1; i >= 0; i--)
        {
            if (log[i] < ReadLog.FirstMark)
            {
                isNeeded[owners[log[i]]] |= matters;
                continue;
            }

            var purpose = map.Purposes[log[i] - ReadLog.FirstMark];
            matters = purpose.Role switch
            {
                FormulaRole.FeedsOthers when !countsEveryValue => isNeeded[purpose.Slot],
                FormulaRole.FeedsOthers or FormulaRole.StandsAlone => !values[purpose.Slot].IsGap,
                FormulaRole.Doubts => !countsEveryValue,
                _ => purpose.Role == FormulaRole.Decides,
            };
        }

        // Each input's slot has the input's own index.
        for (var input = 0; input < byInput.Length; input++)
        {
            byInput[input] |= isNeeded[input];
        }
    }
}
