using SkiaSharp;

namespace Galley.Engine.Layout;

/// <summary>The edges of one box, or of one slice of a box, on the pixel grid.</summary>
internal readonly record struct BoxShape(RoundedBox Outer, Sides<BorderSide> Border, Edges Padding)
{
    public Edges BorderWidths => Edges.Of(Border);

    /// <summary>How much of the box is on other pages or lines.</summary>
    public Edges CutOff { get; init; }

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
            (border, padding) = (border with { Left = default }, padding with { Left = 0 });
        }

        if (!piece.HasRightEdge)
        {
            outer = outer with { TopRight = default, BottomRight = default };
            (border, padding) = (border with { Right = default }, padding with { Right = 0 });
        }

        return new(outer.Constrained(), border, padding);
    }

    public RoundedBox Area(BoxArea area) => area switch
    {
        BoxArea.Border => Outer,
        BoxArea.Padding => Outer.Inset(BorderWidths),
        _ => Outer.Inset(BorderWidths).Inset(Padding),
    };
}
