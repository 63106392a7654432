namespace Galley.Engine.Elements;

// How an element gives its fragment.
public partial class HtmlElement
{
    private bool _wasOffered;

    /// <summary>What its block is in the document, if it has a block.</summary>
    protected virtual BlockMeaning Meaning => default;

    /// <summary>Its fragment alone: its box and all in it, with the link and the number that it has in its document.</summary>
    public AttributedString ToAttributedString()
    {
        var text = BuildFragment();
        while (Document.Resolver.Containers?.Measure(text, Document.CancellationToken) == true)
        {
            ForgetStyles();
            Document.Hotspots?.Clear();
            text = BuildFragment();
        }
        return text;
    }

    private AttributedString BuildFragment()
    {
        Document.Paged = null;
        var info = Document.Info.Pages is null ? Document.Info : new PageCascade(Document.Resolver, this).Apply(Document.Info);
        var builder = new ParagraphBuilder(info, Document.Resolver, Options.Limits, Parent?.Style);
        Document.Paged = info.IsPrint ? new(Document, builder) : null;
        if (Parent is not null)
        {
            var path = new Stack<HtmlElement>();
            for (var step = this; step.Parent is not null; step = step.Parent)
                path.Push(step);
            foreach (var step in path)
                step.Parent!.Surround(builder, step);
        }

        AppendTo(builder);
        var text = builder.Build();
        text = Document.Paged?.Finish(text, builder) ?? text;
        text.Hotspots = Document.Hotspots?.In(text) ?? [];
        return text;
    }

    /// <summary>Adds its fragment to those before it, unless it is not displayed.</summary>
    public void AppendTo(ParagraphBuilder builder)
    {
        ArgumentNullException.ThrowIfNull(builder);
        if (DomElement is null)
        {
            AppendContent(builder);
            return;
        }

        Document.CancellationToken.ThrowIfCancellationRequested();
        if (!_wasOffered)
        {
            _wasOffered = true;
            Options.OnElement?.Invoke(this);
        }
        if (Style.Box.Display == Display.None)
        {
            Document.Paged?.SetStrings(builder, this, builder.Place);
            return;
        }

        Count(builder.Counters);
        var start = builder.Length;
        if (Document.Paged is { } paged && Style.Box.Paged is { RunningName: not null } or { IsFootnote: true })
            paged.Append(builder, this, AppendFragment);
        else
            AppendFragment(builder);
        if (Document.Hotspots is { } hotspots && GetAttribute("title") is { } title)
            hotspots.Add(HotspotKind.Tooltip, this, start, builder, title);
        builder.Counters.Leave(Depth);
    }

    /// <summary>Changes the counters as its style and attributes say.</summary>
    internal virtual void Count(Counters counters) => counters.Apply(Style, Depth);

    /// <summary>Sets up what it gives the text inside it, for a fragment that starts at or below one of its children.</summary>
    internal virtual void Surround(ParagraphBuilder builder, HtmlElement child)
    {
    }

    /// <summary>Adds its box, with its marker, <c>::before</c>, content and <c>::after</c> inside.</summary>
    /// <remarks>Override it for an element that has no box of that kind, such as one that is an attachment.</remarks>
    protected virtual void AppendFragment(ParagraphBuilder builder) => AppendBox(builder, Style);

    /// <summary>Adds what is inside its box. The plain element adds its children.</summary>
    protected virtual void AppendContent(ParagraphBuilder builder)
    {
        if (StackGuard.IsLow)
            StackGuard.Continue(AppendChildren, builder);
        else
            AppendChildren(builder);
    }

    private protected void AppendBox(ParagraphBuilder builder, ComputedStyle style)
    {
        ArgumentNullException.ThrowIfNull(builder);
        var meaning = style.Bookmark is { } bookmark ? MeaningWith(bookmark, builder) : Meaning;
        builder.BeginBox(style, style.Box.Paged.IsFootnote ? meaning with { Semantics = new(BlockPart.Footnote) } : meaning);
        if (style.Box.Containment.ContainerType != ContainerType.Normal && ReferenceEquals(builder.Block?.Style, style.Box))
            Document.Resolver.Containers?.SetBlock(DomElement!, builder.Block);
        AddAnchor(builder);
        var start = Document.Paged?.Begin(builder, this) ?? default;
        if (style.Box.Containment.ContentVisibility != ContentVisibility.Hidden
            || style.Box.Display is Display.Inline or Display.Contents)
        {
            PseudoElements.AppendOpening(builder, this);
            AppendContent(builder);
            PseudoElements.AppendClosing(builder, this);
        }
        Document.Paged?.End(builder, this, start);

        builder.EndBox();
    }

    /// <summary>Adds an attachment in place of its box.</summary>
    private protected void AppendInPlace(ParagraphBuilder builder, TextAttachment attachment)
    {
        if (!attachment.Style.IsAnchoredInText)
            builder.FinishParagraph();
        AddAnchor(builder);
        builder.AppendAttachment(attachment, Style.Text);
    }

    private protected virtual void AddAnchor(ParagraphBuilder builder)
    {
        if (GetAttribute("id") is { Length: > 0 } id)
            builder.AddAnchor(id);
    }

    private BlockMeaning MeaningWith(BookmarkStyle bookmark, ParagraphBuilder builder)
    {
        var meaning = Meaning;
        var label = bookmark.Label?.Select(part => PseudoElements.TextOf(part, builder, this, Style));
        return meaning with
        {
            Semantics = (meaning.Semantics ?? new(BlockPart.None)) with
            {
                BookmarkLevel = bookmark.Level,
                BookmarkLabel = label is null ? null : string.Concat(label),
                IsBookmarkClosed = bookmark.IsClosed,
            },
        };
    }

    private void AppendChildren(ParagraphBuilder builder)
    {
        if (_children is not null || Document.KeepsTree)
        {
            foreach (var child in Children)
                child.AppendTo(builder);
            return;
        }

        for (var node = DomElement?.FirstChild; node is not null; node = node.NextSibling)
        {
            // Half of all nodes are text, which needs no element unless it has a class of its own.
            if (node is DomText text && Document.Prepared.HasPlainText)
                builder.AppendText(text.Text.Span, Style, RunKind.Source);
            else
                Document.Create(node, this)?.AppendTo(builder);
        }
    }
}
