using System.Globalization;
using System.Text;
using System.Xml.Linq;
using Galley.Engine.Elements;
using Galley.Engine.Layout;
using SkiaSharp;

namespace Galley.Engine.Svg;

/// <summary>
/// Lays out the HTML in a picture's <c>foreignObject</c> elements, and puts SVG that looks the same in its place.
/// </summary>
internal sealed class ForeignObjects(ImageDecoderContext context, SvgFonts fonts)
{
    private const string Name = "foreignObject";

    /// <summary>What a label must not take from the shapes around it.</summary>
    private const string PlainText =
        "stroke:none;fill-opacity:1;text-anchor:start;dominant-baseline:auto;direction:ltr;visibility:visible";

    public void Replace(XElement root)
    {
        // Browsers have every feature, and a switch that asks for one expects its first child to be shown.
        root.Descendants().Attributes("requiredFeatures").Remove();
        var objects = root.Descendants().Where(element => element.Name.LocalName == Name).ToList();
        if (objects.Count == 0)
            return;

        // The HTML has no loader and no decoder, so it can show only the rasters that are embedded in it.
        var options = new HtmlOptions { Limits = context.Limits, Measurer = fonts.Collection, Diagnostics = Report };
        var document = MarkupDocument.ParseXml(
            root.ToString(SaveOptions.DisableFormatting), options.ToMarkupOptions(), context.CancellationToken);
        var viewport = SvgDimensions.UserSpace(root);
        foreach (var (element, node) in objects.Zip(document.XPath($"//*[local-name()='{Name}']")))
        {
            if (element.AncestorsAndSelf().Last() == root && !element.Ancestors().Any(outer => outer.Name.LocalName == Name))
                Replace(element, AttributedString.FromNode(node, options, context.CancellationToken), viewport);
        }
    }

    private static string Number(float value) => value.ToString("0.###", CultureInfo.InvariantCulture);

    private static XElement TextOf(GlyphRun run, XNamespace svg)
    {
        var style = run.Style;
        var matrix = run.Transform;
        float[] terms = [matrix.ScaleX, matrix.SkewY, matrix.SkewX, matrix.ScaleY, matrix.TransX, matrix.TransY];
        var lines = style.Decorations.Select(decoration => decoration.Line switch
        {
            DecorationLine.Under => "underline",
            DecorationLine.Over => "overline",
            _ => "line-through",
        });
        var left = matrix.TryInvert(out var inverse) ? inverse.MapRect(run.Bounds).Left : 0;
        return new(
            svg + "text",
            new XAttribute("x", Number(run.IsRightToLeft ? left : run.Carets[0])),
            new XAttribute("y", Number(run.Baseline)),
            new XAttribute("transform", $"matrix({string.Join(' ', terms.Select(Number))})"),
            new XAttribute("font-family", string.Join(',', style.Font.Families.DefaultIfEmpty("serif"))),
            new XAttribute(XNamespace.Xml + "space", "preserve"),
            new XAttribute(
                "style",
                $"{PlainText};fill:{SvgColors.Write(style.Color)};font-size:{Number(run.FontSize)}px;"
                + $"font-weight:{style.Font.Weight};"
                + $"font-style:{(style.Font.IsItalic ? "italic" : "normal")};letter-spacing:{Number(style.LetterSpacing)}px;"
                + $"text-decoration:{string.Join(' ', lines.DefaultIfEmpty("none"))}"),
            run.Text);
    }

    private void Report(Diagnostic diagnostic)
    {
        if (diagnostic.Kind is not (DiagnosticKind.Unsupported or DiagnosticKind.InvalidStyle))
            context.Report(diagnostic.Message);
    }

    private void Replace(XElement element, AttributedString text, SKSize viewport)
    {
        var svg = element.Name.Namespace;
        var width = SvgDimensions.Coordinate(element, "width", viewport.Width);
        var height = SvgDimensions.Coordinate(element, "height", viewport.Height);
        var x = SvgDimensions.Coordinate(element, "x", viewport.Width);
        var y = SvgDimensions.Coordinate(element, "y", viewport.Height);

        element.Name = svg + "g";
        element.RemoveNodes();
        element.Attributes()
            .Where(attribute => attribute.Name.LocalName is "x" or "y" or "width" or "height" or "requiredExtensions").Remove();
        if (width <= 0 || height <= 0)
            return;

        // The boxes become shapes, and the words stay text, which a PDF keeps as such.
        var words = Layout(text, width, style => style);
        var bottom = words.Lines.Select(line => line.Y + line.Height).Append(words.Height).Max();
        element.Add(new XElement(
            svg + "g",
            new XAttribute("transform", $"translate({Number(x)} {Number(y)})"),
            Shapes(Layout(text, width, style => style with { IsHidden = true }), bottom, svg),
            words.Lines.SelectMany(line => line.Runs).Select(run => TextOf(run, svg))));
    }

    private XElement? Shapes(TextFrame frame, float height, XNamespace svg)
    {
        if (height <= 0)
            return null;
        var options = new PictureOptions { Height = MathF.Ceiling(height), Background = SKColors.Transparent };
        var picture = XElement.Parse(frame.ToSvg(options, context.CancellationToken));
        if (picture.Descendants().All(element => element.Name.LocalName is "defs" or "g" or "title"))
            return null;

        // As a picture of its own it is out of reach of the drawing's sheets.
        var file = Encoding.UTF8.GetBytes(picture.ToString(SaveOptions.DisableFormatting));
        return new(
            svg + "image",
            picture.Attribute("width"),
            picture.Attribute("height"),
            new XAttribute("href", SvgReferences.EmbeddedSvg + Convert.ToBase64String(file)));
    }

    private TextFrame Layout(AttributedString text, float width, Func<TextStyle, TextStyle> change) => new TextLayouter(
        text.Restyle(new(0, text.Length), style => change(style with { Font = fonts.WithDocumentFonts(style.Font) })),
        fonts.Collection,
        new() { Limits = context.Limits }).Layout(new FrameOptions(width), context.CancellationToken);
}
