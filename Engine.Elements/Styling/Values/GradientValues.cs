using static Galley.Engine.Elements.CssValues;

namespace Galley.Engine.Elements;

/// <summary>Reads and writes linear and radial gradients. It reads the older <c>-webkit-</c> forms too.</summary>
internal static class GradientValues
{
    private const float Downwards = 180;

    private static readonly Grammar<RadialExtent> Extents =
        Grammar.Keywords<RadialExtent>("farthest-corner cover | farthest-side | closest-corner | closest-side contain");

    public static Gradient? Read(string name, ValueReader arguments)
    {
        var repeats = name.Contains("repeating-", StringComparison.Ordinal);
        Gradient? shape = name.Replace("repeating-", "", StringComparison.Ordinal) switch
        {
            "linear-gradient" => ReadDirection(arguments),
            "-webkit-linear-gradient" => ReadLegacyDirection(arguments),
            "radial-gradient" => ReadShape(arguments),
            "-webkit-radial-gradient" => ReadLegacyShape(arguments),
            _ => null,
        };
        SkipColorSpace(arguments);
        if (shape is null || (arguments.Position > 0 && !arguments.Accept(',')) || ReadStops(arguments) is not { } stops)
            return null;
        return shape with { Stops = stops, Repeats = repeats };
    }

    public static string Write(Gradient gradient)
    {
        var start = gradient is RadialGradient radial
            ? $"radial-gradient({WriteShape(radial)} at {Measure(radial.CenterX)} {Measure(radial.CenterY)}"
            : $"linear-gradient({WriteDirection((LinearGradient)gradient)}";
        var stops = gradient.Stops.Select(stop => Words(Color(stop.Color), stop.Position.IsAuto ? null : Measure(stop.Position)));
        return $"{(gradient.Repeats ? "repeating-" : "")}{start},{string.Join(',', stops)})";
    }

    private static string WriteDirection(LinearGradient gradient) => gradient.AimsAtCorner
        ? $"to {(gradient.Angle is > 90 and < 270 ? "bottom" : "top")} {(gradient.Angle < 180 ? "right" : "left")}"
        : Number(gradient.Angle) + "deg";

    private static string WriteShape(RadialGradient gradient) => gradient switch
    {
        { IsCircle: true, Radii: { } radii } => $"circle {radii.X}",
        { Radii: { } radii } => $"ellipse {radii.X} {radii.Y}",
        _ => $"{(gradient.IsCircle ? "circle" : "ellipse")} {Extents.Write(gradient.Extent)}",
    };

    private static LinearGradient? ReadDirection(ValueReader reader)
    {
        SkipColorSpace(reader);
        return reader.Accept("to") ? ReadSide(reader, 0) : new(reader.ReadAngle() ?? Downwards, [], false);
    }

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

    /// <summary>Gradients are always drawn in sRGB.</summary>
    private static void SkipColorSpace(ValueReader reader)
    {
        if (reader.Accept("in") && reader.Keyword() is not null && reader.Current.Kind == CssTokenKind.Name
            && reader.Current.Text is "shorter" or "longer" or "increasing" or "decreasing")
        {
            reader.Position += 2;
        }
    }

    private static ValueList<GradientStop>? ReadStops(ValueReader reader)
    {
        List<GradientStop> stops = [];
        Length? hint = null;
        do
        {
            if (reader.ReadColor() is not { } color)
            {
                if (stops.Count == 0 || hint is not null || (hint = reader.ReadLength()) is null)
                    return null;
                continue;
            }
            if (hint is { } middle)
                stops.Add(new(ColorFunctions.Halfway(stops[^1].Color, color), middle));
            hint = null;
            stops.Add(new(color, reader.ReadLength() ?? Length.Auto));
            if (reader.ReadLength() is { } end)
                stops.Add(new(color, end));
        }
        while (reader.Accept(','));
        if (stops.Count == 1)
            stops.Add(stops[0]);
        return reader.IsAtEnd && hint is null ? new ValueList<GradientStop>([.. stops]) : null;
    }
}
