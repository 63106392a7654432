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

    public static BoxShape From(SKRect borderBox, BoxStyle style, Edges padding, PixelGrid grid)
    {
        var (top, right, bottom, left) = style.Border;
        return new(
            RoundedBox.From(grid.Snap(borderBox), style.Radius).Constrained(),
            new(Snap(top), Snap(right), Snap(bottom), Snap(left)),
            new(grid.Round(padding.Top), grid.Round(padding.Right), grid.Round(padding.Bottom), grid.Round(padding.Left)));

        BorderSide Snap(BorderSide side) => side with { Width = grid.SnapWidth(side.Width) };
    }

    /// <summary>
    /// The part of an inline box that is on one line. Where the box is cut, it has no border, padding or corners.
    /// </summary>
    public static BoxShape From(in InlineBoxPiece piece, float percentWidth, PixelGrid grid)
    {
        var (_, border, padding) = From(piece.Bounds, piece.Style, Edges.Of(piece.Style.Padding, percentWidth), grid);
        var outer = RoundedBox.From(grid.Snap(piece.Bounds), piece.Style.Radius);
        if (!piece.HasLeftEdge)
        {
            outer = outer with { TopLeft = default, BottomLeft = default };
            border = border with { Left = default };
            padding = padding with { Left = 0 };
        }

        if (!piece.HasRightEdge)
        {
            outer = outer with { TopRight = default, BottomRight = default };
            border = border with { Right = default };
            padding = padding with { Right = 0 };
        }

        return new(outer.Constrained(), border, padding) { WholeBorderWidths = Edges.Of(piece.Style.Border) };
    }

    public RoundedBox Area(BoxArea area) => area switch
    {
        BoxArea.Padding => Outer.Inset(BorderWidths),
        BoxArea.Content => Outer.Inset(BorderWidths).Inset(Padding),
        _ => Outer,
    };
}
