using SkiaSharp;

namespace Galley.Engine.Layout;

/// <summary>A dotted or dashed line, spaced as Chromium spaces it: so that it starts and ends on a whole mark.</summary>
internal readonly record struct BrokenLine(SKColor Color, float Width, bool IsDotted)
{
    /// <summary>Thinner dots are square.</summary>
    private bool HasRoundDots => IsDotted && Width > 3;

    private float Mark => IsDotted ? Width : Width * (Width >= 3 ? 2 : 3);

    private float IdealGap => IsDotted || Width >= 3 ? Width : Width * 2;

    public void PaintHorizontal(PaintContext context, float left, float right, float y)
    {
        var clip = context.Surface.ClipBounds;
        foreach (var (start, end) in Marks(left, right, (clip.Left, clip.Right)))
            PaintMark(context, new(start, y - (Width / 2), end, y + (Width / 2)));
    }

    public void PaintVertical(PaintContext context, float top, float bottom, float x)
    {
        var clip = context.Surface.ClipBounds;
        foreach (var (start, end) in Marks(top, bottom, (clip.Top, clip.Bottom)))
            PaintMark(context, new(x - (Width / 2), start, x + (Width / 2), end));
    }

    public void PaintAround(PaintContext context, in RoundedBox middle)
    {
        using var path = middle.ToPath();
        using var measure = new SKPathMeasure(path);
        var gap = Gap(MathF.Floor(measure.Length), isClosed: true);
        var near = NearClip(middle, context.Surface.ClipBounds, Mark + gap);
        if (!context.Budget.AllowsMarks((near.Rect.Width + near.Rect.Height) / (Mark + gap)))
            return;
        using var shown = near.ToPath();
        context.Surface.Stroke(shown, Color, new(Width, HasRoundDots ? [0, Mark + gap] : [Mark, gap], HasRoundDots));
    }

    /// <summary>
    /// Takes whole periods off a box's height outside the clip, which leaves the marks in view where they were.
    /// </summary>
    private RoundedBox NearClip(in RoundedBox box, SKRect clip, float period)
    {
        var margin = Width + Math.Max(box.TopLeft.Y + box.BottomLeft.Y, box.TopRight.Y + box.BottomRight.Y);
        var top = box.Rect.Top + Whole(Math.Min(clip.Top, box.Rect.Bottom) - margin - box.Rect.Top);
        var bottom = box.Rect.Bottom - Whole(box.Rect.Bottom - Math.Max(clip.Bottom, box.Rect.Top) - margin);
        return box with { Rect = box.Rect with { Top = top, Bottom = bottom } };

        float Whole(float length) => MathF.Floor(Math.Max(0, length) / period) * period;
    }

    private void PaintMark(PaintContext context, SKRect mark)
    {
        if (HasRoundDots)
            context.Surface.FillOval(mark, Color);
        else
            context.Surface.Fill(mark, Color);
    }

    /// <summary>Only the marks in view, so that a border down a whole book costs no more than a short one.</summary>
    private IEnumerable<(float Start, float End)> Marks(float from, float to, (float From, float To) visible)
    {
        if (to - from <= 2 * Mark)
        {
            yield return (from, to);
            yield break;
        }

        if (IsDotted && !HasRoundDots && Width % 1 == 0 && EndDots((int)(to - from)) is var (firstDot, shift, lastDot))
        {
            yield return (from, from + firstDot);
            from += (2 * Width) + shift;
            if (lastDot > 0)
                yield return (to - lastDot, to);
            to -= lastDot > 0 ? lastDot + 1 : 0;
        }

        double period = Mark + Gap(to - from, isClosed: false);
        var first = from + (Math.Max(0, Math.Floor((visible.From - from) / period)) * period);
        for (var start = first; start < Math.Min(to, visible.To); start += period)
            yield return ((float)start, Math.Min(to, (float)start + Mark));
    }

    /// <summary>
    /// Square dots keep to whole pixels. What is left over goes into the first and last gaps, or into the end dots themselves.
    /// </summary>
    /// <returns>The first dot's length, how far the others move, and the length of a last dot that does not move.</returns>
    private (float First, int Shift, float Last)? EndDots(int length)
    {
        var width = (int)Width;
        var over = (length - width) % (2 * width);
        if (over == 0)
            return null;
        var growth = over == width && width % 2 == 1 ? 1 : 0;
        var shift = over < width || growth > 0 ? 1 : -1;
        return (width + growth, shift, (over - shift) % (2 * width) == 0 ? 0 : width + growth);
    }

    /// <summary>The gap nearest to the ideal one with which a whole number of marks fills the length.</summary>
    private float Gap(float length, bool isClosed)
    {
        if (IsDotted && !HasRoundDots)
            return IdealGap;
        var spare = isClosed ? 0 : 1;
        var marks = Math.Max(1 + spare, MathF.Floor((length + (spare * IdealGap)) / (Mark + IdealGap)));
        var wider = (length - (marks * Mark)) / (marks - spare);
        var narrower = (length - ((marks + 1) * Mark)) / (marks + 1 - spare);
        return Math.Max(0, narrower <= 0 || Math.Abs(wider - IdealGap) < Math.Abs(narrower - IdealGap) ? wider : narrower);
    }
}
