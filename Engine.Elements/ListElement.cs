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
        (items.Step, items.EndsWithElement) = (step, true);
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
