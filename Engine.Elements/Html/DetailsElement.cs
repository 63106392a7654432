namespace Galley.Engine.Elements;

/// <summary>A disclosure: its summary, and the rest only if it is open.</summary>
internal sealed class DetailsElement(ElementContext context) : HtmlElement(context)
{
    private const string DefaultSummary = "Details";

    private SummaryElement? Summary => field ??= Children.OfType<SummaryElement>().FirstOrDefault();

    /// <summary>The style of <c>::details-content</c>; null if it has no rules, and so needs no box.</summary>
    private ComputedStyle? ContentStyle => PseudoElements.StyleOf(this, PseudoElement.DetailsContent);

    protected override void AppendContent(ParagraphBuilder builder)
    {
        if (StackGuard.IsLow)
        {
            StackGuard.Continue(AppendContent, builder);
            return;
        }

        var isOpen = HasAttribute("open");
        var summary = Summary;
        var start = builder.Length;
        if (summary is null)
            AppendDefaultSummary(builder, isOpen);
        else
            summary.AppendTo(builder);
        Document.Hotspots?.Add(isOpen ? HotspotKind.OpenSummary : HotspotKind.ClosedSummary, this, start, builder);

        var content = ContentStyle;
        if (content is { Box.Display: Display.None })
            return;
        if (content is not null)
            builder.BeginBox(content);
        var isShown = content is null ? isOpen : content.Box.Containment.ContentVisibility != ContentVisibility.Hidden;
        foreach (var child in isShown ? Children.Where(child => child != summary) : [])
            child.AppendTo(builder);
        if (content is not null)
            builder.EndBox();
    }

    private protected override ComputedStyle StyleAround(HtmlElement child) =>
        ContentStyle is { } content && !(child is SummaryElement && child == Summary) ? content : Style;

    private void AppendDefaultSummary(ParagraphBuilder builder, bool isOpen)
    {
        var style = Document.Resolver.ResolveAnonymous(Style, "display:block");
        builder.BeginBox(style);
        ListMarker.AppendInside(builder, isOpen ? Characters.DisclosureOpen : Characters.DisclosureClosed, style);
        builder.AppendText(DefaultSummary, style, RunKind.Generated);
        builder.EndBox();
    }
}

/// <summary>The part of a <see cref="DetailsElement"/> that is always shown.</summary>
internal sealed class SummaryElement(ElementContext context) : HtmlElement(context);
