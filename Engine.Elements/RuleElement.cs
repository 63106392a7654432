namespace Galley.Engine.Elements;

/// <summary>A horizontal rule, which is an empty block with a border.</summary>
internal sealed class RuleElement(ElementContext context) : HtmlElement(context)
{
    protected override BlockMeaning Meaning => new(BlockRole.Rule);

    protected override void AddHints(StyleHints hints)
    {
        var align = AttributeValues.Keyword(GetAttribute("align"));
        hints.Add("margin-left", align == "left" ? "0" : null);
        hints.Add("margin-right", align == "right" ? "0" : null);
        hints.AddLength("width", GetAttribute("width"));

        if ((LegacyColor.ToCss(GetAttribute("color")) ?? (HasAttribute("noshade") ? "gray" : null)) is { } color)
        {
            hints.Add("border-style", "solid");
            hints.Add("border-color", color);
            hints.Add("background-color", color);
        }

        // The size takes in both borders.
        var size = AttributeValues.Integer(GetAttribute("size"));
        if (size <= 1)
            hints.AddPixels("border-bottom-width", 0);
        else
            hints.AddPixels("height", size - 2);
    }
}
