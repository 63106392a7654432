using System.Numerics;
using SkiaSharp;

namespace Galley.Engine.Layout;

/// <summary>A gradient's colours at their distances along its line, in the form that Skia takes.</summary>
internal sealed class ColorRamp(List<(float At, SKColor Color)> stops)
{
    /// <summary>Stops that coincide still need a line to lie on.</summary>
    private const float LeastLength = 1 / 64f;

    /// <summary>The pieces that imitate one fade with premultiplied alpha, which SkiaSharp's gradients lack.</summary>
    private const int FadeSteps = 8;

    public float Start => stops[0].At;

    public float End => Math.Max(stops[^1].At, Start + LeastLength);

    public SKColor[] Colors => [.. stops.Select(stop => stop.Color)];

    public float[] Offsets => [.. stops.Select(stop => (stop.At - Start) / (End - Start))];

    public static ColorRamp From(ValueList<GradientStop> stops, float length)
    {
        var places = Place(stops, length);
        List<(float, SKColor)> ramp = [(places[0], stops[0].Color)];
        for (var index = 1; index < stops.Count; index++)
        {
            var (from, to) = (stops[index - 1].Color, stops[index].Color);
            if (from.Alpha == to.Alpha)
            {
                ramp.Add((places[index], to));
                continue;
            }

            for (var step = 0f; step <= FadeSteps; step++)
                ramp.Add((float.Lerp(places[index - 1], places[index], step / FadeSteps), Mix(from, to, step / FadeSteps)));
            ramp.Add((places[index], to));
        }

        return new(ramp);
    }

    /// <summary>The same repeating ramp, moved by whole periods so that it starts at no negative radius.</summary>
    public ColorRamp ShiftedPastZero()
    {
        var shift = MathF.Ceiling(-Start / (End - Start)) * (End - Start);
        return new([.. stops.Select(stop => (Math.Max(0, stop.At + shift), stop.Color))]);
    }

    /// <summary>The part of the ramp that has no negative radius.</summary>
    public ColorRamp CutAtZero()
    {
        var first = stops.FindIndex(stop => stop.At > 0);
        if (first < 0)
            return new([(0, stops[^1].Color)]);
        var (before, after) = (stops[first - 1], stops[first]);
        return new([(0, Mix(before.Color, after.Color, -before.At / (after.At - before.At))), .. stops[first..]]);
    }

    /// <summary>CSS's fix-up: no stop comes before an earlier one, and those without a place are spread evenly.</summary>
    private static float[] Place(ValueList<GradientStop> stops, float length)
    {
        var places = new float[stops.Count];
        places[0] = stops[0].Position.TryResolve(length) ?? 0;
        for (int index = 1, placed = 0; index < places.Length; index++)
        {
            if ((stops[index].Position.TryResolve(length) ?? (index == places.Length - 1 ? length : null)) is not { } place)
                continue;
            places[index] = Math.Max(place, places[placed]);
            for (var between = placed + 1; between < index; between++)
                places[between] = float.Lerp(places[placed], places[index], (float)(between - placed) / (index - placed));
            placed = index;
        }

        return places;
    }

    /// <summary>Each colour counts by its alpha, so that a fade to <c>transparent</c> does not pass through grey.</summary>
    private static SKColor Mix(SKColor from, SKColor to, float amount)
    {
        var alpha = float.Lerp(from.Alpha, to.Alpha, amount);
        var share = alpha > 0 ? to.Alpha * amount / alpha : to.Alpha > 0 ? 1 : 0;
        var mixed = Vector3.Round(Vector3.Lerp(new(from.Red, from.Green, from.Blue), new(to.Red, to.Green, to.Blue), share));
        return new((byte)mixed.X, (byte)mixed.Y, (byte)mixed.Z, (byte)MathF.Round(alpha));
    }
}
