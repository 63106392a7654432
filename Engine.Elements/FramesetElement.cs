namespace Galley.Engine.Elements;

/// <summary>Pages side by side or one below the other. Each is as tall as its text, since nothing here scrolls.</summary>
internal sealed class FramesetElement(ElementContext context) : HtmlElement(context)
{
    /// <summary>The widths of its columns, if it is one row of several.</summary>
    public string[] Columns => field ??=
        GetAttribute("rows")?.Contains(',') != true && GetAttribute("cols")?.Split(',') is [_, _, ..] widths ? widths : [];

    /// <summary>Whether one of its frames, or of those further in, could not be shown.</summary>
    public bool LacksPage { get; set; }

    /// <summary>Sizes a frame or a frameset by its column (HTML, "Frames and framesets"). A star shares what is left.</summary>
    public static void AddColumnHints(HtmlElement child, StyleHints hints)
    {
        if (child.Parent is not FramesetElement { Columns: [_, ..] columns } parent)
            return;
        var index = parent.DomElement!.Children.Take(columns.Length).ToList().IndexOf(child.DomElement!);
        var width = index < 0 ? "*" : columns[index].Trim();
        hints.Add("flex-grow", width.EndsWith('*') ? $"{AttributeValues.NonNegativeInteger(width) ?? 1}" : null);
        hints.AddLength("flex-basis", width.EndsWith('*') ? "0" : width);
    }

    protected override void AddHints(StyleHints hints)
    {
        hints.Add("display", Columns.Length > 0 ? "flex" : "block");
        hints.Add("column-gap", "8px");
        AddColumnHints(this, hints);
    }

    protected override void AppendFragment(ParagraphBuilder builder)
    {
        base.AppendFragment(builder);
        if (Parent is FramesetElement outer)
            outer.LacksPage |= LacksPage;
        if (!LacksPage)
            return;

        // The parser keeps the fallback as text, though it is markup.
        var options = Options.ToMarkupOptions() with { IsLean = true, StartsInBody = true };
        foreach (var fallback in DomElement!.Children.Where(child => child.LocalName == "noframes"))
        {
            var body = MarkupDocument.ParseHtml(fallback.Text.ToString(), options, Document.CancellationToken).Nodes.Body!;
            builder.BeginBox(Style with { Box = new() { Display = Display.Block } });
            foreach (var node in body.ChildNodes)
                Document.Create(node, this)?.AppendTo(builder);
            builder.EndBox();
        }
    }
}

/// <summary>A <c>frame</c>: the page that it names, with that page's own sheets, or else a link to it.</summary>
internal sealed class FramePageElement(ElementContext context) : HtmlElement(context)
{
    protected override void AddHints(StyleHints hints)
    {
        hints.Add("display", "flow-root");
        FramesetElement.AddColumnHints(this, hints);
    }

    protected override void AppendContent(ParagraphBuilder builder)
    {
        if (GetAttribute("src")?.Trim() is not { Length: > 0 } source || source == "about:blank")
            return;
        var url = Document.Host.Resolve(source);
        if (Document.Host.LoadPage(url) is { } page)
        {
            builder.Append(ElementTree.BuildFrame(page, Document).ToAttributedString());
            return;
        }

        (Parent as FramesetElement)?.LacksPage = true;
        var outer = builder.Link;
        builder.Link = new(url);
        builder.AppendText(GetAttribute("title") ?? source, Style);
        builder.Link = outer;
    }
}
