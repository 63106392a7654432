using System.Text.Json;
using System.Xml.Linq;
using SkiaSharp;
using static Galley.Engine.Layout.SvgSyntax;

namespace Galley.Engine.Layout;

/// <summary>Draws by adding elements to an SVG. What the format cannot say is embedded as a picture.</summary>
/// <param name="root">The element to draw in.</param>
/// <param name="view">What it shows.</param>
/// <param name="definitions">The file's definitions.</param>
/// <param name="scale">The file's pixels to one unit.</param>
internal sealed class SvgSurface(XElement root, SKRect view, SvgDefinitions definitions, float scale) : Surface
{
    /// <summary>Pixels of an embedded picture to one of the SVG's, so that it is sharp on a dense screen.</summary>
    private const float Sharpness = 2;

    private readonly Stack<State> _saved = [];
    private readonly Stack<OpenGroup> _groups = [];
    private State _state = new(new(root), SKMatrix.Identity, view);

    public override SKMatrix Matrix => _state.Matrix;

    public override SKRect ClipBounds => _state.Clip.IsEmpty ? default : _state.Clip.Before(Matrix);

    public override bool IsVector => true;

    public override int Push()
    {
        _saved.Push(_state);
        return _saved.Count - 1;
    }

    public override void PopTo(int depth)
    {
        while (_saved.Count > depth)
            _state = _saved.Pop();
    }

    public override void Concat(in SKMatrix matrix) =>
        _state =
            _state with { Scope = new(_state.Scope, "transform", new(Transform(matrix))), Matrix = Matrix.PreConcat(matrix) };

    public override void Clip(in RoundedBox box) => Clip(Shape(box, default, "clip-rule"), box.Rect);

    public override void Clip(SKPath path, bool antialias = true) => Clip(Shape(path, "clip-rule"), path.Bounds);

    public override void ClipOut(in RoundedBox hole) =>
        Clip(Shape(new(SKRect.Union(ClipBounds, hole.Rect)), hole, "clip-rule"), ClipBounds);

    public override void Fill(SKRect rect, SKColor color) => FillAround(new(rect.Standardized), default, color);

    public override void Fill(in RoundedBox box, SKColor color) => FillAround(box, default, color);

    public override void Fill(SKPath path, SKColor color) => Add(Shape(path, "fill-rule"), Filling(color));

    public override void FillAround(in RoundedBox outer, in RoundedBox hole, SKColor color)
    {
        if (!outer.IsEmpty && color.Alpha > 0)
            Add(Shape(outer, hole, "fill-rule"), Filling(color));
    }

    public override void Fill(SKRect rect, Shading shading)
    {
        if (definitions.Gradient(shading) is { } gradient)
            Add(Element("rect", Bounds(rect), Attribute("fill", gradient)));
        else
            Rasterize(rect, pixels => pixels.Fill(rect, shading));
    }

    public override void Stroke(SKPath path, SKColor color, in Pen pen) => Add(
        Shape(path, "fill-rule"),
        Stroking(color, pen.Width),
        pen.Dashes is null ? null : Attribute("stroke-dasharray", Numbers(pen.Dashes)),
        pen.HasRoundCaps ? Attribute("stroke-linecap", "round") : null);

    public override void FillBlurred(in RoundedBox shape, in RoundedBox hole, SKColor color, float sigma)
    {
        var blur = new BlurFilter(sigma);
        var filter = definitions.Filter([blur], SKRect.Inflate(shape.Rect, blur.Reach, blur.Reach));
        Add(Shape(shape, hole, "fill-rule"), Filling(color), Attribute("filter", filter));
    }

    public override void Draw(Picture picture, SKRect bounds, bool isPixelated = false)
    {
        switch (picture)
        {
            case RasterPicture raster:
                Add(definitions.Use(raster, bounds), isPixelated ? Attribute("style", "image-rendering:pixelated") : null);
                break;
            case ShadedPicture shaded when shaded.Shade(bounds) is { } shading:
                Fill(bounds, shading);
                break;
            case VectorPicture vector when definitions.Use(vector, bounds) is { } use:
                Add(use);
                break;
            default:
                Rasterize(bounds, pixels => pixels.Draw(picture, bounds));
                break;
        }
    }

