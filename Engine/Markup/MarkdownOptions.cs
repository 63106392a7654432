namespace Galley.Engine;

/// <summary>How Markdown is read. By default: CommonMark with GitHub's extensions, footnotes and formulas.</summary>
public sealed record MarkdownOptions
{
    /// <summary>The default options.</summary>
    public static MarkdownOptions Default { get; } = new();

    /// <summary>Plain CommonMark.</summary>
    public static MarkdownOptions CommonMark { get; } = new() { UsesExtensions = false, DetectsLinks = false };

    /// <summary>
    /// Whether tables, task lists, strike-through, footnotes, formulas, alerts and front matter are read, headings get ids,
    /// and emphasis may end at Chinese, Japanese or Korean punctuation.
    /// </summary>
    public bool UsesExtensions { get; init; } = true;

    /// <summary>Whether the extensions include TeX formulas, such as <c>$x^2$</c>, which become MathML.</summary>
    public bool ReadsFormulas { get; init; } = true;

    /// <summary>Whether a bare address, such as <c>www.example.com</c> or <c>a@example.com</c>, becomes a link.</summary>
    public bool DetectsLinks { get; init; } = true;

    /// <summary>Whether every newline in a paragraph is a line break.</summary>
    public bool NewlineIsBreak { get; init; }

    /// <summary>Whether <c>_x_</c> underlines instead of emphasising.</summary>
    public bool UnderscoreUnderlines { get; init; }

    /// <summary>Whether raw HTML is shown as text instead of read as markup.</summary>
    public bool ShowsHtmlAsText { get; init; }

    /// <summary>Whether an image may give its size, as in <c>![](a.png =200x100)</c>.</summary>
    public bool ReadsImageSizes { get; init; }

    internal bool HasFormulas => UsesExtensions && ReadsFormulas;
}
