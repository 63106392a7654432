namespace Galley.Engine.Elements;

/// <summary>A list, which counts its items from one.</summary>
internal class ListElement(ElementContext context) : HtmlElement(context)
{
    protected override BlockMeaning Meaning => new(BlockRole.UnorderedList);

    /// <summary>The number of the first item, and what each further one adds.</summary>
    protected virtual (int Start, int Step) Numbering => (1, 1);

    /// <summary>The <c>list-style-type</c> for a <c>type</c> attribute, in which the case of a letter matters.</summary>
    public static string? StyleOfType(string? type) => type switch
    {
        "1" => "decimal",
        "a" => "lower-alpha",
        "A" => "upper-alpha",
        "i" => "lower-roman",
        "I" => "upper-roman",
        _ => AttributeValues.Keyword(type) is var shape and ("disc" or "circle" or "square" or "none") ? shape : null,
    };

    internal override void Count(Counters counters)
    {
        base.Count(counters);

        // The default sheet resets the counter to zero; any other value is an author's, and wins over the attributes.
        var (start, step) = Numbering;
        var authored = Style.CounterReset.LastOrDefault(change => change.Name == Counters.ListItem).Value;
        var items = counters.Reset(Counters.ListItem, authored == 0 ? start : authored, Depth);
        items.Add(authored == 0 ? -step : 0);
        items.Step = step;
        items.EndsWithElement = true;
    }

    internal override void Surround(ParagraphBuilder builder, HtmlElement child)
    {
        Count(builder.Counters);
        foreach (var earlier in EnumerateChildren().TakeWhile(sibling => sibling.Dom != child.Dom).OfType<ListItemElement>())
            earlier.Count(builder.Counters);
    }

    protected override void AddHints(StyleHints hints)
    {
        base.AddHints(hints);
        hints.Add("list-style-type", StyleOfType(GetAttribute("type")));
    }
}

/// <summary>A numbered list, which may start anywhere and count down.</summary>
internal sealed class OrderedListElement(ElementContext context) : ListElement(context)
{
    protected override BlockMeaning Meaning => new(BlockRole.OrderedList);

    protected override (int Start, int Step) Numbering => HasAttribute("reversed") ? (Start ?? ItemCount, -1) : (Start ?? 1, 1);

    private int? Start => AttributeValues.Integer(GetAttribute("start"));

    private int ItemCount => EnumerateChildren().Count(child => child is ListItemElement { Style.Box.Display: Display.ListItem });
}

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
