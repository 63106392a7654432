using SkiaSharp;

namespace Galley.Engine.Layout;

/// <summary>A stretch of a line in one style, font and direction.</summary>
public sealed class GlyphRun
{
    private readonly LinePiece _piece;

    internal GlyphRun(LinePiece piece) => _piece = piece;

    /// <summary>Its place in the frame's text. A hyphen or an ellipsis that layout added has an empty range.</summary>
    public TextRange Range => _piece.Range;

    /// <summary>Its characters in logical order.</summary>
    public string Text => field ??= _piece.Text.ToString();

    /// <summary>Its style.</summary>
    public TextStyle Style => _piece.Style;

    /// <summary>The link that it is part of.</summary>
    public TextLink? Link => _piece.Link;

    /// <summary>The family of the font that draws it, which may be a fallback.</summary>
    public string FontFamily => _piece.Font.FamilyName;

    /// <summary>The size that it is drawn at.</summary>
    public float FontSize => _piece.Font.Size;

    /// <summary>The height in the frame at which it stands.</summary>
    public float Baseline => _piece.Baseline;

    /// <summary>Its rectangle, from its font's ascent to its descent.</summary>
    public SKRect Bounds => _piece.Bounds;

    /// <summary>Whether it reads from right to left.</summary>
    public bool IsRightToLeft => _piece.IsRightToLeft;

    /// <summary>Whether it is not from the source: a list marker, <c>::before</c> text, a hyphen or an ellipsis.</summary>
    public bool IsGenerated => _piece.IsGenerated;

    /// <summary>The leading edge of each UTF-16 unit of <see cref="Text"/>: its right edge in right-to-left text.</summary>
    public IReadOnlyList<float> Carets => field ??= _piece.Carets()[..^1];

    internal static bool Shows(LinePiece piece) =>
        piece.Kind is InlineKind.Text or InlineKind.Tab or InlineKind.Bullet && piece.End > piece.Start && !piece.Style.IsHidden;
}
