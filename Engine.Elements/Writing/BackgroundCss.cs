using static Galley.Engine.Elements.CssValues;

namespace Galley.Engine.Elements;

/// <summary>The CSS of a background.</summary>
internal static class BackgroundCss
{
    public static (string Name, string Value)[] Of(Background background)
    {
        var color = ("background-color", background.Color.Alpha == 0 ? "transparent" : Color(background.Color));
        if (background.Layers.Count == 0)
            return [color, ("background-clip", Area(background.Clip))];

        return
        [
            color,
            ("background-image", Each(layer => Picture(layer.Image))),
            ("background-position", Each(layer => $"{Measure(layer.X)} {Measure(layer.Y)}")),
            ("background-size", Each(Size)),
            ("background-repeat", Each(layer => $"{Keyword(layer.RepeatX)} {Keyword(layer.RepeatY)}")),
            ("background-origin", Each(layer => Area(layer.Origin))),
            ("background-clip", Each(layer => Area(layer.Clip))),
        ];

        string Each(Func<BackgroundLayer, string> write) => string.Join(',', background.Layers.Select(write));
    }

    private static string Area(BoxArea area) => Keyword(area) + "-box";

    private static string Size(BackgroundLayer layer) =>
        layer.Fit == BackgroundFit.Explicit ? $"{layer.Width} {layer.Height}" : Keyword(layer.Fit);

    private static string Picture(BackgroundImage image) => image switch
    {
        LinearGradient linear => Gradient(linear, "linear", Heading(linear)),
        RadialGradient radial =>
            Gradient(radial, "radial", $"{Shape(radial)} at {Measure(radial.CenterX)} {Measure(radial.CenterY)}"),
        _ => Image(((PictureBackground)image).Source),
    };

    private static string Gradient(Gradient gradient, string kind, string geometry)
    {
        var stops = gradient.Stops.Select(stop => Color(stop.Color) + (stop.Position.IsAuto ? "" : " " + Measure(stop.Position)));
        return $"{(gradient.Repeats ? "repeating-" : "")}{kind}-gradient({geometry},{string.Join(',', stops)})";
    }

    private static string Heading(LinearGradient gradient) => gradient.AimsAtCorner
        ? $"to {(gradient.Angle is > 90 and < 270 ? "bottom" : "top")} {(gradient.Angle < 180 ? "right" : "left")}"
        : Number(gradient.Angle) + "deg";

    private static string Shape(RadialGradient gradient) => (gradient.IsCircle, gradient.Radii) switch
    {
        (true, { } radii) => $"circle {radii.X}",
        (false, { } radii) => $"ellipse {radii.X} {radii.Y}",
        var (isCircle, _) => $"{(isCircle ? "circle" : "ellipse")} {Keyword(gradient.Extent)}",
    };
}
