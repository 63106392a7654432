using SkiaSharp;

namespace Galley.Engine.Elements;

/// <summary>The paper and the margins that <c>@page</c> asks for.</summary>
internal static class PageRules
{
    /// <summary>Comes before the rules, so that a margin which they do not set stays <c>auto</c>.</summary>
    public const string Defaults = "margin: auto";

    public static readonly Longhand<Paper> Size = StyleParts.Element.Combined(
        "size", ReadPaper, style => style.State.Find(Size!) switch
    {
        Paper { Size: { } size } => $"{CssValues.Pixels(size.Width)} {CssValues.Pixels(size.Height)}",
        Paper { IsLandscape: { } isLandscape } => isLandscape ? "landscape" : "portrait",
        _ => "auto",
    });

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
        if (PaperSize.Find(reader.Keyword()) is not { } size)
            return null;
        return new((isLandscape ?? reader.Choose("portrait", "landscape")) == true ? new(size.Height, size.Width) : size, null);
    }

    /// <summary>A size already turned to its orientation, or an orientation alone.</summary>
    public readonly record struct Paper(SKSize? Size, bool? IsLandscape);
}
