using CodeCheck.Studies;

namespace CodeCheck.Formats.Reports;

/// <summary>One format. It writes any study's outcomes as they stream past, and leaves its stream open.</summary>
internal interface IReport : IDisposable
{
    /// <summary>Does what it can for some outcomes ahead of their turn. It runs on several threads at once.</summary>
    /// <returns>The step that adds them to the report. These steps run on one thread, in the input's order.</returns>
    Action Prepare(IReadOnlyList<Outcome> outcomes);

    void Finish(Tally tally);
}
