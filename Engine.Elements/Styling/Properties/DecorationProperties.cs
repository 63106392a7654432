using SkiaSharp;

namespace Galley.Engine.Elements;

/// <summary>Lines under, over and through text.</summary>
internal static class DecorationProperties
{
    private static readonly Longhand<ValueList<DecorationLine>> Lines = new("text-decoration-line", ReadLines);
    private static readonly Longhand<DecorationStyle> Style = new("text-decoration-style", ReadStyle);
    private static readonly Longhand<SKColor> Color = new("text-decoration-color", ColorValues.ReadColor);
    private static readonly Longhand<Optional<float>> Thickness = new("text-decoration-thickness", ReadDistance);
    private static readonly Longhand<Optional<float>> Offset = new("text-underline-offset", ReadDistance, rootValue: "auto");

    public static Property[] All =>
        [Lines, Style, Color, Thickness, Offset, Shorthand.AnyOrder("text-decoration", Lines, Style, Color, Thickness)];

    /// <summary>
    /// Comes after the box: decorations are not inherited, but reach into every descendant that is in the flow.
    /// </summary>
    public static ComputedStyle Apply(ComputedStyle style, DeclaredValues values)
    {
        if (values.Get(Offset) is { } offset)
            style = style with { State = style.State with { UnderlineOffset = offset.Value } };
        var standsApart = style.Box.IsOutOfFlow
            || style.Box.Display is Display.InlineBlock or Display.InlineFlex or Display.InlineTable;
        var decorations = standsApart ? default : style.Text.Decorations;
        var own = new TextDecoration(DecorationLine.Under)
        {
            Style = values.Get(Style) ?? DecorationStyle.Solid,
            Color = values.Get(Color) ?? style.Text.Color,
            Thickness = values.Get(Thickness)?.Value,
            Offset = style.State.UnderlineOffset,
        };
        if (values.Get(Lines) is { Count: > 0 } lines)
        {
            // A line that repeats an ancestor's takes its place, so that deep nesting does not make the list grow.
            var added = lines.Select(line => own with { Line = line }).ToArray();
            decorations = [.. decorations.Except(added), .. added];
        }
        return decorations == style.Text.Decorations
            ? style
            : style with { Text = style.Text with { Decorations = decorations } };
    }

    private static ValueList<DecorationLine>? ReadLines(ValueReader reader)
    {
        if (reader.Accept("none") || reader.Accept("blink"))
            return default(ValueList<DecorationLine>);
        List<DecorationLine> lines = [];
        while (lines.Count < 3 && reader.Try(ReadLine) is { } line)
            lines.Add(line);
        return lines.Count > 0 ? new ValueList<DecorationLine>([.. lines]) : null;
    }

    private static DecorationLine? ReadLine(ValueReader reader) => reader.Keyword() switch
    {
        "underline" => DecorationLine.Under,
        "overline" => DecorationLine.Over,
        "line-through" => DecorationLine.Through,
        _ => null,
    };

    private static DecorationStyle? ReadStyle(ValueReader reader) => reader.Keyword() switch
    {
        "solid" => DecorationStyle.Solid,
        "double" => DecorationStyle.DoubleLine,
        "dotted" => DecorationStyle.Dotted,
        "dashed" => DecorationStyle.Dashed,
        "wavy" => DecorationStyle.Wavy,
        _ => null,
    };

    private static Optional<float>? ReadDistance(ValueReader reader) =>
        reader.Accept("auto") || reader.Accept("from-font") ? new(null)
        : reader.ReadFontRelativePixels() is { } pixels ? new(pixels)
        : null;
}
