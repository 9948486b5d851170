namespace CodeCheck.Formats.Reports;

/// <summary>Follows a batch as it is written.</summary>
internal interface IBatchProgress
{
    void Advance(int designs);

    /// <summary>The last design is done, and the summary is about to be written.</summary>
    void Stop();
}
