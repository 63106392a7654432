namespace Galley.Engine;

/// <summary>A report of something that was skipped or replaced while the rest of the document went on.</summary>
/// <param name="Kind">What sort of thing it was.</param>
/// <param name="Message">One line that names it and the cause.</param>
public sealed record Diagnostic(DiagnosticKind Kind, string Message)
{
    /// <inheritdoc/>
    public override string ToString() => Message;

    /// <summary>Says that something was cut down, and names the property of <see cref="Limits"/> that did it.</summary>
    internal static Diagnostic Clamped(string limit, string cause) => new(DiagnosticKind.Clamped, $"{cause} (limit: {limit})");
}

/// <summary>What a <see cref="Diagnostic"/> is about.</summary>
public enum DiagnosticKind
{
    /// <summary>An image was missing, refused or damaged.</summary>
    Image,

    /// <summary>A style sheet was missing or refused.</summary>
    StyleSheet,

    /// <summary>A font was missing, refused or damaged.</summary>
    Font,

    /// <summary>No font has a character, so a box is drawn.</summary>
    MissingGlyph,

    /// <summary>A CSS declaration or selector was not valid and was dropped.</summary>
    InvalidStyle,

    /// <summary>A feature that Galley lacks fell back to plain flow.</summary>
    Unsupported,

    /// <summary>A value or a nesting was cut down to one of the <see cref="Limits"/>.</summary>
    Clamped,

    /// <summary>Markup or its encoding was faulty and was repaired.</summary>
    Markup,
}
