using SkiaSharp;
using static Galley.Engine.Elements.CssValues;

namespace Galley.Engine.Elements;

/// <summary>Reads and writes gradients. It reads the older <c>-webkit-</c> forms too.</summary>
internal static class GradientValues
{
    private const float Downwards = 180;

    private static readonly Grammar<RadialExtent> Extents =
        Grammar.Keywords<RadialExtent>("farthest-corner cover | farthest-side | closest-corner | closest-side contain");

    public static Gradient? Read(string name, ValueReader arguments)
    {
        if (name == "-webkit-gradient")
            return ReadWebKitGradient(arguments);
        if (name == "image")
            return arguments.ReadColor() is { } color && arguments.IsAtEnd ? Plain(color) : null;
        var interpolation = ColorInterpolation.Read(arguments);
        Gradient? shape = name.Replace("repeating-", "", StringComparison.Ordinal) switch
        {
            "linear-gradient" => ReadDirection(arguments),
            "-webkit-linear-gradient" => ReadLegacyDirection(arguments),
            "radial-gradient" => ReadShape(arguments),
            "-webkit-radial-gradient" => ReadLegacyShape(arguments),
            "conic-gradient" => ReadConic(arguments),
            _ => null,
        };
        interpolation ??= ColorInterpolation.Read(arguments);
        if (shape is null || (arguments.Position > 0 && !arguments.Accept(',')))
            return null;

        interpolation ??= new(HasModernColor(arguments) ? ColorSpace.Oklab : ColorSpace.Srgb);
        if (ReadStops(arguments, shape is ConicGradient ? ReadTurn : NumericValues.ReadLength) is not { } stops)
            return null;
        return shape with
        {
            Stops = stops,
            Repeats = name.Contains("repeating-", StringComparison.Ordinal),
            Interpolation = interpolation is { Space: not ColorSpace.Srgb } method ? new Mixer(method) : null,
        };
    }

    public static string Write(Gradient gradient)
    {
        var start = gradient switch
        {
            RadialGradient radial =>
                $"radial-gradient({WriteShape(radial)} at {Measure(radial.CenterX)} {Measure(radial.CenterY)}",
            ConicGradient conic => $"conic-gradient(from {Number(conic.Angle)}deg at {Grammar.Position.Write(conic.Center)}",
            _ => $"linear-gradient({WriteDirection((LinearGradient)gradient)}",
        };
        var space = (gradient.Interpolation as Mixer)?.Method.ToString();
        return $"{(gradient.Repeats ? "repeating-" : "")}{Words(start, space)},{List(gradient.Stops, WriteStop, "")})";
    }

    private static LinearGradient Plain(SKColor color) =>
        new(Downwards, [new(color, Length.Auto), new(color, Length.Auto)], false);

    private static string WriteStop(GradientStop stop) =>
        (stop.Hint is { } hint ? $"{Measure(hint)}," : "")
            + Words(Color(stop.Color), stop.Position.IsAuto ? null : Measure(stop.Position));

    private static string WriteDirection(LinearGradient gradient) => gradient.AimsAtCorner
        ? $"to {(gradient.Angle is > 90 and < 270 ? "bottom" : "top")} {(gradient.Angle < 180 ? "right" : "left")}"
        : Number(gradient.Angle) + "deg";

    private static string WriteShape(RadialGradient gradient) => gradient switch
    {
        { IsCircle: true, Radii: { } radii } => $"circle {radii.X}",
        { Radii: { } radii } => $"ellipse {radii.X} {radii.Y}",
        _ => $"{(gradient.IsCircle ? "circle" : "ellipse")} {Extents.Write(gradient.Extent)}",
    };

    private static LinearGradient? ReadDirection(ValueReader reader) =>
        reader.Accept("to") ? ReadSide(reader, 0) : new(reader.ReadAngle() ?? Downwards, [], false);

    /// <summary>The old form names the side that it starts from, and turns the other way from the right.</summary>
    private static LinearGradient ReadLegacyDirection(ValueReader reader) =>
        ReadSide(reader, 180) ?? new((90 - reader.ReadAngle()) ?? Downwards, [], false);

    private static LinearGradient? ReadSide(ValueReader reader, float turn)
    {
        var y = Step(reader, "bottom", "top");
        var x = Step(reader, "left", "right");
        y = y == 0 ? Step(reader, "bottom", "top") : y;
        if (x == 0 && y == 0)
            return null;
        var angle = MathF.Round(float.RadiansToDegrees(MathF.Atan2(x, y)));
        return new((angle + turn + 360) % 360, [], false) { AimsAtCorner = x != 0 && y != 0 };
    }

    private static int Step(ValueReader reader, string back, string forth) =>
        reader.Accept(back) ? -1 : reader.Accept(forth) ? 1 : 0;

    private static RadialGradient? ReadShape(ValueReader reader)
    {
        var shape = ReadSize(reader);
        if (!reader.Accept("at"))
            return shape;
        return reader.ReadPosition() is var (x, y) ? shape with { CenterX = x, CenterY = y } : null;
    }

