using SkiaSharp;

namespace Galley.Engine.Elements;

/// <summary>The paper and the margins that <c>@page</c> asks for.</summary>
internal static class PageRules
{
    /// <summary>Comes before the rules, so that a margin which they do not set stays <c>auto</c>.</summary>
    public const string Defaults = "margin: auto";

    public static readonly Longhand<Paper> Size = new("size", ReadPaper);

    private const float Millimetre = 96 / 25.4f;
    private const float Inch = 96;

    /// <summary>Takes what the rules gave to the style of the page.</summary>
    public static DocumentInfo Apply(DocumentInfo info, ComputedStyle page)
    {
        var paper = page.State.Find(Size) as Paper? ?? default;
        return info with { PageSize = paper.Size, IsLandscape = paper.IsLandscape, PageMargin = page.Box.Margin };
    }

    private static Paper? ReadPaper(ValueReader reader)
    {
        if (reader.ReadPixelSize() is { } width)
            return (reader.ReadPixelSize() ?? width) is > 0 and var height && width > 0 ? new(new(width, height), null) : null;
        var isLandscape = reader.Choose("portrait", "landscape");
        if (isLandscape is null ? reader.Accept("auto") : reader.IsAtEnd)
            return new(null, isLandscape);
        if (NamedSize(reader.Keyword()) is not { } size)
            return null;
        return new((isLandscape ?? reader.Choose("portrait", "landscape")) == true ? new(size.Height, size.Width) : size, null);
    }

    private static SKSize? NamedSize(string? name) => name switch
    {
        "a3" => new(297 * Millimetre, 420 * Millimetre),
        "a4" => new(210 * Millimetre, 297 * Millimetre),
        "a5" => new(148 * Millimetre, 210 * Millimetre),
        "b4" => new(250 * Millimetre, 353 * Millimetre),
        "b5" => new(176 * Millimetre, 250 * Millimetre),
        "jis-b4" => new(257 * Millimetre, 364 * Millimetre),
        "jis-b5" => new(182 * Millimetre, 257 * Millimetre),
        "letter" => new(8.5f * Inch, 11 * Inch),
        "legal" => new(8.5f * Inch, 14 * Inch),
        "ledger" => new(11 * Inch, 17 * Inch),
        _ => null,
    };

    /// <summary>A size already turned to its orientation, or an orientation alone.</summary>
    public readonly record struct Paper(SKSize? Size, bool? IsLandscape);
}
