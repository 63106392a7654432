using System.Diagnostics.CodeAnalysis;
using Galley.Engine.Elements;

namespace Galley.Engine.Rendering;

/// <summary>
/// What a <see cref="DocumentRenderer"/> renders. A string of HTML, or a <see cref="MarkupDocument"/>, converts to one.
/// </summary>
public sealed class DocumentSource
{
    private readonly Func<HtmlOptions, CancellationToken, AttributedString> _build;

    private DocumentSource(Func<HtmlOptions, CancellationToken, AttributedString> build) => _build = build;

    /// <summary>The folder of a file, under which its pictures and sheets may be read if the options name no other.</summary>
    internal string? Folder { get; private init; }

    /// <inheritdoc cref="FromHtml"/>
    [return: NotNullIfNotNull(nameof(html))]
    public static implicit operator DocumentSource?(string? html) => html is null ? null : FromHtml(html);

    /// <inheritdoc cref="FromDocument"/>
    [return: NotNullIfNotNull(nameof(document))]
    public static implicit operator DocumentSource?(MarkupDocument? document) => document is null ? null : FromDocument(document);

    /// <summary>A document in HTML.</summary>
    public static DocumentSource FromHtml(string html)
    {
        ArgumentNullException.ThrowIfNull(html);
        return new((options, cancellation) => AttributedString.FromHtml(html, options, cancellation));
    }

    /// <summary>A document in Markdown.</summary>
    public static DocumentSource FromMarkdown(string markdown)
    {
        ArgumentNullException.ThrowIfNull(markdown);
        return new((options, cancellation) => AttributedString.FromMarkdown(markdown, options, cancellation));
    }

    /// <summary>A document that is already loaded.</summary>
    public static DocumentSource FromDocument(MarkupDocument document)
    {
        ArgumentNullException.ThrowIfNull(document);
        return Loaded(() => document);
    }

    /// <summary>A file of HTML, XML, Markdown or plain text, a mail or an EPUB. It is read when it is rendered.</summary>
    /// <remarks>It may use the files under its own folder, unless <see cref="HtmlOptions.FileRoots"/> names others.</remarks>
    public static DocumentSource FromFile(string path)
    {
        ArgumentException.ThrowIfNullOrEmpty(path);
        path = Path.GetFullPath(path);
        return new(Build) { Folder = Path.GetDirectoryName(path) };

        AttributedString Build(HtmlOptions options, CancellationToken cancellation) =>
            AttributedString.FromNode(MarkupDocument.Load(path, Lean(ParsingFor(options)), cancellation), options, cancellation);
    }

    /// <summary>A document that is loaded when it is needed, so that nothing holds its tree while its pages are made.</summary>
    internal static DocumentSource Loaded(Func<MarkupDocument> load) =>
        new((options, cancellation) => AttributedString.FromNode(load(), options, cancellation));

    internal static MarkupOptions ParsingFor(HtmlOptions options) =>
        options.ToMarkupOptions() with { Readers = [OptionalPackages.Mail] };

    /// <summary>For a document that is only rendered, and so needs no comments, scripts or source lines.</summary>
    internal static MarkupOptions Lean(MarkupOptions options) => options with { IsLean = true };

    internal AttributedString Build(HtmlOptions options, CancellationToken cancellation) => _build(options, cancellation);
}
