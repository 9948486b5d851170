using System.Diagnostics;
using CodeCheck.Formats.Reports;
using CodeCheck.Reporting;

namespace CodeCheck.Cli;

/// <summary>
/// A count of the designs done, shown on a terminal once a run has proved long. It uses no escape codes, so any console
/// can show it, and a run that is interrupted leaves nothing to put back.
/// </summary>
internal sealed class Progress : IBatchProgress, IDisposable
{
    private static readonly TimeSpan UsualPatience = TimeSpan.FromSeconds(1.5);
    private static readonly TimeSpan Refresh = TimeSpan.FromMilliseconds(200);

    private readonly ManualResetEventSlim finished = new();
    private readonly Stopwatch clock = Stopwatch.StartNew();
    private readonly Thread display;
    private int done;

    /// <param name="patience">How long to show nothing.</param>
    public Progress(TextWriter error, TimeSpan? patience = null)
    {
        display = new Thread(() => ShowIfLong(error, patience ?? UsualPatience)) { IsBackground = true };
        display.Start();
    }

    public void Advance(int designs) => done += designs;

    /// <summary>Clears its line.</summary>
    public void Stop()
    {
        finished.Set();
        display.Join();
    }

    public void Dispose()
    {
        Stop();
        finished.Dispose();
    }

    private void ShowIfLong(TextWriter error, TimeSpan patience)
    {
        if (finished.Wait(patience))
        {
            return;
        }

        var line = "";
        do
        {
            var seconds = Phrases.Number((int)clock.Elapsed.TotalSeconds);
            line = $"Checked {Phrases.Count(done, "design")} in {seconds} s".PadRight(line.Length);
            error.Write($"\r{line}");
        } while (!finished.Wait(Refresh));

        error.Write($"\r{new string(' ', line.Length)}\r");
    }
}
