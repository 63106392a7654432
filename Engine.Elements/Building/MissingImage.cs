using SkiaSharp;

namespace Galley.Engine.Elements;

/// <summary>Appends what Chromium shows for a picture that it does not have.</summary>
internal static class MissingImage
{
    private const float IconSize = 16;

    private static readonly Sides<BorderSide> Outline = new(new BorderSide(1, SKColors.Silver));

    private static readonly SKColor Grass = new(104, 172, 88);

    /// <summary>A hill under a pale sky.</summary>
    private static readonly Background Landscape = new(new SKColor(200, 214, 238))
    {
        Layers =
        [
            new(new RadialGradient([new(Grass, Length.FromPercent(95)), new(SKColor.Empty, Length.Auto)], Repeats: false)
            {
                Radii = (Length.FromPixels(6), Length.FromPixels(5)),
                CenterX = 5,
                CenterY = 14,
            }),
        ],
    };

    /// <summary>The frame of the browser's broken-picture icon.</summary>
    private static readonly BoxStyle Icon = new()
    {
        Width = IconSize,
        Height = IconSize,
        SizesBorderBox = true,
        Border = Outline,
    };

    /// <summary>
    /// An outline of the picture's size if it has a size and no text; otherwise an icon and the text, in its box.
    /// </summary>
    public static void Append(ParagraphBuilder builder, ComputedStyle style, string? altText, bool hasUrl)
    {
        var box = style.Box;
        var keepsSize = string.IsNullOrEmpty(altText) && !box.Width.IsAuto && (!box.Height.IsAuto || box.AspectRatio is not null);
        if (box.Display == Display.Inline)
            box = box with { Display = Display.InlineBlock };
        if (style.Box.Display == Display.Inline && !keepsSize)
            box = box with { Width = Length.Auto, Height = Length.Auto, AspectRatio = null };

        var icon = Icon with { IsHidden = box.IsHidden };
        var paragraph = ParagraphBuilder.ParagraphStyleOf(style) with { Indent = 0 };
        builder.BeginBlock(box, paragraph);
        if (keepsSize && !IsTiny(box.Width) && !IsTiny(box.Height))
        {
            builder.BeginBlock(icon with { Width = Length.Auto, Height = Length.FromPercent(100) }, paragraph);
            builder.EndBox();
        }
        else if (!keepsSize && (altText is null ? hasUrl : altText.Length > 0))
        {
            builder.BeginBlock(
                icon with { FloatSide = box.IsRightToLeft ? FloatSide.Right : FloatSide.Left, Background = Landscape },
                paragraph);
            builder.EndBox();
            builder.AppendText(altText, style, RunKind.Generated);
        }
        builder.EndBox();
    }

    /// <summary>Spacers and tracking pixels get no outline.</summary>
    private static bool IsTiny(Length length) => length.IsFixed && length.Pixels < IconSize + 2;
}
