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
        var definitions = new SvgDefinitions();
        var svg = SvgSyntax.Element(
            "svg",
            new XAttribute(XNamespace.Xmlns + "xlink", SvgSyntax.XLink),
            SvgSyntax.Attribute("width", size.Width),
            SvgSyntax.Attribute("height", size.Height),
            SvgSyntax.Attribute("viewBox", SvgSyntax.Numbers(0, 0, view.Width, view.Height)),
            definitions.Root);

        var surface = new SvgSurface(svg, view, definitions, options.Scale);
        surface.Fill(view, options.Background);
        frame.Paint(surface, new() { Ground = view, CancellationToken = cancellationToken });
        return svg.ToString(SaveOptions.DisableFormatting);
    }
}
