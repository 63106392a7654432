using SkiaSharp;

namespace Galley.Engine.Layout;

/// <summary>Draws into a PDF's content stream. This part has the state, the shapes and the groups.</summary>
internal sealed partial class PdfSurface : Surface, IDisposable
{
    /// <summary>A rectangle with a longer side is cut down to the clip.</summary>
    private const float FarOff = 20_000;

    private readonly PdfResources _shared;
    private readonly List<Level> _levels = [];
    private readonly Stack<OpenGroup> _groups = [];
    private ContentStream _content;
    private SKMatrix _matrix;

    /// <summary>From the device's coordinates to those in which the current stream began, as its patterns need.</summary>
    private SKMatrix _toStream;

    /// <summary>The rectangle around the clip, in the device's coordinates.</summary>
    private SKRect _clip;

    /// <param name="shared">The file's resources.</param>
    /// <param name="content">An empty stream.</param>
    /// <param name="matrix">From the coordinates to draw in to the device's, whose y points down.</param>
    /// <param name="clip">The device's area.</param>
    /// <param name="toStream">From the device's coordinates to the stream's.</param>
    public PdfSurface(PdfResources shared, ContentStream content, SKMatrix matrix, SKRect clip, SKMatrix toStream)
    {
        _shared = shared;
        _content = content;
        _matrix = matrix;
        _clip = clip;
        _toStream = toStream;
        if (toStream.PreConcat(matrix) is { IsIdentity: false } start)
            Output.Write($"{start} cm\n");
    }

    public override SKMatrix Matrix => _matrix;

    public override SKRect ClipBounds =>
        !IsClippedAway && _matrix.TryInvert(out var inverse) ? inverse.MapRect(SKRect.Inflate(_clip, 1, 1)) : SKRect.Empty;

    public override bool IsVector => true;

    private PdfBuffer Output => _content.Output;

    private bool IsClippedAway => !(_clip.Width > 0 && _clip.Height > 0);

    public override int Push()
    {
        _levels.Add(new(_matrix, _clip, IsWritten: false));
        return _levels.Count - 1;
    }

    public override void PopTo(int depth)
    {
        for (var index = _levels.Count - 1; index >= depth; index--)
        {
            (_matrix, _clip, var isWritten) = _levels[index];
            _levels.RemoveAt(index);
            if (isWritten)
                _content.Restore();
        }
    }

    public override void Concat(in SKMatrix matrix)
    {
        _matrix = _matrix.PreConcat(matrix);
        if (!_matrix.IsInvertible)
            _clip = SKRect.Empty;
        if (matrix.IsIdentity || IsClippedAway)
            return;
        using var change = BeginChange();
        Output.Write($"{matrix} cm\n");
    }

    public override void Clip(in RoundedBox box)
    {
        var shape = box.IsRounded ? box : new(NearClip(box.Rect));
        if ((!box.IsRounded && _matrix is { SkewX: 0, SkewY: 0 } && _matrix.MapRect(box.Rect).Contains(_clip))
            || !Narrow(shape.Rect))
        {
            return;
        }
        using var change = BeginChange();
        Output.WritePath(shape);
        Output.Write("W n\n"u8);
    }

    public override void Clip(SKPath path, bool antialias = true)
    {
        if (!Narrow(path.Bounds))
            return;
        using var change = BeginChange();
        Output.WritePath(path);
        Output.Write(path.FillType == SKPathFillType.EvenOdd ? "W* n\n"u8 : "W n\n"u8);
    }

    public override void ClipOut(in RoundedBox hole)
    {
        if (hole.IsEmpty || !Shows(hole.Rect))
            return;
        using var change = BeginChange();
        Output.WritePath(SKRect.Union(ClipBounds, hole.Rect));
        Output.WritePath(hole);
        Output.Write("W* n\n"u8);
    }

