using System.Numerics;
using SkiaSharp;

namespace Galley.Engine.Layout;

/// <summary>Paints a linear or radial gradient from a table of its colours.</summary>
internal sealed class GradientRows : PixelRows
{
    /// <summary>With so many entries to a pixel, a hard stop stays where it is.</summary>
    private const int EntriesPerPixel = 4;
    private const int MostEntries = 16 * 1024;

    /// <summary>The table is worth making only if each entry saves Skia's work on this many pixels.</summary>
    private const int LeastPixelsPerEntry = 4;

    private readonly uint[] _table;
    private readonly bool _repeats;
    private readonly bool _isRadial;

    /// <summary>From a pixel's centre to a point whose x, or whose distance from the origin, counts entries.</summary>
    private readonly SKMatrix _toEntries;
    private readonly float _firstEntry;

    private GradientRows(Shading shading, SKMatrix fromDevice, int entries)
    {
        _table = Table(shading, entries);
        _repeats = shading.Repeats;
        if (shading is RadialShading radial)
        {
            var scale = entries / (radial.EndRadius - radial.StartRadius);
            _isRadial = true;
            _firstEntry = radial.StartRadius * scale;
            _toEntries = SKMatrix.CreateScaleTranslation(scale, scale, -radial.Center.X * scale, -radial.Center.Y * scale);
        }
        else if (shading is LinearShading(var start, var end, _, _, _))
        {
            var line = new Vector2(end.X - start.X, end.Y - start.Y);
            var step = line * (entries / line.LengthSquared());
            _toEntries = new(step.X, step.Y, -((step.X * start.X) + (step.Y * start.Y)), 0, 0, 0, 0, 0, 1);
        }

        _toEntries = _toEntries.PreConcat(fromDevice).PreConcat(SKMatrix.CreateTranslation(0.5f, 0.5f));
    }

    /// <summary>False, with nothing drawn, where Skia should do it.</summary>
    public static bool TryFill(SKCanvas canvas, SKRect rect, Shading shading)
    {
        var length = shading switch
        {
            LinearShading linear => (linear.End - linear.Start).Length,
            RadialShading radial => radial.EndRadius - radial.StartRadius,
            _ => 0,
        };
        var toDevice = canvas.TotalMatrix.PreConcat(shading.Matrix);
        var entries = MathF.Ceiling(
            EntriesPerPixel * length * Math.Max(toDevice.MapVector(1, 0).Length, toDevice.MapVector(0, 1).Length));

        // The choice does not depend on the clip, so that a picture that is drawn in parts has the same pixels.
        var whole = canvas.TotalMatrix.MapRect(rect);
        if (entries is not (>= EntriesPerPixel and <= MostEntries) || whole.Width * whole.Height < entries * LeastPixelsPerEntry
            || !Suit(canvas) || !toDevice.TryInvert(out var fromDevice))
        {
            return false;
        }

        var area = SKRectI.Round(SKRect.Intersect(whole, canvas.DeviceClipBounds));
        if (area is { Width: > 0, Height: > 0 })
            new GradientRows(shading, fromDevice, (int)entries)
                .Draw(canvas, area, shading.Colors.All(color => color.Alpha == 255));
        return true;
    }

    protected override void Fill(Span<uint> row, int left, int y)
    {
        var start = _toEntries.MapPoint(0, y);
        var step = new SKPoint(_toEntries.ScaleX, _toEntries.SkewY);
        var length = step.IsEmpty ? 1 : row.Length;
        var period = new Vector<float>(_table.Length - 2);
        for (var at = 0; at < length; at += Vector<float>.Count)
        {
            var x = Vector<float>.Indices + new Vector<float>(left + at);
            var place = (x * step.X) + new Vector<float>(start.X);
            if (_isRadial)
            {
                var other = (x * step.Y) + new Vector<float>(start.Y);
                place = Vector.SquareRoot((place * place) + (other * other)) - new Vector<float>(_firstEntry);
            }

            if (_repeats)
                place -= Vector.Floor(place / period) * period;
            LookUp(row, at, place + Vector<float>.One, _table);
        }

        row[length..].Fill(row[0]);
    }

    /// <summary>The colour in the middle of each step, between one entry for all that is before and one for all after.</summary>
    private static uint[] Table(Shading shading, int entries)
    {
        var (colors, offsets, _) = shading;
        var table = new uint[entries + 2];
        var next = 0;
        for (var entry = 0; entry < table.Length; entry++)
        {
            var offset = (entry - 0.5f) / entries;
            while (next < offsets.Length && offsets[next] <= offset)
                next++;
            var before = Math.Max(next - 1, 0);
            var after = Math.Min(next, offsets.Length - 1);
            var share = before == after ? 0 : (offset - offsets[before]) / (offsets[after] - offsets[before]);
            table[entry] = Pack(Vector4.Lerp(Channels(colors[before]), Channels(colors[after]), share));
        }

        return table;
    }
}
