namespace Galley.Engine.Layout;

/// <summary>Tells of each skipped font and each missing character once, on one thread at a time.</summary>
internal sealed class FontReports(Action<Diagnostic> diagnostics)
{
    private readonly Lock _gate = new();
    private HashSet<Diagnostic>? _fonts;
    private HashSet<int>? _characters;

    public void Skipped(Diagnostic[] faults)
    {
        lock (_gate)
        {
            foreach (var fault in faults)
            {
                if ((_fonts ??= []).Add(fault))
                    diagnostics(fault);
            }
        }
    }

    /// <summary>Reports the characters of a text that are drawn as boxes in a face.</summary>
    public void Missing(ReadOnlySpan<char> text, FontFace face)
    {
        lock (_gate)
        {
            foreach (var character in text.EnumerateRunes())
            {
                var codePoint = character.Value;
                var isBox = !face.Has(codePoint) && !UnicodeProperties.Of(codePoint).IsDefaultIgnorable;
                if (isBox && (_characters ??= []).Add(codePoint))
                    diagnostics(new Diagnostic(DiagnosticKind.MissingGlyph, $"No font has U+{codePoint:X4}, so a box is drawn."));
            }
        }
    }
}
