namespace Galley.Engine.Elements;

/// <summary>Program text. As the content of a <c>pre</c> that names its language, it is highlighted.</summary>
internal sealed class CodeElement(ElementContext context) : HtmlElement(context)
{
    /// <summary>A CSS variable's name and its colours on a light and on a dark ground, for each <see cref="CodeKind"/>.</summary>
    private static readonly (string Name, string Light, string Dark)[] Palette =
    [
        ("keyword", "#a3199c", "#e79be0"),
        ("type", "#8a4d00", "#f0c274"),
        ("function", "#1f54c4", "#82b7ff"),
        ("text", "#1b6b2c", "#9bd68a"),
        ("constant", "#b03610", "#ffa477"),
        ("comment", "#5f6672", "#9aa3b0"),
        ("name", "#0b6673", "#6fd3de"),
        ("tag", "#b01c3c", "#ff909f"),
        ("inserted", "#1b6b2c", "#9bd68a"),
        ("deleted", "#b01c3c", "#ff909f"),
    ];

    protected override void AppendContent(ParagraphBuilder builder)
    {
        if (Options.Highlighter is { } highlighter && (Document.IsMarkdown || Options.HighlightsHtml)
            && Parent is PreformattedElement && DomElement!.ChildElementCount == 0
            && (LanguageOf(this) ?? LanguageOf(Parent)) is { } language)
        {
            var code = Text;
            AppendColored(builder, code, highlighter.Highlight(code, language, Document.CancellationToken));
        }
        else
        {
            base.AppendContent(builder);
        }
    }

    /// <summary>What follows the language, as in <c>rust,ignore</c> or <c>js:app.js</c>, is dropped.</summary>
    private static string? LanguageOf(HtmlElement element) => element.GetAttribute("class")?.ToLowerInvariant().Split(' ')
        .Select(name => name.Split('-', 2) is ["language" or "lang", var language] ? language.Split(',', ':', '{')[0] : null)
        .FirstOrDefault(language => language is not null);

    private void AppendColored(ParagraphBuilder builder, string code, IReadOnlyList<CodeSpan> spans)
    {
        var styles = new ComputedStyle?[Palette.Length];
        var end = 0;
        foreach (var (range, kind) in spans)
        {
            if (range.Start < end || range.End > code.Length || (uint)kind >= Palette.Length)
                throw new InvalidOperationException("A highlighter gave a span that is out of order, or of no known kind.");
            builder.AppendText(code.AsSpan(end..range.Start), Style);
            builder.AppendText(code.AsSpan(range.Start..range.End), styles[(int)kind] ??= StyleOf(kind));
            end = range.End;
        }

        builder.AppendText(code.AsSpan(end), Style);
    }

    // Light text stands on a dark ground, whether the whole theme is dark or only this block.
    private ComputedStyle StyleOf(CodeKind kind)
    {
        var (name, light, dark) = Palette[(int)kind];
        var color = Style.Text.Color;
        var isOnDark = (0.299f * color.Red) + (0.587f * color.Green) + (0.114f * color.Blue) > 127;
        return Document.Resolver.ResolveAnonymous(Style, $"color:var(--code-{name},{(isOnDark ? dark : light)})");
    }
}
