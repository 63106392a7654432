using SkiaSharp;

namespace Galley.Engine.Layout;

/// <summary>A fragment, with what the boxes around it do to it.</summary>
/// <param name="Fragment">The fragment.</param>
/// <param name="Clip">The part of the frame in which it can show.</param>
/// <param name="AbsoluteClip">The same for an absolute box, which escapes the clips inside its containing block.</param>
/// <param name="IsInLine">Whether it is a piece of a line.</param>
internal readonly record struct FoundFragment(Fragment Fragment, SKRect Clip, SKRect AbsoluteClip, bool IsInLine)
{
    public FoundFragment Enter(Fragment child)
    {
        var clip = OverflowClip.OpeningOf(Fragment) is { } opening ? SKRect.Intersect(Clip, opening) : Clip;
        var absoluteClip = Fragment is BoxFragment { Style.Position: not Positioning.Static } ? clip : AbsoluteClip;
        return child switch
        {
            BoxFragment { Style.Position: Positioning.Fixed } => new(child, Areas.Everywhere, Areas.Everywhere, IsInLine: false),
            BoxFragment { Style.IsAbsolute: true } => new(child, absoluteClip, absoluteClip, IsInLine: false),
            _ => new(child, clip, absoluteClip, Fragment.HasInLine(child)),
        };
    }
}

internal static class OverflowClip
{
    /// <summary>The rectangle through which a fragment's content shows; null if it clips nothing.</summary>
    public static SKRect? OpeningOf(Fragment fragment) => fragment is not BoxFragment { Style.ClipsOverflow: true } box
        ? null
        : box.Style switch
        {
            { OverflowX: Overflow.Visible } => box.PaddingBox with { Left = float.MinValue, Right = float.MaxValue },
            { OverflowY: Overflow.Visible } => box.PaddingBox with { Top = float.MinValue, Bottom = float.MaxValue },
            _ => box.PaddingBox,
        };
}
