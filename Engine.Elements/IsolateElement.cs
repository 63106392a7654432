namespace Galley.Engine.Elements;

/// <summary>The <c>bdi</c> element: text whose direction is its own, and by default that of its first letter.</summary>
internal sealed class IsolateElement(ElementContext context) : HtmlElement(context)
{
    internal override bool HasOwnDirection => true;

    private protected override bool TakesDirectionFromText =>
        AttributeValues.Keyword(GetAttribute("dir")) is not ("ltr" or "rtl");
}
