using SkiaSharp;

namespace Galley.Engine.Layout;

/// <summary>A stretch of a line in one style, font and direction.</summary>
public sealed class GlyphRun
{
    private readonly LinePiece _piece;
    private readonly PaintSpace _space;

    internal GlyphRun(LinePiece piece, PaintSpace space)
    {
        _piece = piece;
        _space = space;
    }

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

    /// <summary>The height at which it stands, on its line's own axes; see <see cref="Transform"/>.</summary>
    public float Baseline => _piece.Baseline;

    /// <summary>The rectangle of the frame around it, from its font's ascent to its descent.</summary>
    public SKRect Bounds => _space.BoundsOf(_piece.Bounds);

    /// <summary>From its line's axes to the frame. The identity, unless the text is vertical, turned or scaled.</summary>
    public SKMatrix Transform => _space.ToFrame;

    /// <summary>Whether it reads from right to left.</summary>
    public bool IsRightToLeft => _piece.IsRightToLeft;

    /// <summary>Whether it is not from the source: a list marker, <c>::before</c> text, a hyphen or an ellipsis.</summary>
    public bool IsGenerated => _piece.IsGenerated;

    /// <summary>The leading edge of each UTF-16 unit of <see cref="Text"/>: its right edge in right-to-left text.</summary>
    /// <remarks>They are measured along its line; see <see cref="Transform"/>.</remarks>
    public IReadOnlyList<float> Carets => field ??= _piece.Carets()[..^1];

    internal static bool Shows(LinePiece piece) =>
        piece.Kind is InlineKind.Text or InlineKind.Tab or InlineKind.Bullet && piece.End > piece.Start && !piece.Style.IsHidden;
}
