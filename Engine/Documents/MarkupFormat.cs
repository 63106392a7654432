namespace Galley.Engine;

/// <summary>The language that a document is written in.</summary>
public enum MarkupFormat
{
    /// <summary>HTML, repaired as a browser would.</summary>
    Html,

    /// <summary>XML. A document that shows itself to be XHTML is read as that.</summary>
    Xml,

    /// <summary>XML that knows HTML's named entities.</summary>
    Xhtml,

    /// <summary>Markdown, which becomes an HTML document.</summary>
    Markdown,
}