    public override void DrawTiles(Picture picture, SKRect tile, SKSize step, SKRect area, bool isPixelated = false)
    {
        var pattern = Element("pattern", Attribute("patternUnits", "userSpaceOnUse"), Bounds(SKRect.Create(tile.Location, step)));
        new SvgSurface(pattern, SKRect.Create(step), definitions, scale).Draw(picture, SKRect.Create(tile.Size), isPixelated);
        Add(Element("rect", Bounds(area), Attribute("fill", definitions.Add(pattern))));
    }

    public override void DrawOnCanvas(SKRect bounds, Action<SKCanvas> draw) =>
        Rasterize(bounds, pixels => pixels.DrawOnCanvas(bounds, draw));

    public override void DrawGlyphs(PieceGlyphs glyphs, SKColor color, float strokeWidth = 0, bool isCopy = false)
    {
        var font = glyphs.Piece.Font;
        if (color.Alpha == 0)
            return;
        if (font.Instance.Face.IsColor)
        {
            var ink = SKRect.Inflate(glyphs.Bounds, font.Size / 4, font.Size / 4);
            Rasterize(ink, pixels => pixels.DrawGlyphs(glyphs, color, strokeWidth));
            return;
        }

        var run = Element("g", Attribute("transform", Transform(SKMatrix.CreateTranslation(glyphs.Origin.X, glyphs.Origin.Y))));
        foreach (var (glyph, place) in glyphs.Ids.Zip(glyphs.Positions))
        {
            if (definitions.Glyph(font, glyph) is { } reference)
                run.Add(Element("use", Href(reference), Attribute("x", place.X), place.Y == 0 ? null : Attribute("y", place.Y)));
        }

        Add(run.HasElements ? run : null, strokeWidth > 0 ? Stroking(color, strokeWidth) : Filling(color));
    }

    public override Surface BeginGroup(in Group group)
    {
        var depth = Push();
        if (group.Blend != SKBlendMode.SrcOver)
            _state = _state with { Scope = _state.Scope.Blended(NameOf(group.Blend)) };
        if (group.IsRasterOnly || group.Filters.Any(filter => filter is SvgFilter))
        {
            var pixels = NewPixels(group.Ink);
            _groups.Push(new(depth, group.Ink, null, pixels));
            return pixels.BeginGroup(group with { Blend = SKBlendMode.SrcOver });
        }

        // On one element, SVG too applies the filter, then the mask and then the opacity.
        var element = Element(
            "g",
            group.Opacity < 1 ? Attribute("opacity", group.Opacity) : Attribute("style", "isolation:isolate"),
            group.Filters.Count > 0 ? Attribute("filter", definitions.Filter(group.Filters, group.Ink)) : null);
        _state.Scope.Element.Add(element);
        _groups.Push(new(depth, group.Ink, element, null));
        var reach = FilterFunction.ReachOf(group.Filters);
        var clip = reach > 0 ? SKRect.Inflate(ClipBounds, reach, reach).MappedBy(Matrix) : _state.Clip;
        _state = _state with { Scope = new(element), Clip = clip };
        Push();
        return this;
    }

    public override void BeginMask(bool isLuminance)
    {
        var group = _groups.Peek();
        var mask = Element(
            "mask", Attribute("maskUnits", "userSpaceOnUse"), Bounds(group.Ink),
            isLuminance ? null : Attribute("style", "mask-type:alpha"));
        group.Element!.SetAttributeValue("mask", definitions.Add(mask));
        PopTo(group.Depth + 1);
        _state = _state with { Scope = new(mask) };
    }

    public override void EndGroup()
    {
        var group = _groups.Pop();
        if (group.Pixels is { } pixels)
        {
            pixels.EndGroup();
            Embed(pixels);
        }

        PopTo(group.Depth);
    }

    /// <summary>CSS's name for a blend mode is Skia's, with hyphens.</summary>
    private static string NameOf(SKBlendMode mode) => JsonNamingPolicy.KebabCaseLower.ConvertName(mode.ToString());

