using SkiaSharp;

namespace Galley.Engine;

/// <summary>What page selectors can tell of a page (CSS Paged Media 3, 4.2).</summary>
/// <param name="Name">The page that its first box asks for; null for none.</param>
/// <param name="IsLeft">Whether it is the left of a spread.</param>
/// <param name="IsFirst">Whether it is the first of the document.</param>
/// <param name="IsBlank">Whether it only brings the next page to the side that a break asked for.</param>
internal readonly record struct PageKind(string? Name, bool IsLeft, bool IsFirst = false, bool IsBlank = false);

/// <summary>What a document's <c>@page</c> rules say of each kind of page.</summary>
internal sealed class PageStyles(IReadOnlyDictionary<PageKind, PageStyle> byKind)
{
    public IEnumerable<PageStyle> All => byKind.Values.Distinct();

    public bool HasBleed { get; } = byKind.Values.Any(page => page.Bleed > 0);

    /// <summary>A name that no rule mentions changes nothing.</summary>
    public PageStyle this[PageKind kind] => byKind.GetValueOrDefault(kind) ?? byKind[kind with { Name = null }];
}

/// <summary>The computed style of a page, and of the boxes in its margins.</summary>
/// <param name="Box">
/// Its margins, which are <c>auto</c> where the rules are silent, and its border, padding and background.
/// </param>
internal sealed record PageStyle(BoxStyle Box)
{
    /// <summary>The paper, already turned to its orientation.</summary>
    public SKSize? Size { get; init; }

    /// <summary>Set when the rules name an orientation without a size.</summary>
    public bool? IsLandscape { get; init; }

    /// <summary>How far the background reaches beyond where the paper is trimmed.</summary>
    public float Bleed { get; init; }

    public PrinterMarks Marks { get; init; }

    /// <summary>What happens to counters as the page begins, in order.</summary>
    public IReadOnlyList<CounterEvent> Counters { get; init; } = [];

    /// <summary>Those that have content.</summary>
    public IReadOnlyList<MarginBox> MarginBoxes { get; init; } = [];

    /// <summary>The box around its footnotes.</summary>
    public BoxStyle FootnoteArea { get; init; } = BoxStyle.Block;
}

[Flags]
internal enum PrinterMarks : byte { None = 0, Crop = 1, Cross = 2 }

/// <summary>A page-margin box (CSS Paged Media 3, 5).</summary>
/// <param name="Place">Which of the sixteen it is.</param>
/// <param name="Style">Its box.</param>
/// <param name="Content">Its text, with fields for what differs from page to page.</param>
/// <param name="Element">The running element that it shows instead, if any.</param>
internal sealed record MarginBox(MarginPlace Place, BoxStyle Style, AttributedString Content, NamedValue? Element);

/// <summary>The four corners, and then the three boxes of each side from its left or its top.</summary>
internal enum MarginPlace : byte
{
    TopLeftCorner, TopRightCorner, BottomRightCorner, BottomLeftCorner,
    TopLeft, TopCenter, TopRight,
    RightTop, RightMiddle, RightBottom,
    BottomLeft, BottomCenter, BottomRight,
    LeftTop, LeftMiddle, LeftBottom,
}
