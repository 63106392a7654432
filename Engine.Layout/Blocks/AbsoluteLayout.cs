using SkiaSharp;

namespace Galley.Engine.Layout;

/// <summary>Sizes and places a box with <c>position: absolute</c> in its containing block (CSS 2.1, 10.3.7 and 10.6.4).</summary>
internal static class AbsoluteLayout
{
    public static BoxFragment LayOut(AbsolutePlaceholder placeholder, SKRect container, LayoutPass pass)
    {
        var (node, style) = (placeholder.Node, placeholder.Node.Style);
        var (inset, margin, align) = (style.Inset, style.Margin, placeholder.Alignment);
        var across = new Axis(container.Left, container.Right, inset.Left, inset.Right, placeholder.X, align.X);
        var down = new Axis(container.Top, container.Bottom, inset.Top, inset.Bottom, placeholder.Y, align.Y);
        var stretches = node.Replaced is null && !node.IsTable;
        var fillsWidth = stretches && across.IsPinnedAtBothEnds;
        var space = new Space(across.Room, container.Width, container.Height) { ShrinksToFit = !fillsWidth };
        if (stretches && down.IsPinnedAtBothEnds && style.Height.IsAuto)
        {
            var outline = new BoxFragment(node, container.Width);
            space = space with { Height = Sizing.Height(outline, space).Clamp(down.Room - outline.Margin.Vertical) };
        }

        var box = pass.LayOut(node, space);
        box.X = across.Place(box.MarginWidth, margin.Left.IsAuto, margin.Right.IsAuto, style.IsRightToLeft) + box.Margin.Left;
        box.Y = down.Place(box.MarginHeight, margin.Top.IsAuto, margin.Bottom.IsAuto, prefersEnd: false) + box.Margin.Top;
        return box;
    }

    /// <summary>One direction of the containing block. An inset that is <c>auto</c> gives a null start or end.</summary>
    private readonly record struct Axis(
        float From, float To, Length StartInset, Length EndInset, float StaticPosition, float Alignment)
    {
        public bool IsPinnedAtBothEnds => Start is not null && End is not null;

        public float Room => Math.Max(0, (Start, End, Alignment) switch
        {
            (null, null, 0) => To - StaticPosition,
            (null, null, 1) => StaticPosition - From,
            _ => (End ?? To) - (Start ?? From),
        });

        private float? Start => From + StartInset.TryResolve(To - From);

        private float? End => To - EndInset.TryResolve(To - From);

        /// <summary>Where the margin box starts.</summary>
        public float Place(float size, bool startMarginIsAuto, bool endMarginIsAuto, bool prefersEnd)
        {
            if (Start is not { } start || End is not { } end)
                return Start ?? (End - size) ?? (StaticPosition - (size * Alignment));

            var share = (startMarginIsAuto, endMarginIsAuto) switch
            {
                (true, true) => 0.5f,
                (true, false) => 1,
                (false, true) => 0,
                _ => prefersEnd ? 1 : 0,
            };
            return start + ((end - start - size) * share);
        }
    }
}