    private static RadialGradient ReadLegacyShape(ValueReader reader)
    {
        var (x, y) = reader.ReadPosition() ?? (PositionValues.Center, PositionValues.Center);
        var afterCenter = reader.Position;
        var sizeStart = reader.Accept(',') ? reader.Position : afterCenter;
        var shape = ReadSize(reader);
        if (reader.Position == sizeStart)
            reader.Position = afterCenter;
        return shape with { CenterX = x, CenterY = y };
    }

    private static RadialGradient ReadSize(ValueReader reader)
    {
        var isCircle = reader.Try(ReadIsCircle);
        var extent = Extents.Read(reader);
        var x = extent is null ? reader.ReadSize() : null;
        var y = x is null ? null : reader.ReadSize();
        return new([], false)
        {
            IsCircle = isCircle ?? reader.Try(ReadIsCircle) ?? (x is not null && y is null),
            Extent = extent ?? RadialExtent.FarthestCorner,
            Radii = x is { } radius ? (radius, y ?? radius) : null,
        };
    }

    private static bool? ReadIsCircle(ValueReader reader) => reader.Choose("ellipse", "circle");

    private static ConicGradient? ReadConic(ValueReader reader)
    {
        var angle = reader.Accept("from") ? reader.ReadAngle() : 0;
        var center = reader.Accept("at") ? reader.ReadPosition() : (PositionValues.Center, PositionValues.Center);
        return angle is null || center is null ? null : new(angle.Value, center.Value, [], false);
    }

    /// <summary>An angle or a percentage, as a percentage of a turn.</summary>
    private static Length? ReadTurn(ValueReader reader) =>
        ((reader.ReadAngle() / 3.6f) ?? reader.ReadPercentage()) is { } percent ? Length.FromPercent(percent) : null;

    /// <summary>Whether a stop has a colour that is not one of the legacy sRGB forms (CSS Color 4, section 12.1).</summary>
    private static bool HasModernColor(ValueReader reader)
    {
        var start = reader.Position;
        var isFound = reader.TakeRest().Any(token => token.Kind == CssTokenKind.Function
            && token.Text is "lab" or "lch" or "oklab" or "oklch" or "color" or "color-mix");
        reader.Position = start;
        return isFound;
    }

    private static ValueList<GradientStop>? ReadStops(ValueReader reader, Func<ValueReader, Length?> readPosition)
    {
        List<GradientStop> stops = [];
        Length? hint = null;
        do
        {
            if (reader.ReadColor() is not { } color)
            {
                if (stops.Count == 0 || hint is not null || (hint = readPosition(reader)) is null)
                    return null;
                continue;
            }

            stops.Add(new(color, readPosition(reader) ?? Length.Auto) { Hint = hint });
            hint = null;
            if (readPosition(reader) is { } end)
                stops.Add(new(color, end));
        }
        while (reader.Accept(','));

        if (stops.Count == 1)
            stops.Add(stops[0]);
        return reader.IsAtEnd && hint is null ? new ValueList<GradientStop>([.. stops]) : null;
    }

    /// <summary>The oldest form, where it runs from one side or corner to the opposite one, as it nearly always does.</summary>
    private static LinearGradient? ReadWebKitGradient(ValueReader reader)
    {
        if (!reader.Accept("linear") || ReadPoint() is not { } start || ReadPoint() is not { } end)
            return null;
        List<GradientStop> stops = [];
        while (reader.Accept(','))
        {
            if (ReadWebKitStop(reader.Current.Text, reader.Enter()) is not { } stop)
                return null;
            stops.Add(stop);
        }

        var step = end - start;
        var spansBox = !step.IsEmpty && Math.Abs(step.X) is 0 or 1 && Math.Abs(step.Y) is 0 or 1;
        if (stops.Count == 0 || !reader.IsAtEnd || !spansBox)
            return null;
        var angle = (MathF.Round(float.RadiansToDegrees(MathF.Atan2(step.X, -step.Y))) + 360) % 360;
        return new(angle, [.. stops.OrderBy(stop => stop.Position.Percent)], false) { AimsAtCorner = step.X != 0 && step.Y != 0 };

        SKPoint? ReadPoint() => reader.Accept(',') && reader.ReadPosition() is var (x, y)
            ? new(x.Resolve(1), y.Resolve(1))
            : null;
    }

    private static GradientStop? ReadWebKitStop(string name, ValueReader arguments)
    {
        var place = name switch
        {
            "from" => 0,
            "to" => 1,
            "color-stop" when arguments.ReadNumberOrPercentage(1) is { } given && arguments.Accept(',') => given,
            _ => (float?)null,
        };
        return place is not null && arguments.ReadColor() is { } color ? new(color, Length.FromPercent(100 * place.Value)) : null;
    }

    private sealed record Mixer(ColorInterpolation Method) : ColorMixer
    {
        public override SKColor Mix(SKColor first, SKColor second, float share) => Method.Mix(first, second, share);
    }
}
