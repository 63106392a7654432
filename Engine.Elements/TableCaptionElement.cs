namespace Galley.Engine.Elements;

/// <summary>The caption of a table, which <c>align</c> may put below it.</summary>
internal sealed class TableCaptionElement(ElementContext context) : HtmlElement(context)
{
    protected override void AddHints(StyleHints hints) =>
        hints.Add(
            "caption-side", AttributeValues.Keyword(GetAttribute("align")) is var side and ("top" or "bottom") ? side : null);
}
