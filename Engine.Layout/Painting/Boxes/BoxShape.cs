using SkiaSharp;

namespace Galley.Engine.Layout;

/// <summary>The edges of one box, or of one slice of a box, on the pixel grid.</summary>
internal readonly record struct BoxShape(RoundedBox Outer, Sides<BorderSide> Border, Edges Padding)
{
    public Edges BorderWidths => Edges.Of(Border);

    /// <summary>How much of the box is on other pages or lines.</summary>
    public Edges CutOff { get; init; }

    /// <summary>The widths of the border with those on the sides that are cut off, where a border image needs them.</summary>
    public Edges? WholeBorderWidths { get; init; }

    /// <summary>Where a box is cut, it has no border, padding or corners.</summary>
    public static BoxShape From(SKRect borderBox, BoxStyle style, Edges padding, PixelGrid grid, Sides<bool> isCut = default)
    {
        var outer = RoundedBox.From(grid.Snap(borderBox), style.Radius);
        if (isCut != default)
        {
            outer = new(
                outer.Rect,
                isCut.Top || isCut.Left ? default : outer.TopLeft,
                isCut.Top || isCut.Right ? default : outer.TopRight,
                isCut.Bottom || isCut.Right ? default : outer.BottomRight,
                isCut.Bottom || isCut.Left ? default : outer.BottomLeft);
        }

        var (top, right, bottom, left) = style.Border;
        return new(
            outer.Constrained(),
            new(Side(top, isCut.Top), Side(right, isCut.Right), Side(bottom, isCut.Bottom), Side(left, isCut.Left)),
            new(
                Gap(padding.Top, isCut.Top), Gap(padding.Right, isCut.Right),
                Gap(padding.Bottom, isCut.Bottom), Gap(padding.Left, isCut.Left)));

        BorderSide Side(BorderSide side, bool isGone) => isGone ? default : side with { Width = grid.SnapWidth(side.Width) };

        float Gap(float width, bool isGone) => isGone ? 0 : grid.Round(width);
    }

    /// <summary>Some widths, less those on the sides where the box is cut.</summary>
    public Edges OnWholeSides(Edges edges) => new(
        CutOff.Top > 0 ? 0 : edges.Top,
        CutOff.Right > 0 ? 0 : edges.Right,
        CutOff.Bottom > 0 ? 0 : edges.Bottom,
        CutOff.Left > 0 ? 0 : edges.Left);

    public RoundedBox Area(BoxArea area) => area switch
    {
        BoxArea.Padding => Outer.Inset(BorderWidths),
        BoxArea.Content => Outer.Inset(BorderWidths).Inset(Padding),
        _ => Outer,
    };
}