    private static XAttribute?[] Filling(SKColor color) => Color("fill", "fill-opacity", color);

    private static XAttribute?[] Stroking(SKColor color, float width) =>
        [Attribute("fill", "none"), .. Color("stroke", "stroke-opacity", color), Attribute("stroke-width", width)];

    private void Add(XElement? element, params object?[] attributes)
    {
        if (element is null || _state.Clip.IsEmpty)
            return;
        element.Add(attributes);
        _state.Scope.Element.Add(element);
    }

    private void Clip(XElement shape, SKRect bounds) => _state = _state with
    {
        Scope = new(_state.Scope, "clip-path", new(() => definitions.Add(Element("clipPath", shape)))),
        Clip = SKRect.Intersect(_state.Clip, bounds.MappedBy(Matrix)),
    };

    /// <summary>As many pixels as an area covers in the file, however it is scaled on the way there.</summary>
    private Offscreen NewPixels(SKRect bounds)
    {
        var area = Offscreen.VisibleArea(this, bounds);
        var shown = SKRect.Intersect(area.MappedBy(Matrix), SKRect.Inflate(view, view.Width, view.Height));
        var magnification = MathF.Sqrt(shown.Width * shown.Height / (area.Width * area.Height));
        return new(area, scale * Sharpness * (float.IsFinite(magnification) ? magnification : 0));
    }

    private void Rasterize(SKRect bounds, Action<Surface> draw)
    {
        var pixels = NewPixels(bounds);
        draw(pixels);
        Embed(pixels);
    }

    private void Embed(Offscreen pixels)
    {
        using var spent = pixels;
        if (pixels.Area.IsEmpty)
            return;
        using var png = pixels.Pixels.Encode(SKEncodedImageFormat.Png, 100);
        if (png is not null)
            Add(SvgDefinitions.Image(SvgDefinitions.DataUrl("image/png", png.AsSpan()), pixels.Area));
    }

    /// <summary>Where to draw, and what applies there. The clip is a rectangle in the file's coordinates.</summary>
    private readonly record struct State(Scope Scope, SKMatrix Matrix, SKRect Clip);

    private readonly record struct OpenGroup(int Depth, SKRect Ink, XElement? Element, Offscreen? Pixels);

    /// <summary>A group's element, or a clip or a transform inside it, whose element is made when something is drawn.</summary>
    private sealed class Scope(Scope? parent, string attribute, Lazy<string>? value)
    {
        private XElement? _element;

        public Scope(XElement element)
            : this(null, "", null) => _element = element;

        public XElement Element
        {
            get
            {
                var element = _element;
                foreach (var scope in element is null ? Inward(until: scope => scope._element is not null) : [])
                    scope.Parent!._element!.Add(element = scope._element = SvgSyntax.Element("g", scope.NewAttribute()));
                return element!;
            }
        }

        private Scope? Parent => parent;

        /// <summary>The same clips and transforms inside an element that blends. A clip around it would isolate it.</summary>
        public Scope Blended(string mode)
        {
            var chain = Inward(until: scope => scope.Parent is null);
            var element = SvgSyntax.Element("g", Attribute("style", $"mix-blend-mode:{mode}"));
            (chain.Count > 0 ? chain.Peek().Parent! : this).Element.Add(element);
            var copy = new Scope(element);
            foreach (var scope in chain)
            {
                // What is drawn later must come after the new element, and so needs elements of its own.
                scope._element = null;
                copy = scope.CopyInto(copy);
            }

            return copy;
        }

        private Scope CopyInto(Scope other) => new(other, attribute, value);

        private XAttribute NewAttribute() => Attribute(attribute, value!.Value);

        /// <summary>This scope and those around it that come after the first to pass a test, the outermost first.</summary>
        private Stack<Scope> Inward(Predicate<Scope> until)
        {
            var chain = new Stack<Scope>();
            for (var scope = this; !until(scope); scope = scope.Parent!)
                chain.Push(scope);
            return chain;
        }
    }
}
