using System.Xml.Linq;
using SkiaSharp;

namespace Galley.Engine.Layout;

/// <summary>Turns a frame into an SVG file that needs nothing else: glyphs are shapes, and pictures are embedded.</summary>
public static class SvgExport
{
    /// <summary>Draws a frame and gives the SVG's markup.</summary>
    /// <param name="frame">The frame.</param>
    /// <param name="options">The height, the scale and the background. The format and the quality do not apply.</param>
    /// <param name="cancellationToken">Stops the drawing.</param>
    /// <exception cref="LimitExceededException">The picture is larger than <see cref="Limits.MaxOutputPixels"/>.</exception>
    public static string ToSvg(
        this TextFrame frame, PictureOptions? options = null, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(frame);
        options ??= PictureOptions.Default;
        var size = PictureExport.PixelSize(frame, options, "SVG", longest: (int)Pixels.Largest);
        var view = SKRect.Create(size.Width / options.Scale, size.Height / options.Scale);
        var (groups, glyphs, pictures) = (new SvgGroups(), new SvgGlyphShapes(), new SvgPictures());

        using var memory = new MemoryStream();
        using (var stream = new SKManagedWStream(memory))
        using (var canvas = SKSvgCanvas.Create(view, stream))
        {
            if (options.Background.Alpha > 0)
                canvas.DrawColor(options.Background, SKBlendMode.SrcOver);
            using var surface = new SvgSurface(canvas, groups, glyphs, pictures, options.Scale);
            frame.Paint(surface, new() { Ground = view, CancellationToken = cancellationToken });
        }

        memory.Position = 0;
        var svg = XElement.Load(memory);
        pictures.Gather(svg);
        groups.Apply(svg);
        svg.AddFirst(glyphs.Definitions, pictures.Definitions);
        svg.SetAttributeValue("width", size.Width);
        svg.SetAttributeValue("height", size.Height);
        svg.SetAttributeValue("viewBox", FormattableString.Invariant($"0 0 {view.Width} {view.Height}"));
        return svg.ToString(SaveOptions.DisableFormatting);
    }
}
