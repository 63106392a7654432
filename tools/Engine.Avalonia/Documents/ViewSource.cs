using Avalonia.Controls;
using Galley.Engine.Elements;
using Galley.Engine.Layout;

namespace Galley.Engine.Controls;

/// <summary>All that decides a view's text and its shaping. While it stays equal, one layouter serves.</summary>
internal sealed record ViewSource(
    ViewContent Content, HtmlOptions Options, FontCollection? Fonts, string? TokenHtml,
    Func<TextAttachment, Control?>? ControlFactory)
{
    public bool NeedsBackground => Content.IsLong || (Content.MayWait && Options.ResourceLoader is not null);

    public ViewDocument Read(CancellationToken cancellation)
    {
        var text = Content.Text ?? (Content.IsMarkdown
            ? AttributedString.FromMarkdown(Content.Markup, Options, cancellation)
            : AttributedString.FromHtml(Content.Markup, Options, cancellation));
        var token = TokenHtml is null ? null : AttributedString.FromHtml(TokenHtml, Options, cancellation);
        return new(this, text, token);
    }
}
