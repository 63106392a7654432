namespace Galley.Engine.Elements;

/// <summary>The properties that MathML Core adds to CSS (section 4).</summary>
internal static class MathProperties
{
    private const int MaxDepth = 1000;

    private static readonly StylePart<MathStyle> Part =
        StyleParts.Box.Part(box => box.Math, (box, math) => box with { Math = math }).Inherited;

    private static readonly Longhand<int> Depth = StyleParts.Element.Inherited.Combined(
        "math-depth", Grammar.Of(ReadDepth, CssValues.Integer), style => style.State.MathDepth);

    public static Property[] All =>
    [
        Depth,
        Part.Keyword("math-style", "normal | compact", math => math.IsCompact, (math, value) => math with { IsCompact = value }),
        Part.Keyword("math-shift", "normal | compact", math => math.IsCramped, (math, value) => math with { IsCramped = value }),
    ];

    /// <summary>Comes after all that changes the text's style.</summary>
    public static ComputedStyle Apply(ComputedStyle style, DeclaredValues values)
    {
        var isItalic = style.TextTransform == TextTransform.MathAuto;
        if (isItalic != style.Text.Font.IsMathItalic)
            style = style with { Text = style.Text with { Font = style.Text.Font with { IsMathItalic = isItalic } } };
        if (values.Get(Depth) is { } depth)
            style = style with { State = style.State with { MathDepth = depth } };
        return values.Role == StyleRole.Math
            ? style with { Box = style.Box with { Math = style.Box.Math with { Text = style.Text } } }
            : style;
    }

    /// <summary>What <c>font-size: math</c> multiplies the parent's size by (4.5).</summary>
    public static float FontScale(DeclaredValues values)
    {
        var parent = values.Context.Parent;
        var outer = parent.State.MathDepth;
        var inner = values.Get(Depth, outer);
        if (inner == outer)
            return 1;
        var units = values.Context.Measure(parent.Text.Font);
        return (float)Math.Min(Size(inner) / Size(outer), float.MaxValue);

        // The font says how small the first two levels are. Each other level is the usual step from its neighbour.
        double Size(int depth) => depth switch
        {
            <= 0 => Math.Pow(FontUnits.UsualScriptScale, depth),
            1 => units.ScriptScale,
            _ => units.ScriptScriptScale * Math.Pow(FontUnits.UsualScriptScale, depth - 2),
        };
    }

    private static int? ReadDepth(ValueReader reader)
    {
        if (reader.Accept("auto-add"))
            return Added(reader.Context.Parent.Box.Math.IsCompact ? 1 : 0);
        if (reader.Current is not { Kind: CssTokenKind.Function, Text: "add" })
            return reader.ReadInteger() is { } depth ? Math.Clamp(depth, -MaxDepth, MaxDepth) : null;
        var argument = reader.Enter();
        return argument.ReadInteger() is { } step && argument.IsAtEnd ? Added(step) : null;

        int Added(long step) => (int)Math.Clamp(reader.Context.Parent.State.MathDepth + step, -MaxDepth, MaxDepth);
    }
}
