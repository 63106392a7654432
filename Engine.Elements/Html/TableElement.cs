namespace Galley.Engine.Elements;

/// <summary>A table. Some of its old attributes style its rows and cells too.</summary>
internal sealed class TableElement(ElementContext context) : HtmlElement(context)
{
    private static readonly BlockMeaning OfData = new() { Semantics = new(BlockPart.Table) };

    /// <summary>Which lines are drawn between cells, if the table says.</summary>
    public string? Rules => AttributeValues.Keyword(GetAttribute("rules")) is var rules
        and ("none" or "groups" or "rows" or "cols" or "all") ? rules : null;

    /// <summary>A table that only lays things out says so by its role.</summary>
    protected override BlockMeaning Meaning =>
        AttributeValues.Keyword(GetAttribute("role")) is "presentation" or "none" ? default : OfData;

    /// <summary>A <c>border</c> that is no number is one pixel wide.</summary>
    private int? BorderWidth => GetAttribute("border") is { } border ? AttributeValues.NonNegativeInteger(border) ?? 1 : null;

    private string? FrameStyle => AttributeValues.Keyword(GetAttribute("frame")) switch
    {
        "void" => "hidden",
        "above" => "solid hidden hidden",
        "below" => "hidden hidden solid",
        "hsides" => "solid hidden",
        "vsides" => "hidden solid",
        "lhs" => "hidden hidden hidden solid",
        "rhs" => "hidden solid hidden hidden",
        "box" or "border" => "solid",
        _ => null,
    };

    /// <summary>Adds what <c>cellpadding</c>, <c>border</c> and <c>rules</c> ask of each cell.</summary>
    public void AddCellHints(StyleHints hints)
    {
        if (GetAttribute("cellpadding") is { Length: > 0 } padding)
            hints.AddPixels("padding", AttributeValues.NonNegativeInteger(padding) ?? 0);

        var style = Rules switch
        {
            "all" => "solid",
            "rows" => "solid none",
            "cols" => "none solid",
            null when BorderWidth > 0 => HasAttribute("bordercolor") ? "solid" : "inset",
            _ => null,
        };
        if (style is null)
            return;
        hints.Add("border-width", "1px");
        hints.Add("border-style", style);
        hints.Add("border-color", "inherit");
    }

    protected override void AddHints(StyleHints hints)
    {
        hints.AddNonZeroLength("width", GetAttribute("width"));
        hints.AddLength("height", GetAttribute("height"));
        hints.AddPixels("border-spacing", AttributeValues.NonNegativeInteger(GetAttribute("cellspacing")));
        hints.AddBackground(GetAttribute("bgcolor"), GetAttribute("background"));
        hints.AddVerticalAlign(GetAttribute("valign"));

        var align = AttributeValues.Keyword(GetAttribute("align"));
        hints.Add("float", align is "left" or "right" ? align : null);
        hints.Add("margin-inline", align == "center" ? "auto" : null);
        AddBorderHints(hints);
    }

    private void AddBorderHints(StyleHints hints)
    {
        var width = BorderWidth;
        var frame = FrameStyle;
        var hasRules = Rules is not null;
        var plainStyle = HasAttribute("bordercolor") ? "solid" : "outset";
        hints.AddPixels("border-width", width ?? (frame is null ? null : 1));
        hints.Add("border-style", frame ?? (width > 0 ? plainStyle : hasRules ? "hidden" : null));
        hints.AddColor("border-color", GetAttribute("bordercolor"));
        hints.Add("border-collapse", hasRules ? "collapse" : null);
    }
}

/// <summary>The caption of a table, which <c>align</c> may put below it.</summary>
internal sealed class TableCaptionElement(ElementContext context) : HtmlElement(context)
{
    protected override void AddHints(StyleHints hints) =>
        hints.Add(
            "caption-side", AttributeValues.Keyword(GetAttribute("align")) is var side and ("top" or "bottom") ? side : null);
}
