using SkiaSharp;

namespace Galley.Engine.Layout;

/// <summary>One underline, overline or line-through along one piece of text, placed and shaped by Chromium's rules.</summary>
internal readonly struct DecorationStroke
{
    /// <summary>The most room that is left on either side of a descender.</summary>
    private const float WidestInkGap = 13;

    private readonly TextDecoration _decoration;
    private readonly float _thickness;
    private readonly float _left;
    private readonly float _right;
    private readonly float _top;

    public DecorationStroke(TextDecoration decoration, SizedFont font, SKRect text, float baseline)
    {
        _decoration = decoration;
        _left = text.Left;
        _right = text.Right;
        _thickness = Math.Max(1, decoration.Thickness is { } given ? MathF.Floor(given + 0.5f) : font.Size / 10);
        _top = baseline + decoration.Line switch
        {
            DecorationLine.Under => decoration.Offset is { } offset ? MathF.Floor(offset + 0.5f) : MathF.Ceiling(_thickness / 2),
            DecorationLine.Over => -font.Metrics.Ascent - MathF.Floor(_thickness),
            _ => (-font.Metrics.Ascent / 3) - (_thickness / 2),
        };
    }

    /// <summary>From the first line of a double decoration to the second, and from a straight one to a wave.</summary>
    private float Step => _decoration.Line switch
    {
        DecorationLine.Under => _thickness + 1,
        DecorationLine.Over => -_thickness - 1,
        _ => _decoration.Style == DecorationStyle.Wavy ? 0 : MathF.Floor(_thickness + 1),
    };

    private float WaveMiddle => _top + Step + 0.5f;

    /// <summary>How far a wave's control points are from its middle. The curve itself goes less than a third as far.</summary>
    private float WavePull => 0.5f + MathF.Floor((3 * _thickness) + 1);

    private float WaveReach => (0.3f * WavePull) + (_thickness / 2);

    /// <summary>The heights between which it has ink.</summary>
    private (float Top, float Bottom) Band => _decoration.Style switch
    {
        DecorationStyle.Wavy => (WaveMiddle - WaveReach, WaveMiddle + WaveReach),
        DecorationStyle.DoubleLine => (_top + Math.Min(0, Step), _top + Math.Max(0, Step) + _thickness),
        _ => (_top, _top + _thickness),
    };

    /// <summary>Paints it, with gaps where it would cross the given glyphs.</summary>
    public void Paint(PaintContext context, SKColor color, PieceGlyphs? skipped)
    {
        using var saved = context.Surface.Save();
        if (skipped is not null)
            LeaveGaps(context, skipped);
        var (top, height) = (context.Grid.SnapY(_top), context.Grid.SnapWidth(_thickness));
        switch (_decoration.Style)
        {
            case DecorationStyle.Wavy:
                PaintWave(context, color);
                break;
            case DecorationStyle.Dotted or DecorationStyle.Dashed:
                PaintBroken(context, color);
                break;
            default:
                context.Surface.Fill(new SKRect(_left, top, _right, top + height), color);
                if (_decoration.Style == DecorationStyle.DoubleLine)
                    context.Surface.Fill(SKRect.Create(_left, context.Grid.SnapY(_top + Step), _right - _left, height), color);
                break;
        }
    }

    private void LeaveGaps(PaintContext context, PieceGlyphs glyphs)
    {
        // Ink that only grazes the line does not part it.
        var (top, bottom) = Band;
        var crossings = glyphs.Crossings(top + 0.5f, bottom - 0.5f);
        var gap = Math.Min(_thickness, WidestInkGap);
        for (var index = 0; index + 1 < crossings.Length; index += 2)
        {
            var (left, right) = (glyphs.Origin.X + crossings[index], glyphs.Origin.X + crossings[index + 1]);
            context.Surface.ClipOut(new(new SKRect(left - gap, top - 1, right + gap, bottom + 1)));
        }
    }

    private void PaintBroken(PaintContext context, SKColor color)
    {
        var width = context.Grid.Round(_thickness);
        var top = context.Grid.SnapY(MathF.Floor(_top + (_thickness / 2)) - MathF.Floor(width / 2));
        new BrokenLine(color, width, _decoration.Style == DecorationStyle.Dotted)
            .PaintAcross(context, _left, _right, top + (width / 2));
    }

    private void PaintWave(PaintContext context, SKColor color)
    {
        var length = 1 + (2 * MathF.Floor((2 * _thickness) + 1));
        var y = WaveMiddle;
        context.Surface.Clip(new SKRect(_left, Band.Top - 1, _right, Band.Bottom + 1));
        var visible = context.Surface.ClipBounds;
        var start = _left + ((MathF.Floor((visible.Left - _left) / length) - 1) * length);
        using var builder = new SKPathBuilder();
        builder.MoveTo(start, y);
        for (var x = (double)start; x < visible.Right + length; x += length)
            builder.CubicTo((float)x + (length / 2), y + WavePull, (float)x + (length / 2), y - WavePull, (float)x + length, y);
        using var wave = builder.Detach();
        context.Surface.Stroke(wave, color, new(_thickness));
    }
}
