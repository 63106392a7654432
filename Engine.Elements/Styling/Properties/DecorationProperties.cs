using SkiaSharp;
using static Galley.Engine.Elements.StyleParts;

namespace Galley.Engine.Elements;

/// <summary>Lines under, over and through text (CSS Text Decoration, section 2).</summary>
internal static class DecorationProperties
{
    private static readonly Grammar<DecorationLine> Line =
        Grammar.Keywords<DecorationLine>("underline | overline | line-through");

    private static readonly Grammar<float?> Distance = Grammar.Optional("auto", Grammar.FontRelativePixels);

    private static readonly Longhand<ValueList<DecorationLine>> Lines = Text.Combined<ValueList<DecorationLine>>(
        "text-decoration-line",
        ReadLines,
        style => style.OwnDecorations.Count == 0
            ? "none"
            : string.Join(' ', style.OwnDecorations.Select(own => Line.Write(own.Line))));

    private static readonly Longhand<DecorationStyle> Style = Text.Combined("text-decoration-style",
        Grammar.Keywords<DecorationStyle>("solid | double | dotted | dashed | wavy"), style => Own(style).Style);

    private static readonly Longhand<SKColor?> Color =
        Text.Combined("text-decoration-color", Grammar.Optional("currentcolor", Grammar.Color), style => Own(style).Color);

    private static readonly Longhand<float?> Thickness = Text.Combined(
        "text-decoration-thickness",
        new Grammar<float?>(reader => reader.Accept("from-font") ? Grammar.Null : Distance.ReadBoxed(reader), Distance.Write),
        style => Own(style).Thickness);

    public static Property[] All =>
    [
        Lines, Style, Color, Thickness,
        Shorthand.AnyOrder("text-decoration", [Lines, Style, Color, Thickness], Write),
        new StylePart<CascadeState>(StylePlace.Text, style => style.State, (style, state) => style with { State = state })
            .Inherited.Value("text-underline-offset", Distance,
                state => state.UnderlineOffset, (state, value) => state with { UnderlineOffset = value }),
        Text.Inherited.Value("text-underline-position", Grammar.Of(ReadPosition, Write).Or("auto", TextSide.Auto),
            text => text.UnderlinePosition, (text, value) => text with { UnderlinePosition = value }),
        Text.Inherited.Keyword("text-decoration-skip-ink", "auto all | none",
            text => text.DecoratesThroughInk, (text, value) => text with { DecoratesThroughInk = value }),
    ];

    /// <summary>
    /// Comes after the display: decorations are not inherited, but reach into every descendant that is in the flow.
    /// </summary>
    public static ComputedStyle Apply(ComputedStyle style, DeclaredValues values)
    {
        var decorations = style.Box.IsOutOfFlow || style.Box.IsAtomicInline || style.Box.Display == Display.RubyText
            ? default
            : style.Text.Decorations;
        ValueList<TextDecoration> own = default;
        if (values.Get(Lines) is { Count: > 0 } lines)
        {
            var look = new TextDecoration(DecorationLine.Under)
            {
                Style = values.Get(Style, DecorationStyle.Solid),
                Color = values.Get(Color, null) ?? style.Text.Color,
                Thickness = values.Get(Thickness, null),
                Offset = style.State.UnderlineOffset,
            };

            // A line that repeats an ancestor's takes its place, so that deep nesting does not make the list grow.
            own = [.. lines.Select(line => look with { Line = line })];
            decorations = [.. decorations.Except(own), .. own];
        }

        return decorations == style.Text.Decorations && own == style.OwnDecorations
            ? style
            : style with { Text = style.Text with { Decorations = decorations }, OwnDecorations = own };
    }

    private static TextDecoration Own(ComputedStyle style) =>
        style.OwnDecorations is [var first, ..] ? first : TextDecoration.Underline;

    private static string Write(ComputedStyle style) => CssValues.Words(
        Lines.Write(style),
        Own(style).Style == DecorationStyle.Solid ? null : Style.Write(style),
        Own(style).Color is null ? null : Color.Write(style),
        Own(style).Thickness is null ? null : Thickness.Write(style));

    private static TextSide? ReadPosition(ValueReader reader)
    {
        var isRight = reader.Choose("left", "right");
        var isFromFont = reader.Choose("under", "from-font");
        isRight ??= reader.Choose("left", "right");
        var side = (isRight is null ? 0 : isRight.Value ? TextSide.Right : TextSide.Left)
            | (isFromFont is null ? 0 : isFromFont.Value ? TextSide.FromFont : TextSide.Under);
        return side == TextSide.Auto ? null : side;
    }

    private static string Write(TextSide side) => CssValues.Words(
        side.HasFlag(TextSide.Under) ? "under" : side.HasFlag(TextSide.FromFont) ? "from-font" : null,
        side.HasFlag(TextSide.Left) ? "left" : side.HasFlag(TextSide.Right) ? "right" : null);

    private static ValueList<DecorationLine>? ReadLines(ValueReader reader)
    {
        if (reader.Accept("none") || reader.Accept("blink"))
            return default(ValueList<DecorationLine>);

        List<DecorationLine> lines = [];
        while (lines.Count < 3 && Line.Read(reader) is { } line)
            lines.Add(line);
        return lines.Count > 0 ? new ValueList<DecorationLine>([.. lines]) : null;
    }
}
