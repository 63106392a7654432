namespace Galley.Engine.Elements;

/// <summary>A disclosure: its summary, and the rest only if it is open.</summary>
internal sealed class DetailsElement(ElementContext context) : HtmlElement(context)
{
    private const string DefaultSummary = "Details";

    protected override void AppendContent(ParagraphBuilder builder)
    {
        if (StackGuard.IsLow)
        {
            StackGuard.Continue(AppendContent, builder);
            return;
        }

        var isOpen = HasAttribute("open");
        var summary = Children.OfType<SummaryElement>().FirstOrDefault();
        var start = builder.Length;
        if (summary is null)
            AppendDefaultSummary(builder, isOpen);
        else
            summary.AppendTo(builder);
        Document.Hotspots?.Add(isOpen ? HotspotKind.OpenSummary : HotspotKind.ClosedSummary, this, start, builder);

        foreach (var child in isOpen ? Children.Where(child => child != summary) : [])
            child.AppendTo(builder);
    }

    private void AppendDefaultSummary(ParagraphBuilder builder, bool isOpen)
    {
        var style = Document.Resolver.ResolveAnonymous(Style, "display:block");
        builder.BeginBox(style);
        ListMarker.AppendInside(builder, isOpen ? Characters.DisclosureOpen : Characters.DisclosureClosed, style);
        builder.AppendText(DefaultSummary, style, RunKind.Generated);
        builder.EndBox();
    }
}
