using System.Text.RegularExpressions;
using CodeCheck.Reporting;

namespace CodeCheck.Formats.Reports.Html.Sheets;

/// <summary>A register's doubts and cautions as numbered notes, so that each design keeps to a line.</summary>
internal sealed partial class RegisterNotes
{
    private const int MostNotes = 300;

    private readonly Dictionary<(AlertKind Kind, string Wording), Note> notes = [];

    /// <summary>"Doubt 4. Cautions 1, 2."</summary>
    /// <param name="results">Of one design.</param>
    public Markup Refer(IReadOnlyList<CheckResult> results)
    {
        var references = new List<Markup>();
        foreach (var kind in AlertKind.All)
        {
            var numbers = kind.Messages(results).ConvertAll(message => Reference(kind, message, results[0].Label));
            if (numbers.Count > 0)
            {
                var label = numbers.Count == 1 ? kind.Label : $"{kind.Label}s";
                references.Add(
                    Markup.Of($" <span class=\"notes {kind.Name}\">{label} {Markup.Join(numbers, ", ")}.</span>")
                );
            }
        }

        return Markup.Join(references);
    }

    public Markup Draw()
    {
        var items = notes.Select(entry =>
        {
            var note = entry.Value;
            var example = note.HasOtherFigures
                ? Markup.Of($" <i>These are the figures of <bdi>{note.Design}</bdi>.</i>")
                : null;
            return Markup.Of(
                $"<li id=\"n{note.Number}\"><b>{entry.Key.Kind.Label}:</b> {Typography.Prose(note.Message)}{example}</li>"
            );
        });
        return notes.Count == 0
            ? Markup.Empty
            : Markup.Of($"<section class=\"register-notes\"><h2>Doubts and cautions</h2><ol>{items}</ol></section>");
    }

    [GeneratedRegex(@"(?<![\w'])-?[0-9]+(\.[0-9]+)?")]
    private static partial Regex Figure();

    private Markup Reference(AlertKind kind, string message, string design)
    {
        var key = (kind, Figure().Replace(message, "#"));
        if (!notes.TryGetValue(key, out var note))
        {
            if (notes.Count == MostNotes)
            {
                return Markup.Text(Typography.Prose(message).TrimEnd('.'));
            }

            note = new Note(notes.Count + 1, message, design);
            notes[key] = note;
        }

        note.HasOtherFigures |= note.Message != message;
        return Markup.Of($"<a href=\"#n{note.Number}\" title=\"{message}\">{note.Number}</a>");
    }

    private sealed record Note(int Number, string Message, string Design)
    {
        public bool HasOtherFigures { get; set; }
    }
}
