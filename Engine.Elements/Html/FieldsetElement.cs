namespace Galley.Engine.Elements;

/// <summary>A group of controls. Its first legend stands on its border, wherever among its children that is.</summary>
internal sealed class FieldsetElement(ElementContext context) : HtmlElement(context)
{
    private LegendElement? Legend => Children.OfType<LegendElement>().FirstOrDefault() is { IsRendered: true } first ? first : null;

    /// <summary>Whether a box inside it lays out the items, so that the legend is not one of them (HTML, section 15.3.12).</summary>
    private bool HasContentBox => Style.Box.Display.HasItems() && Legend is not null;

    protected override void AppendFragment(ParagraphBuilder builder)
    {
        var box = Style.Box;
        AppendBox(builder, !HasContentBox ? Style : Style with
        {
            Box = box with
            {
                Display = box.IsInlineLevel ? Display.InlineBlock : Display.FlowRoot,
                Alignment = AlignmentStyle.Default with { AlignSelf = box.Alignment.AlignSelf, JustifySelf = box.Alignment.JustifySelf },
            },
        });
    }

    protected override void AppendContent(ParagraphBuilder builder)
    {
        if (StackGuard.IsLow)
        {
            StackGuard.Continue(AppendContent, builder);
            return;
        }

        var legend = Legend;
        legend?.AppendTo(builder);
        if (HasContentBox)
            builder.BeginBox(Style with { Box = ContentBoxOf(Style.Box) });
        foreach (var child in Children.Where(child => child != legend))
            child.AppendTo(builder);
        if (HasContentBox)
            builder.EndBox();
    }

    private static BoxStyle ContentBoxOf(BoxStyle fieldset) => BoxStyle.Block.WrittenAs(fieldset) with
    {
        Display = fieldset.Display is Display.Flex or Display.InlineFlex ? Display.Flex : Display.Grid,
        Flex = fieldset.Flex,
        Grid = fieldset.Grid,
        Alignment = fieldset.Alignment with { AlignSelf = Alignment.Auto, JustifySelf = Alignment.Auto },
    };
}

/// <summary>The caption of a <see cref="FieldsetElement"/>. Its <c>align</c> places it on the border.</summary>
internal sealed class LegendElement(ElementContext context) : HtmlElement(context)
{
    /// <summary>
    /// Whether it is the rendered legend, which one that floats or is positioned is not (HTML, section 15.3.12).
    /// </summary>
    public bool IsRendered => Style.Box is { IsLegend: true, IsOutOfFlow: false };

    protected override void AddHints(StyleHints hints)
    {
        var align = AttributeValues.Keyword(GetAttribute("align"));
        hints.Add("margin-left", align is "center" or "right" ? "auto" : null);
        hints.Add("margin-right", align is "center" or "left" ? "auto" : null);
    }
}
