using SkiaSharp;

namespace Galley.Engine;

/// <summary>What belongs to a document as a whole and to none of its text.</summary>
public sealed record DocumentInfo
{
    /// <summary>Says nothing.</summary>
    public static DocumentInfo Empty { get; } = new();

    /// <summary>The title.</summary>
    public string? Title { get; init; }

    /// <summary>The author.</summary>
    public string? Author { get; init; }

    /// <summary>What fills the whole canvas: the root's background, or else the body's.</summary>
    public Background Background { get; init => field = Require.NotNull(value); } = Background.None;

    /// <summary>The paper that <c>@page</c> asks for, already turned to its orientation.</summary>
    internal SKSize? PageSize { get; init; }

    /// <summary>Set when <c>@page</c> names an orientation without a size.</summary>
    internal bool? IsLandscape { get; init; }

    /// <summary>The margins that <c>@page</c> asks for; <c>auto</c> where it is silent.</summary>
    internal Sides<Length> PageMargin { get; init; } = new(Length.Auto);
}
