using SkiaSharp;

namespace Galley.Engine.Elements;

/// <summary>Lines under, over and through text.</summary>
internal static class DecorationProperties
{
    private static readonly Longhand<ValueList<DecorationLine>> _lines = new("text-decoration-line", ReadLines);
    private static readonly Longhand<DecorationStyle> _style = new("text-decoration-style", ReadStyle);
    private static readonly Longhand<SKColor> _color = new("text-decoration-color", ColorValues.ReadColor);
    private static readonly Longhand<Optional<float>> _thickness = new("text-decoration-thickness", ReadDistance);
    private static readonly Longhand<Optional<float>> _offset = new("text-underline-offset", ReadDistance, rootValue: "auto");

    public static Property[] All =>
        [_lines, _style, _color, _thickness, _offset, Shorthand.AnyOrder("text-decoration", _lines, _style, _color, _thickness)];

    /// <summary>Comes after the box: decorations are not inherited, but reach into every descendant that is in the flow.</summary>
    public static ComputedStyle Apply(ComputedStyle style, DeclaredValues values)
    {
        if (values.Get(_offset) is { } offset)
            style = style with { State = style.State with { UnderlineOffset = offset.Value } };
        var standsApart = style.Box.IsOutOfFlow || style.Box.Display is Display.InlineBlock or Display.InlineFlex or Display.InlineTable;
        var decorations = standsApart ? default : style.Text.Decorations;
        var own = new TextDecoration(DecorationLine.Under)
        {
            Style = values.Get(_style) ?? DecorationStyle.Solid,
            Color = values.Get(_color) ?? style.Text.Color,
            Thickness = values.Get(_thickness)?.Value,
            Offset = style.State.UnderlineOffset,
        };
        if (values.Get(_lines) is { Count: > 0 } lines)
        {
            // A line that repeats an ancestor's takes its place, so that deep nesting does not make the list grow.
            var added = lines.Select(line => own with { Line = line }).ToArray();
            decorations = [.. decorations.Except(added), .. added];
        }
        return decorations == style.Text.Decorations ? style : style with { Text = style.Text with { Decorations = decorations } };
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
