using System.Text;

namespace Galley.Engine;

/// <summary>How markup is read. One instance serves any number of documents and threads.</summary>
public sealed record MarkupOptions
{
    /// <summary>The default options.</summary>
    public static MarkupOptions Default { get; } = new();

    /// <summary>The language to load. When null, it comes from the file name or media type, then from the content.</summary>
    public MarkupFormat? Format { get; init; }

    /// <summary>The encoding of bytes. A byte-order mark overrides it, and it overrides what the document declares.</summary>
    public Encoding? Encoding { get; init; }

    /// <summary>Whether faulty XML is repaired and reported instead of refused. HTML is always repaired.</summary>
    public bool IsLenient { get; init; }

    /// <summary>The document's address, for its relative URLs. When null, the file or URL that it was loaded from.</summary>
    public Uri? BaseUrl { get; init; }

    /// <summary>How Markdown is read.</summary>
    public MarkdownOptions Markdown { get; init => field = value ?? throw new ArgumentNullException(nameof(value)); } =
        MarkdownOptions.Default;

    /// <summary>Readers of the formats that optional packages add, such as mail.</summary>
    public ValueList<DocumentReader> Readers { get; init; }

    /// <summary>How much a document may ask for.</summary>
    public Limits Limits { get; init => field = value ?? throw new ArgumentNullException(nameof(value)); } = Limits.Default;

    /// <summary>Told of whatever is skipped or repaired.</summary>
    public Action<Diagnostic>? Diagnostics { get; init; }

    /// <summary>Which HTML tags end at once when written <c>&lt;x /&gt;</c>.</summary>
    internal SelfClosing SelfClosing { get; init; }

    /// <summary>Reads HTML as the content of a body, so that the white space that it starts with is text.</summary>
    internal bool StartsInBody { get; init; }

    /// <summary>Leaves out what rendering has no use for: line numbers, comments and the text of scripts.</summary>
    internal bool IsLean { get; init; }

    /// <summary>The ids of the headings before a piece of Markdown, to which its own are added.</summary>
    internal HeadingIds? HeadingIds { get; init; }

    internal MarkupFormat XmlFormat => Format == MarkupFormat.Xhtml ? MarkupFormat.Xhtml : MarkupFormat.Xml;

    internal void Report(DiagnosticKind kind, string message) => Diagnostics?.Invoke(new Diagnostic(kind, message));
}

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

    /// <summary>Plain text, which becomes an HTML document with one <c>pre</c> element that wraps.</summary>
    Text,

    /// <summary>A mail message, or a page saved as MHTML. It needs a reader in <see cref="MarkupOptions.Readers"/>.</summary>
    Mail,

    /// <summary>An EPUB 2 or 3 book. The document's nodes are its package document, and its text is in its chapters.</summary>
    Epub,
}
