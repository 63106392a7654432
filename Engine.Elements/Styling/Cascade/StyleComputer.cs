namespace Galley.Engine.Elements;

/// <summary>Builds a style from the declarations that won, in the order in which properties depend on each other.</summary>
internal static class StyleComputer
{
    public static ComputedStyle Compute(DeclaredValues values, string? language)
    {
        var parent = values.Context.Parent;
        var style = Inherit(parent, values.Flow, language);

        // Lengths depend on the font, and colours on the text's.
        style = FontProperties.Apply(style, values);
        values.ComputeRegistered();
        style = ColorSchemeProperties.Apply(style, values);
        style = TextProperties.Apply(style, values);
        style = SvgProperties.Apply(style, values);
        style = values.StoreIn(style);

        // The topics whose properties make one value together, or change each other's.
        style = FontVariantProperties.Apply(style, values);
        style = WrappingProperties.Apply(style, values);
        style = BorderProperties.Apply(style, values);
        style = AlignmentProperties.Apply(style, values);
        style = DisplayProperties.Apply(style, values);
        style = ColumnProperties.Apply(style, values);
        style = QuirkyMargins.Apply(style, values);
        style = ParagraphProperties.Apply(style, values);
        style = InlineLayoutProperties.Apply(style, values);
        style = DecorationProperties.Apply(style, values);
        style = ContentProperties.Apply(style, values);
        style = FormProperties.Apply(style, values);
        style = MathProperties.Apply(style, values);

        // What is not shown needs no pictures, and no reports of what it would have lacked.
        var isShown = style.Box.Display != Display.None;
        if (isShown)
        {
            style = ListProperties.Apply(style, values);
            style = BackgroundProperties.Apply(style, values);
            style = BorderImageProperties.Apply(style, values);
            style = MaskProperties.Apply(style, values);
        }

        var state = style.State with { Variables = values.Variables, OwnValues = isShown ? values.ComputeOwnValues() : default };
        return Sharing.ReuseParts(style with { State = state }, parent);
    }

    private static ComputedStyle Inherit(ComputedStyle parent, FlowDirection flow, string? language)
    {
        var style = parent with
        {
            Box = flow == default
                ? BoxStyle.Inline
                : BoxStyle.Inline with { WritingMode = flow.Mode, IsRightToLeft = flow.IsRightToLeft },
            Text = language is null ? parent.Text : parent.Text with { Language = language == "" ? null : language },
        };
        foreach (var longhand in PropertyTable.Restored)
            style = longhand.Store(style, longhand.Getter!(longhand.IsInherited ? parent : ComputedStyle.Blank));
        return style;
    }
}
