using System.Diagnostics;
using CodeCheck.Formats.Reports;
using CodeCheck.Reporting;
using Spectre.Console;

namespace CodeCheck.Cli;

/// <summary>A count of the designs done, shown on a terminal once a run has proved long.</summary>
internal sealed class Progress : IBatchProgress, IDisposable
{
    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(1.5);
    private static readonly TimeSpan Refresh = TimeSpan.FromMilliseconds(200);

    private readonly ManualResetEventSlim finished = new();
    private readonly Stopwatch clock = Stopwatch.StartNew();
    private readonly Thread display;
    private int done;

    public Progress(TextWriter error)
    {
        display = new Thread(() => ShowIfLong(error)) { IsBackground = true };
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

    private void ShowIfLong(TextWriter error)
    {
        if (finished.Wait(Patience))
        {
            return;
        }

        var console = AnsiConsole.Create(
            new AnsiConsoleSettings
            {
                Out = new AnsiConsoleOutput(error),
                Interactive = InteractionSupport.Yes,
                Ansi = AnsiSupport.Yes,
                ColorSystem = ColorSystemSupport.NoColors,
            }
        );
        console
            .Status()
            .Start("Checking", status =>
            {
                do
                {
                    var seconds = Phrases.Number((int)clock.Elapsed.TotalSeconds);
                    status.Status($"Checked {Phrases.Count(done, "design")} in {seconds} s");
                } while (!finished.Wait(Refresh));
            });
    }
}
