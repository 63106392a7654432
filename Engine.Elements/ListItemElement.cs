namespace Galley.Engine.Elements;

/// <summary>An item of a list. Its <c>value</c> sets its number, and those after it go on from there.</summary>
internal sealed class ListItemElement(ElementContext context) : HtmlElement(context)
{
    private int _number;

    protected override BlockMeaning Meaning => new(BlockRole.ListItem) { Number = _number };

    internal override void Count(Counters counters)
    {
        base.Count(counters);
        var items = counters.Get(Counters.ListItem, Depth);
        _number = items.Value = AttributeValues.Integer(GetAttribute("value")) ?? items.Value;
    }

    protected override void AddHints(StyleHints hints)
    {
        base.AddHints(hints);
        hints.Add("list-style-type", ListElement.StyleOfType(GetAttribute("type")));
    }
}
