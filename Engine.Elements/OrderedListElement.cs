namespace Galley.Engine.Elements;

/// <summary>A numbered list, which may start anywhere and count down.</summary>
internal sealed class OrderedListElement(ElementContext context) : ListElement(context)
{
    protected override BlockMeaning Meaning => new(BlockRole.OrderedList);

    protected override (int Start, int Step) Numbering => HasAttribute("reversed") ? (Start ?? ItemCount, -1) : (Start ?? 1, 1);

    private int? Start => AttributeValues.Integer(GetAttribute("start"));

    private int ItemCount => EnumerateChildren().Count(child => child is ListItemElement { Style.Box.Display: Display.ListItem });
}
