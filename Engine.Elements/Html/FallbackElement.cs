namespace Galley.Engine.Elements;

/// <summary>A canvas: something that Galley lacks, whose text is kept as plain flow.</summary>
internal class FallbackElement(ElementContext context) : HtmlElement(context)
{
    protected override void AppendFragment(ParagraphBuilder builder)
    {
        if (Options.Diagnostics is not null)
            Document.ReportOnce(DiagnosticKind.Unsupported, $"<{Name}> is not supported, and is shown as plain text.");
        base.AppendFragment(builder);
    }
}
