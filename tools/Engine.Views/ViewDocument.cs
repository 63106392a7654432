using Galley.Engine.Elements;
using Galley.Engine.Layout;
using SkiaSharp;

namespace Galley.Engine.Views;

/// <summary>
/// All that decides a view's text and its shaping, apart from its content and its viewport. While it stays equal, one reader
/// serves, with all that it has loaded.
/// </summary>
/// <param name="Options">How markup is read.</param>
/// <param name="Fonts">The fonts.</param>
/// <param name="TokenHtml">What stands for text that is left out.</param>
/// <param name="ControlFactory">The toolkit's callback for attachments, which is only compared here.</param>
internal sealed record ReadingSetup(HtmlOptions Options, FontCollection? Fonts, string? TokenHtml, Delegate? ControlFactory)
{
    public Func<string, HyphenationPatterns?>? Hyphenation { get; init; }
}

/// <summary>One version of a view's content that has been read, and the layouter that keeps its shaping.</summary>
internal sealed record ViewDocument(ReadingSetup Setup, TextLayouter Layouter, AttributedString? Token)
{
    public AttributedString Text => Layouter.Text;

    public bool IsLong => Text.Length > ViewContent.LongestAtOnce;

    /// <summary>The loading of those pictures that had not come, or had failed, when the text was read.</summary>
    public IReadOnlyList<Task> PendingImages { get; } =
        [.. Layouter.Text.FindImages().Concat(Token?.FindImages() ?? []).Select(image => image.Loading)
            .Where(task => !task.IsCompletedSuccessfully)];

    public static TextLayouter LayouterOf(AttributedString text, ReadingSetup setup) =>
        new(
            text,
            setup.Fonts,
            new() { Diagnostics = setup.Options.Diagnostics, Limits = setup.Options.Limits, Hyphenation = setup.Hyphenation });

    /// <summary>A layouter remembers the widths of its content, so it cannot outlast a change in an attachment's size.</summary>
    public ViewDocument WithNewLayouter() => this with { Layouter = LayouterOf(Text, Setup) };
}

/// <summary>Reads one version of a content after another, each only as far as it differs. One thread uses it at a time.</summary>
internal sealed class ViewReader(ReadingSetup setup, CancellationToken life)
{
    private LiveText? _live;
    private InteractiveDocument? _document;
    private int _length;

    public ReadingSetup Setup => setup;

    public ViewDocument Read(ViewContent content, ReaderState state, SKSize viewport, ViewDocument? last)
    {
        var text = content.Text ?? (content.Document is { } document
            ? (_document ??= new(document, setup.Options, life)).Read(state, viewport)
            : ReadMarkup(content, state, viewport));
        return last is not null
            ? new(setup, last.Layouter.Update(text), last.Token)
            : new(
                setup,
                ViewDocument.LayouterOf(text, setup),
                setup.TokenHtml is null ? null : AttributedString.FromHtml(setup.TokenHtml, setup.Options, life));
    }

    private AttributedString ReadMarkup(ViewContent content, ReaderState state, SKSize viewport)
    {
        _live ??= content.IsMarkdown ? LiveText.Markdown(setup.Options, life) : LiveText.Html(setup.Options, life);
        _live.Append(content.Markup[_length..]);
        _length = content.Markup.Length;
        _live.CompletesMarkup = content.IsStreaming;
        _live.State = state;
        _live.Resize(viewport);
        return _live.Text;
    }
}
