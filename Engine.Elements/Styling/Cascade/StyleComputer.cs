namespace Galley.Engine.Elements;

/// <summary>
/// Builds a style from the declarations that won, topic by topic, in the order in which topics depend on each other.
/// </summary>
internal static class StyleComputer
{
    public static ComputedStyle Compute(DeclaredValues values, string? language)
    {
        var parent = values.Context.Parent;
        var style = language is null
            ? parent
            : parent with { Text = parent.Text with { Language = language == "" ? null : language } };
        style = FontProperties.Apply(style, values);
        style = FontVariantProperties.Apply(style, values);
        style = TextProperties.Apply(style, values);
        style = WrappingProperties.Apply(style, values);
        style = DisplayProperties.Apply(style with { Box = BoxProperties.Compute(style, values) }, values);
        style = ParagraphProperties.Apply(style, values);
        style = DecorationProperties.Apply(style, values);
        style = ContentProperties.Apply(style, values);

        // What is not shown needs no pictures, and no reports of what it would have lacked.
        var isShown = style.Box.Display != Display.None;
        if (isShown)
        {
            style = ListProperties.Apply(style, values);
            style = style with { Box = style.Box with { Background = BackgroundProperties.Compute(values) } };
        }
        var state = style.State with { Variables = values.Variables, OwnValues = isShown ? values.ComputeOwnValues() : default };
        return Sharing.ReuseParts(style with { State = state }, parent);
    }
}
