using SkiaSharp;

namespace Galley.Engine.Layout;

/// <summary>The edges of one box, or of one slice of a box, on the pixel grid.</summary>
internal readonly record struct BoxShape(RoundedBox Outer, Sides<BorderSide> Border, Sides<float> Padding)
{
    public Sides<float> BorderWidths => new(Border.Top.Width, Border.Right.Width, Border.Bottom.Width, Border.Left.Width);

    public static BoxShape From(SKRect borderBox, BoxStyle style, Sides<float> padding, PixelGrid grid)
    {
        var (top, right, bottom, left) = style.Border;
        return new(
            RoundedBox.From(grid.Snap(borderBox), style.Radius).Constrained(),
            new(Snap(top), Snap(right), Snap(bottom), Snap(left)),
            new(grid.Round(padding.Top), grid.Round(padding.Right), grid.Round(padding.Bottom), grid.Round(padding.Left)));

        BorderSide Snap(BorderSide side) => side with { Width = grid.SnapWidth(side.Width) };
    }

    public RoundedBox Area(BoxArea area) => area switch
    {
        BoxArea.Border => Outer,
        BoxArea.Padding => Outer.Inset(BorderWidths),
        _ => Outer.Inset(BorderWidths).Inset(Padding),
    };
}
