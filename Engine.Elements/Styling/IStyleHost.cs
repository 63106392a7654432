namespace Galley.Engine.Elements;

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

    ReadOnlyMemory<byte>? LoadFont(string url, string? baseUrl);

    void Report(Diagnostic diagnostic);
}
