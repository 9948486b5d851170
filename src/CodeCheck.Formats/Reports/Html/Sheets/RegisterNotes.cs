using CodeCheck.Reporting;

namespace CodeCheck.Formats.Reports.Html.Sheets;

/// <summary>A register's doubts and cautions as numbered notes, so that each design keeps to a line.</summary>
internal sealed class RegisterNotes
{
    private const int MostNotes = 300;

    private readonly Dictionary<(AlertKind Kind, string Wording), RegisterNote> notes = [];

    /// <summary>"Doubt 4. Cautions 1, 2."</summary>
    /// <param name="results">Of one design.</param>
    public Markup Refer(IReadOnlyList<CheckResult> results)
    {
        var references = new List<Markup>();
        foreach (var kind in AlertKind.All)
        {
            var numbers = kind.Messages(results).ConvertAll(message => Reference(kind, message));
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
            var aside = note.HasRanges ? Markup.Of($" <i>Each range is over the designs with this note.</i>") : null;
            return Markup.Of(
                $"<li id=\"n{note.Number}\"><b>{entry.Key.Kind.Label}:</b> {Typography.Prose(note.Text)}{aside}</li>"
            );
        });
        return notes.Count == 0
            ? Markup.Empty
            : Markup.Of($"<section class=\"register-notes\"><h2>Doubts and cautions</h2><ol>{items}</ol></section>");
    }

    private Markup Reference(AlertKind kind, string message)
    {
        var key = (kind, RegisterNote.WordingOf(message));
        if (!notes.TryGetValue(key, out var note))
        {
            if (notes.Count == MostNotes)
            {
                return Markup.Text(Typography.Prose(message).TrimEnd('.'));
            }

            note = new RegisterNote(notes.Count + 1, message);
            notes[key] = note;
        }

        note.Include(message);
        return Markup.Of($"<a href=\"#n{note.Number}\" title=\"{message}\">{note.Number}</a>");
    }
}
