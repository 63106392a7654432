using SkiaSharp;

namespace Galley.Engine;

/// <summary>What belongs to a document as a whole and to none of its text.</summary>
public sealed record DocumentInfo
{
    private readonly Circumstance _circumstance;

    /// <summary>Says nothing.</summary>
    public static DocumentInfo Empty { get; } = new();

    /// <summary>The title.</summary>
    public string? Title { get; init; }

    /// <summary>The author.</summary>
    public string? Author { get; init; }

    /// <summary>The document's own table of contents, in order, as a book has one. Without it, headings serve.</summary>
    public ValueList<OutlineEntry> Outline { get; init; }

    /// <summary>What the document is about, as <c>&lt;meta name="description"&gt;</c> says.</summary>
    public string? Description { get; init; }

    /// <summary>Its keywords, as <c>&lt;meta name="keywords"&gt;</c> lists them.</summary>
    public string? Keywords { get; init; }

    /// <summary>Its main language, as a BCP 47 tag: the <c>lang</c> of its root.</summary>
    public string? Language { get; init; }

    /// <summary>What fills the whole canvas: the root's background, or else the body's.</summary>
    public Background Background { get; init => field = Require.NotNull(value); } = Background.None;

    /// <summary>The viewport that the document was read with; null for text that was not read from markup.</summary>
    internal SKSize? Viewport
    {
        get => _circumstance.Viewport;
        init => _circumstance = _circumstance with { Viewport = value };
    }

    /// <summary>Whether the document was read for print.</summary>
    internal bool IsPrint
    {
        get => _circumstance.IsPrint;
        init => _circumstance = _circumstance with { IsPrint = value };
    }

    /// <summary>Whether it was read from Markdown, which puts nothing outside the page on purpose.</summary>
    internal bool IsMarkdown
    {
        get => _circumstance.IsMarkdown;
        init => _circumstance = _circumstance with { IsMarkdown = value };
    }

    /// <summary>Null for a document without <c>@page</c> rules.</summary>
    internal PageStyles? Pages
    {
        get => _circumstance.Pages;
        init => _circumstance = _circumstance with { Pages = value };
    }

    /// <summary>The root's overflow, or else the body's, which that box then does not have (CSS Overflow, section 3.3).</summary>
    internal (Overflow X, Overflow Y) ViewportOverflow { get; init; }

    internal DocumentMode Mode { get; init; }

    /// <summary>The paper that <c>@page</c> without a selector asks for, already turned to its orientation.</summary>
    internal SKSize? PageSize { get; init; }

    /// <summary>Set when <c>@page</c> names an orientation without a size.</summary>
    internal bool? IsLandscape { get; init; }

    /// <summary>The margins that <c>@page</c> asks for; <c>auto</c> where it is silent.</summary>
    internal Sides<Length> PageMargin { get; init; } = new(Length.Auto);

    /// <summary>What depends on the options, and so has no part in equality.</summary>
    private readonly record struct Circumstance(SKSize? Viewport, bool IsPrint, bool IsMarkdown, PageStyles? Pages)
    {
        public bool Equals(Circumstance other) => true;

        public override int GetHashCode() => 0;
    }
}

/// <summary>The mode that a doctype selects (Quirks Mode Standard).</summary>
internal enum DocumentMode : byte { NoQuirks, LimitedQuirks, Quirks }

/// <summary>An entry of a table of contents.</summary>
/// <param name="Label">What it says.</param>
/// <param name="Level">From 1, the highest. An entry belongs to the nearest one before it that has a lower number.</param>
/// <param name="Anchor">The name of the <see cref="TextAnchor"/> that it leads to.</param>
public sealed record OutlineEntry(string Label, int Level, string Anchor);
