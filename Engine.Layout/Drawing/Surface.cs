using SkiaSharp;

namespace Galley.Engine.Layout;

/// <summary>What the painters draw on: a Skia canvas, a page of a PDF or an SVG file.</summary>
internal abstract class Surface
{
    /// <summary>From the current coordinates to the device's.</summary>
    public abstract SKMatrix Matrix { get; }

    /// <summary>A rectangle, in the current coordinates, outside which nothing shows.</summary>
    public abstract SKRect ClipBounds { get; }

    /// <summary>Whether it is a document format, in which a filter or a perspective costs an embedded picture.</summary>
    public virtual bool IsVector => false;

    /// <summary>Pixels to a unit of the current coordinates, for what it works out as pixels.</summary>
    public virtual float Density => Math.Max(Matrix.MapVector(1, 0).Length, Matrix.MapVector(0, 1).Length);

    /// <summary>Saves the matrix and the clip, until the result is disposed of.</summary>
    public SavedState Save() => new(this, Push());

    /// <summary>Saves the matrix and the clip, and gives the depth that <see cref="PopTo"/> takes to restore them.</summary>
    public abstract int Push();

    public abstract void PopTo(int depth);

    /// <summary>A matrix with perspective may be used only in a group that <see cref="Group.IsRasterOnly"/>.</summary>
    public abstract void Concat(in SKMatrix matrix);

    public void Translate(SKPoint offset) => Concat(SKMatrix.CreateTranslation(offset.X, offset.Y));

    public void Clip(SKRect rect) => Clip(new RoundedBox(rect));

    public abstract void Clip(in RoundedBox box);

    public abstract void Clip(SKPath path, bool antialias = true);

    public abstract void ClipOut(in RoundedBox hole);

    public abstract void Fill(SKRect rect, SKColor color);

    public abstract void Fill(in RoundedBox box, SKColor color);

    public abstract void Fill(SKPath path, SKColor color);

    public abstract void Fill(SKRect rect, Shading shading);

    public virtual void FillOval(SKRect bounds, SKColor color) => Fill(RoundedBox.Oval(bounds), color);

    /// <summary>Fills what lies between a shape and one inside it.</summary>
    public abstract void FillAround(in RoundedBox outer, in RoundedBox hole, SKColor color);

    public abstract void Stroke(SKPath path, SKColor color, in Pen pen);

    /// <summary>Fills a shape, less a hole if that is not empty, and blurs it by a standard deviation.</summary>
    public abstract void FillBlurred(in RoundedBox shape, in RoundedBox hole, SKColor color, float sigma);

    /// <summary>Fills a rectangle with a whole picture.</summary>
    public abstract void Draw(Picture picture, SKRect bounds, bool isPixelated = false);

    /// <summary>Fills an area with copies of a picture: one in <paramref name="tile"/>, and others at every step.</summary>
    public abstract void DrawTiles(Picture picture, SKRect tile, SKSize step, SKRect area, bool isPixelated = false);

    /// <param name="glyphs">The glyphs and their text.</param>
    /// <param name="color">Their colour.</param>
    /// <param name="strokeWidth">The width of their outline; 0 to fill them.</param>
    /// <param name="isCopy">Whether this is a shadow, an outline or a mask of text that is also drawn as itself.</param>
    public abstract void DrawGlyphs(PieceGlyphs glyphs, SKColor color, float strokeWidth = 0, bool isCopy = false);

    /// <summary>Lends a canvas, in the current coordinates, for another's drawing that stays near the bounds.</summary>
    public abstract void DrawOnCanvas(SKRect bounds, Action<SKCanvas> draw);

    /// <summary>Starts a group, and gives the surface on which its content must be drawn. The state is saved.</summary>
    public abstract Surface BeginGroup(in Group group);

    /// <summary>
    /// Is called on the surface of a group that <see cref="Group.HasMask"/>, after its content. All that is drawn from here
    /// to the group's end is the mask.
    /// </summary>
    public abstract void BeginMask(bool isLuminance);

    /// <summary>Is called on the surface that began the group, and restores its state.</summary>
    public abstract void EndGroup();

    /// <summary>
    /// Says that what follows shows the attachment of a box, until it is called with null. A tagged PDF takes all else but glyphs
    /// for decoration.
    /// </summary>
    public virtual void MarkAttachment(PlacedBox? box)
    {
    }

    /// <summary>Says whether what follows repeats what an earlier page showed, as a table's header does.</summary>
    public virtual void MarkRepeated(bool isRepeated)
    {
    }

    public readonly struct SavedState(Surface surface, int depth) : IDisposable
    {
        public void Dispose() => surface.PopTo(depth);
    }
}

/// <summary>How a path is stroked.</summary>
/// <param name="Width">The line's width.</param>
/// <param name="Dashes">The lengths of a dash and a gap; null for an unbroken line.</param>
/// <param name="HasRoundCaps">Whether the line and its dashes end in half circles.</param>
internal readonly record struct Pen(float Width, float[]? Dashes = null, bool HasRoundCaps = false);

/// <summary>Drawings that are filtered, masked, faded and blended as one, in this order.</summary>
/// <param name="Bounds">What the content may paint on, before it is filtered.</param>
/// <param name="Opacity">From 0 to 1.</param>
internal readonly record struct Group(SKRect Bounds, float Opacity = 1)
{
    public SKBlendMode Blend { get; init; } = SKBlendMode.SrcOver;

    public ValueList<FilterFunction> Filters { get; init; }

    /// <summary>
    /// Filter what lies behind the group, within the clip. A surface that <see cref="Surface.IsVector"/> gets none.
    /// </summary>
    public ValueList<FilterFunction> BackdropFilters { get; init; }

    public bool HasMask { get; init; }

    /// <summary>Whether the content uses what no vector format can say: a perspective, or a Porter-Duff operator.</summary>
    public bool IsRasterOnly { get; init; }

    /// <summary>Whether a format that has no filters must embed a picture of it.</summary>
    public bool NeedsPixels => IsRasterOnly || Filters.Count > 0;

    /// <summary>All that the group may paint on.</summary>
    public SKRect Ink => SKRect.Inflate(Bounds, FilterFunction.ReachOf(Filters), FilterFunction.ReachOf(Filters));
}
