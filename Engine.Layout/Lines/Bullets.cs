using SkiaSharp;

namespace Galley.Engine.Layout;

/// <summary>The geometry of list markers that are shapes. The sums, with their whole-pixel divisions, are Chromium's.</summary>
internal static class Bullets
{
    private const int Gap = 7;

    public static float Width(char shape, SizedFont font, bool isOutside) => (IsDisclosure(shape), isOutside) switch
    {
        (true, true) => TriangleSize(font) + Gap + 1,
        (true, false) => TriangleSize(font) + (font.Size * 0.4f),
        (false, true) => TwoThirdsOfAscent(font) + Gap + 1,
        (false, false) => Diameter(font) + 1 + font.Size,
    };

    /// <summary>The square that a bullet's shape fills.</summary>
    public static SKRect Bounds(LinePiece piece)
    {
        var font = piece.Font;
        var ascent = (int)font.Metrics.Ascent;
        var (inset, top, size) = IsDisclosure(piece.Text[0])
            ? (0, ascent - TriangleSize(font), TriangleSize(font))
            : (piece.Content.IsOutsideMarker ? 1 : 0, 3 * (ascent - TwoThirdsOfAscent(font)) / 2, Diameter(font));
        var left = piece.Content.IsRightToLeft ? piece.X + piece.Width - inset - size : piece.X + inset;
        return SKRect.Create(left, piece.Baseline - ascent + top, size, size);
    }

    private static bool IsDisclosure(char shape) => shape is Characters.DisclosureClosed or Characters.DisclosureOpen;

    private static float TriangleSize(SizedFont font) => font.Size * 0.66f;

    private static int TwoThirdsOfAscent(SizedFont font) => (int)font.Metrics.Ascent * 2 / 3;

    private static int Diameter(SizedFont font) => (TwoThirdsOfAscent(font) + 1) / 2;
}
