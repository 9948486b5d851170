using CodeCheck.Rulebooks;

namespace CodeCheck.Reporting;

/// <summary>A piece of a line or a cell. It says what the piece is, and each format decides how that looks.</summary>
internal abstract record Inline
{
    public static implicit operator Inline(string? text) => new PlainText(text ?? "");

    public static implicit operator Inline(Status status) => new StatusMark(status);

    public static implicit operator Inline(Verdict verdict) => new VerdictMark(verdict);

    public static Inline Of(params IEnumerable<Inline> parts) => new Sequence([.. parts]);

    public static Inline Join(string separator, IEnumerable<Inline> parts) =>
        Of(parts.SelectMany(part => new[] { separator, part }).Skip(1));
}

internal sealed record Sequence(IReadOnlyList<Inline> Parts) : Inline;

/// <summary>Shown exactly as it is, as anything that a user wrote must be.</summary>
internal sealed record PlainText(string Text) : Inline;

/// <summary>Words with quantities among them, which a format may typeset.</summary>
internal sealed record Prose(string Text) : Inline;

/// <summary>A number that is already rounded, and its unit.</summary>
internal sealed record Amount(string Digits, string Unit = "") : Inline;

/// <summary>The mathematical symbol of an input or a value.</summary>
internal sealed record SlotSymbol(Slot Slot) : Inline;

/// <summary>A name to search for, such as a check's id, beside the words that describe it.</summary>
internal sealed record Identifier(string Text) : Inline;

internal sealed record StatusMark(Status Status) : Inline;

internal sealed record VerdictMark(Verdict Verdict) : Inline;

/// <summary>A study's own word for how something came out.</summary>
internal sealed record Badge(Tone Tone, Inline Content) : Inline;

/// <summary>A small label that draws the eye, such as "changed".</summary>
internal sealed record Tag(string Text) : Inline;

internal sealed record Strong(Inline Content) : Inline;

internal sealed record Faint(Inline Content) : Inline;

/// <summary>Detail that stands under the rest of its cell.</summary>
internal sealed record SmallPrint(Inline Content) : Inline;

/// <summary>One of several items in a cell.</summary>
internal sealed record OwnLine(Inline Content) : Inline;

/// <summary>A whole cell that stands out from its table.</summary>
internal sealed record Highlighted(Inline Content) : Inline;