    public override void Fill(SKRect rect, SKColor color)
    {
        if (!BeginFill(rect, color))
            return;
        Output.WritePath(rect is { Width: < FarOff, Height: < FarOff } ? rect : NearClip(rect));
        Output.Write("f\n"u8);
    }

    public override void Fill(in RoundedBox box, SKColor color) => FillAround(box, default, color);

    public override void Fill(SKPath path, SKColor color)
    {
        if (!BeginFill(path.Bounds, color))
            return;
        Output.WritePath(path);
        Output.Write(path.FillType == SKPathFillType.EvenOdd ? "f*\n"u8 : "f\n"u8);
    }

    public override void FillAround(in RoundedBox outer, in RoundedBox hole, SKColor color)
    {
        if (hole.IsEmpty && !outer.IsRounded)
            Fill(outer.Rect, color);
        else if (BeginFill(outer.Rect, color))
            FillBetween(outer, hole);
    }

    public override void Stroke(SKPath path, SKColor color, in Pen pen)
    {
        if (path.IsEmpty || color.Alpha == 0 || !Shows(SKRect.Inflate(path.Bounds, 1 + (2 * pen.Width), 1 + (2 * pen.Width))))
            return;
        BeginPainting();
        _content.SetStroke(color);
        Output.Write($"{pen.Width} w 4 M {(pen.HasRoundCaps ? 1 : 0)} J [");
        foreach (var length in pen.Dashes?.Sum() > 0.01f ? pen.Dashes : [])
            Output.Write($"{length} ");
        Output.Write("] 0 d\n"u8);
        Output.WritePath(path);
        Output.Write(pen is { Dashes: null, HasRoundCaps: false } ? "S\n"u8 : "S 0 J [] 0 d\n"u8);
    }

    public override void FillBlurred(in RoundedBox shape, in RoundedBox hole, SKColor color, float sigma)
    {
        if (!BeginFill(SKRect.Inflate(shape.Rect, 3 * sigma, 3 * sigma), color))
            return;
        if (hole.IsEmpty && _matrix.MapRect(SKRect.Inflate(shape.Rect, -3 * sigma, -3 * sigma)).Contains(_clip))
        {
            FillBetween(shape, default);
            return;
        }

        // The outer edge of a shape with a hole is that of an inset shadow, which lies outside the clip.
        foreach (var (layer, alpha) in new ShadowLayers(color.Alpha, sigma).Around(hole.IsEmpty ? shape : hole, !hole.IsEmpty))
        {
            _content.SetAlpha(Math.Round(alpha, 4));
            FillBetween(hole.IsEmpty ? layer : shape, hole.IsEmpty ? default : layer);
        }
    }

    public override Surface BeginGroup(in Group group)
    {
        var outside = Push();
        if (group.NeedsPixels)
        {
            var pixels = new FlattenedGroup(Offscreen.VisibleArea(this, group.Ink), Density, _isRepeated, _figure);
            _groups.Push(new(group, outside, _content, _toStream) { Pixels = pixels });
            return pixels.BeginGroup(group with { Blend = SKBlendMode.SrcOver, Opacity = 1 });
        }

        Narrow(group.Bounds);
        _groups.Push(new(group, outside, _content, _toStream) { Bounds = SKRect.Intersect(group.Bounds, ClipBounds) });
        BeginStream(_content.Marks?.OnSamePage());
        return this;
    }

    public override void BeginMask(bool isLuminance)
    {
        var open = _groups.Peek();
        open.Masked = EndStream(open);
        open.IsLuminance = isLuminance;
        BeginStream(marks: null);
    }

    public override void EndGroup()
    {
        var open = _groups.Pop();
        if (open.Pixels is { } pixels)
        {
            using (pixels)
                EndFlattened(open.Group, pixels);
        }
        else if (EndStream(open) is var last && (open.Masked ?? last).Exists && (last.Exists || open.Masked is null))
        {
            Composite(open.Group);
            if (open.Masked is not null)
                SetMask(last, open.IsLuminance);

            // The form has marks of its own.
            _content.EndMark();
            _content.Use('X', open.Masked ?? last, "Do");
        }

        PopTo(open.Depth);
    }

