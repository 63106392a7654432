using SkiaSharp;

namespace Galley.Engine.Layout;

/// <summary>Sizes and places a box with <c>position: absolute</c> in its containing block (CSS 2.1, 10.3.7 and 10.6.4).</summary>
internal static class AbsoluteLayout
{
    public static BoxFragment LayOut(AbsolutePlaceholder placeholder, SKRect container, LayoutPass pass)
    {
        var (node, style) = (placeholder.Node, placeholder.Node.Style);
        var across = new Axis(container.Left, container.Right, style.Inset.Left, style.Inset.Right, placeholder.X, placeholder.Alignment.X);
        var down = new Axis(container.Top, container.Bottom, style.Inset.Top, style.Inset.Bottom, placeholder.Y, placeholder.Alignment.Y);
        var stretches = node.Replaced is null && !node.IsTable;
        var space = new Space(across.Room, container.Width, container.Height) { ShrinksToFit = !(stretches && across.IsPinnedAtBothEnds) };
        if (stretches && down.IsPinnedAtBothEnds && style.Height.IsAuto)
        {
            var outline = new BoxFragment(node, container.Width);
            space = space with { Height = Sizing.Height(outline, space).Clamp(down.Room - outline.Margin.Vertical) };
        }

        var box = pass.LayOut(node, space);
        box.X = across.Place(box.MarginWidth, style.Margin.Left.IsAuto, style.Margin.Right.IsAuto, style.IsRightToLeft) + box.Margin.Left;
        box.Y = down.Place(box.MarginHeight, style.Margin.Top.IsAuto, style.Margin.Bottom.IsAuto, prefersEnd: false) + box.Margin.Top;
        return box;
    }

    private readonly record struct Axis(float From, float To, Length StartInset, Length EndInset, float StaticPosition, float Alignment)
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
                return Start ?? End - size ?? StaticPosition - (size * Alignment);

            var share = startMarginIsAuto && endMarginIsAuto ? 0.5f : startMarginIsAuto || (prefersEnd && !endMarginIsAuto) ? 1 : 0;
            return start + ((end - start - size) * share);
        }
    }
}
