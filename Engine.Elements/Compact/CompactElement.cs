namespace Galley.Engine.Elements;

/// <summary>Any tag of the compact dialect, with the attributes that all of them take and pass down.</summary>
internal class CompactElement(ElementContext context) : HtmlElement(context)
{
    /// <summary>The attributes that are inherited.</summary>
    private static readonly string[] SharedAttributes = ["font", "size", "color", "align", "direction", "wrap"];

    private CompactState? _state;

    /// <summary>What is in effect inside it.</summary>
    protected CompactState State => _state ?? Inherit();

    /// <summary>The <c>color</c> attribute, unless the tag gives that another meaning.</summary>
    protected virtual string? TextColor => GetAttribute("color");

    /// <summary>Adds the tag's own say to what it inherits.</summary>
    protected virtual CompactState Refine(CompactState inherited)
    {
        var attributes = inherited.Attributes;
        foreach (var name in SharedAttributes)
        {
            if ((name == "color" ? TextColor : GetAttribute(name)) is { } value)
                attributes = attributes.SetItem(name, value);
        }
        return attributes == inherited.Attributes ? inherited : inherited with { Attributes = attributes };
    }

    protected override void AddHints(StyleHints hints)
    {
        _state = null;
        hints.Add("color", TextColor);
        hints.AddLength("font-size", GetAttribute("size"));
        if (GetAttribute("font")?.Trim() is { Length: > 0 } font)
        {
            // Commas part a list of families; a name is otherwise taken whole.
            var families = font.Split(',', StringSplitOptions.TrimEntries).Select(name => name.Trim('"', '\''));
            hints.Add("font-family", string.Join(',', families.Append("sans-serif").Select(CssText.Family)));
        }
    }

    private protected override ComputedStyle Adjust(ComputedStyle style)
    {
        var text = State.Decorate(style.Text);
        return ReferenceEquals(text, style.Text) ? style : style with { Text = text };
    }

    /// <summary>The style for content that is about to be appended, after it has had its say if it starts a paragraph.</summary>
    protected TextStyle EnterParagraph(ParagraphBuilder builder) => State.Paragraph.Enter(builder, State.Attributes, Style.Text);

    /// <summary>Ends the paragraph. A blank one is as high as this element's font.</summary>
    protected void EndParagraph(ParagraphBuilder builder)
    {
        var style = EnterParagraph(builder);
        if (builder.IsAtParagraphStart)
            builder.ParagraphStyle = builder.ParagraphStyle with { Strut = style };
        builder.EndParagraph();
    }

    /// <summary>An app's own classes may stand between compact ones, which inherit past them.</summary>
    private CompactState Inherit()
    {
        var path = new Stack<CompactElement>();
        HtmlElement? ancestor = this;
        for (; ancestor is not (null or CompactElement { _state: not null }); ancestor = ancestor.Parent)
        {
            if (ancestor is CompactElement compact)
                path.Push(compact);
        }

        var state = (ancestor as CompactElement)?._state ?? new();
        foreach (var element in path)
            state = element._state = element.Refine(state);
        return state;
    }
}
