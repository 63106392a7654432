using SkiaSharp;

namespace Galley.Engine.Elements;

/// <summary>What styles depend on, apart from their document. Documents with equal environments share their styles.</summary>
internal sealed record StyleEnvironment
{
    public float ViewportWidth { get; init; } = 800;

    public float ViewportHeight { get; init; } = 600;

    /// <summary>What media queries see, where that is not the viewport.</summary>
    public SKSize? MediaSize { get; init; }

    public bool IsQuirks { get; init; }

    public bool IsPrint { get; init; }

    public bool IsDark { get; init; }

    /// <summary>The initial font. Its size is what <c>medium</c> means.</summary>
    public TextFont DefaultFont { get; init; } = TextFont.Default;

    public SKColor DefaultColor { get; init; } = SKColors.Black;

    /// <summary>Multiplies every font size and line height.</summary>
    public float TextScale { get; init; } = 1;

    /// <summary>Null for a browser's blue, which is lighter in the dark scheme.</summary>
    public SKColor? LinkColor { get; init; }

    public bool UnderlinesLinks { get; init; } = true;

    /// <summary>Sheets that extend the default one, such as a dialect's.</summary>
    public ValueList<string> DefaultSheets { get; init; }

    public ValueList<string> AppSheets { get; init; }

    /// <summary>Leaves out the document's sheets and <c>style</c> attributes. Presentational hints still apply.</summary>
    public bool IgnoresDocumentStyles { get; init; }

    /// <summary>Whether <c>ex</c> and its kin come from real fonts. A style that uses them then stays in its document.</summary>
    public bool HasMeasurer { get; init; }

    public Limits Limits { get; init; } = Limits.Default;
}

/// <summary>What the cascade asks of one document. A load that fails reports why and gives null.</summary>
/// <remarks>A base URL is that of the sheet which names the resource; null stands for the document's own.</remarks>
internal interface IStyleHost
{
    LayoutMeasurer? Measurer => null;

    /// <summary>Whether anyone hears the reports.</summary>
    bool IsListening => true;

    /// <summary>The sheet's text, and the URL that its own references are relative to.</summary>
    (string Css, string? Url)? LoadSheet(string url, string? baseUrl);

    ImageSource? LoadImage(string url, string? baseUrl);

    /// <summary>A picture of any size whose alpha is that of one of the document's SVG masks or clipping paths.</summary>
    ImageSource? LoadSvgMask(string id, string localName) => null;

    SvgFilter? LoadSvgFilter(string url, string? baseUrl) => null;

    ReadOnlyMemory<byte>? LoadFont(string url, string? baseUrl);

    void Report(Diagnostic diagnostic);
}
