namespace Galley.Engine.Elements;

/// <summary>A numbered list, which may start anywhere and count down.</summary>
internal sealed class OrderedListElement(ElementContext context) : ListElement(context)
{
    protected override BlockMeaning Meaning => new(BlockRole.OrderedList);

    protected override (int Start, int Step) Numbering => (AttributeValues.Integer(GetAttribute("start")), HasAttribute("reversed")) switch
    {
        (var start, false) => (start ?? 1, 1),
        (var start, true) => (start ?? EnumerateChildren().Count(child => child is ListItemElement { Style.Box.Display: Display.ListItem }), -1),
    };
}
