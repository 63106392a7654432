namespace Galley.Engine.Elements;

/// <summary>A group of controls. Its first legend stands on its border, wherever among its children that is.</summary>
internal sealed class FieldsetElement(ElementContext context) : HtmlElement(context)
{
    protected override void AppendContent(ParagraphBuilder builder)
    {
        if (StackGuard.IsLow)
        {
            StackGuard.Continue(AppendContent, builder);
            return;
        }

        var legend = Children.OfType<LegendElement>().FirstOrDefault() is { IsRendered: true } first ? first : null;
        legend?.AppendTo(builder);
        foreach (var child in Children.Where(child => child != legend))
            child.AppendTo(builder);
    }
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