    public void Dispose()
    {
        foreach (var open in _groups)
            open.Pixels?.Dispose();
    }

    private static string? NameOf(SKBlendMode blend) => blend switch
    {
        SKBlendMode.Multiply or (>= SKBlendMode.Screen and <= SKBlendMode.Luminosity) => blend.ToString(),
        _ => null,
    };

    private void Composite(in Group group)
    {
        if (NameOf(group.Blend) is { } blend)
            SetState($"/BM /{blend}");
        _content.EndText();
        _content.SetAlpha(Math.Round(Math.Clamp(group.Opacity, 0, 1), 4));
    }

    private void SetMask(PdfRef form, bool isLuminance) =>
        SetState($"/SMask <</Type /Mask /S /{(isLuminance ? "Luminosity" : "Alpha")} /G {form}>>");

    /// <summary>Sets entries of the graphics state, until the current level ends.</summary>
    private void SetState(PdfSource entries)
    {
        using var written = entries.Buffer;
        using var change = BeginChange();
        _content.Use('G', _shared.Objects.Share($"<<{written}>>"), "gs");
    }

    private void BeginStream(MarkedStream? marks)
    {
        _content = new(_shared) { Marks = marks };
        _toStream = _matrix.Invert();
        Push();
    }

    /// <summary>Goes back to the stream around a group, and gives its form; none if nothing was drawn in it.</summary>
    private PdfRef EndStream(OpenGroup open)
    {
        PopTo(open.Depth + 1);
        using var inside = _content;
        _content = open.Outside;
        _toStream = open.ToStream;
        return inside.Output.Length == 0 ? default : inside.WriteGroup(open.Bounds);
    }

    /// <summary>Most levels change nothing, so a save is only written when one does.</summary>
    private ContentStream.Change BeginChange()
    {
        if (_levels is [.., { IsWritten: false } level])
        {
            _content.Save();
            _levels[^1] = level with { IsWritten = true };
        }

        return _content.BeginChange();
    }

    /// <summary>Notes that the clip is inside a rectangle, and says whether anything is left.</summary>
    private bool Narrow(SKRect rect)
    {
        _clip = rect.Width > 0 && rect.Height > 0 ? SKRect.Intersect(_clip, _matrix.MapRect(rect)) : SKRect.Empty;
        return !IsClippedAway;
    }

    private bool Shows(SKRect rect) =>
        rect.Width > 0 && rect.Height > 0 && !IsClippedAway && _matrix.MapRect(rect).IntersectsWith(_clip);

    /// <summary>Readers lose precision with coordinates that are millions of units off the page.</summary>
    private SKRect NearClip(SKRect rect) => SKRect.Intersect(rect, ClipBounds);

    private bool BeginFill(SKRect bounds, SKColor color)
    {
        if (color.Alpha == 0 || !Shows(bounds))
            return false;
        BeginPainting();
        _content.SetFill(color);
        return true;
    }

    private void FillBetween(in RoundedBox outer, in RoundedBox hole)
    {
        Output.WritePath(outer);
        if (!hole.IsEmpty)
            Output.WritePath(hole);
        Output.Write(hole.IsEmpty ? "f\n"u8 : "f*\n"u8);
    }

    private readonly record struct Level(SKMatrix Matrix, SKRect Clip, bool IsWritten);

    private sealed record OpenGroup(Group Group, int Depth, ContentStream Outside, SKMatrix ToStream)
    {
        public SKRect Bounds { get; init; }

        public FlattenedGroup? Pixels { get; init; }

        /// <summary>The content, once its mask has begun.</summary>
        public PdfRef? Masked { get; set; }

        public bool IsLuminance { get; set; }
    }
}
