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

    /// <summary>The pieces that imitate a fade in another colour space, or one that a hint bends.</summary>
    private const int CurveSteps = 24;

    public float Start => stops[0].At;

    public float End => Math.Max(stops[^1].At, Start + LeastLength);

    public SKColor[] Colors => [.. stops.Select(stop => stop.Color)];

    public float[] Offsets => [.. stops.Select(stop => (stop.At - Start) / (End - Start))];

    public static ColorRamp From(Gradient gradient, float length)
    {
        var stops = gradient.Stops;
        var places = Place(stops, length);
        List<(float, SKColor)> ramp = [(places[0], stops[0].Color)];
        for (var index = 1; index < stops.Count; index++)
        {
            var from = (At: places[index - 1], stops[index - 1].Color);
            var to = (At: places[index], stops[index].Color);
            var hint = (stops[index].Hint?.Resolve(length) - from.At) / (to.At - from.At);
            if (to.At > from.At && (to.Color != from.Color || gradient.Interpolation is not null))
                AddFade(ramp, from, to, hint, gradient.Interpolation);
            ramp.Add(to);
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
        var before = stops[first - 1];
        var after = stops[first];
        return new([(0, Mix(before.Color, after.Color, -before.At / (after.At - before.At))), .. stops[first..]]);
    }

    /// <summary>
    /// Adds what a straight sRGB fade between two stops lacks. A hint is a share of the way (CSS Images 4, 3.5.2).
    /// </summary>
    private static void AddFade(
        List<(float, SKColor)> ramp, (float At, SKColor Color) from, (float At, SKColor Color) to, float? hint, ColorMixer? mixer)
    {
        if (hint is <= 0 or >= 1)
        {
            ramp.Add(hint <= 0 ? (from.At, to.Color) : (to.At, from.Color));
            return;
        }

        var steps = hint is not null || mixer is not null ? CurveSteps : from.Color.Alpha != to.Color.Alpha ? FadeSteps : -1;
        var power = hint is { } middle ? MathF.Log(middle) / MathF.Log(0.5f) : 1;
        for (var step = 0f; step <= steps; step++)
        {
            var share = step / steps;
            var color = mixer?.Mix(from.Color, to.Color, share) ?? Mix(from.Color, to.Color, share);

            // An end that cannot be seen must have its neighbour's hue, as Skia's fade does not premultiply.
            if (color.Alpha == 0)
                color = (from.Color.Alpha > 0 ? from.Color : to.Color).WithAlpha(0);
            ramp.Add((float.Lerp(from.At, to.At, MathF.Pow(share, power)), color));
        }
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
