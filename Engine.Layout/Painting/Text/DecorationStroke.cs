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

    /// <param name="decoration">The line.</param>
    /// <param name="side">What <see cref="SideOfUnderline"/> gives for its text.</param>
    /// <param name="font">The font that places it.</param>
    /// <param name="text">The piece of text.</param>
    /// <param name="baseline">That font's baseline.</param>
    public DecorationStroke(TextDecoration decoration, TextSide side, SizedFont font, SKRect text, float baseline)
    {
        var isFlipped = side == TextSide.Right && decoration.Line != DecorationLine.Through;
        _decoration = !isFlipped
            ? decoration
            : decoration with { Line = decoration.Line == DecorationLine.Under ? DecorationLine.Over : DecorationLine.Under };
        _left = text.Left;
        _right = text.Right;
        _thickness = Math.Max(1, decoration.Thickness is { } given ? MathF.Floor(given + 0.5f) : font.Size / 10);

        float? offset = decoration is { Line: DecorationLine.Under, Offset: { } asked } ? MathF.Floor(asked + 0.5f) : null;
        _top = baseline + (_decoration.Line, side) switch
        {
            (DecorationLine.Under, TextSide.Auto) => offset ?? MathF.Ceiling(_thickness / 2),
            (DecorationLine.Under, TextSide.FromFont) =>
                MathF.Round(font.SkiaFont.Metrics.UnderlinePosition ?? 1) + (offset ?? 0),
            (DecorationLine.Under, _) => MathF.Floor(font.EmBox.Descent) + 1 + (offset ?? 0),
            (DecorationLine.Over, TextSide.Right) =>
                MathF.Floor(-font.EmBox.Ascent) - 1 - MathF.Floor(_thickness) - (offset ?? 0),
            (DecorationLine.Over, _) => -font.Metrics.Ascent - MathF.Floor(_thickness),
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

    /// <summary>
    /// The used <c>text-underline-position</c>. In vertical text the line clears the em box, on its right for Japanese
    /// and Korean.
    /// </summary>
    public static TextSide SideOfUnderline(TextStyle style, WritingMode mode)
    {
        var asked = style.UnderlinePosition;
        if (mode is not (WritingMode.VerticalRl or WritingMode.VerticalLr) || style.Orientation == TextOrientation.Sideways)
            return asked & (TextSide.Under | TextSide.FromFont);
        var prefersRight = style.Language?.Split('-')[0].ToLowerInvariant() is "ja" or "ko";
        return asked.HasFlag(TextSide.Right) || (prefersRight && !asked.HasFlag(TextSide.Left)) ? TextSide.Right : TextSide.Under;
    }

    /// <summary>Paints it, with gaps where it would cross the given glyphs.</summary>
    public void Paint(PaintContext context, SKColor color, PieceGlyphs? skipped)
    {
        using var saved = context.Surface.Save();
        if (skipped is not null)
            LeaveGaps(context, skipped);
        var top = context.Grid.SnapY(_top);
        var height = context.Grid.SnapWidth(_thickness);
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
            var left = glyphs.Origin.X + crossings[index];
            var right = glyphs.Origin.X + crossings[index + 1];
            context.Surface.ClipOut(new(new SKRect(left - gap, top - 1, right + gap, bottom + 1)));
        }
    }

    private void PaintBroken(PaintContext context, SKColor color)
    {
        var width = context.Grid.Round(_thickness);
        var top = context.Grid.SnapY(MathF.Floor(_top + (_thickness / 2)) - MathF.Floor(width / 2));
        new BrokenLine(color, width, _decoration.Style == DecorationStyle.Dotted)
            .PaintHorizontal(context, _left, _right, top + (width / 2));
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
