using SkiaSharp;

namespace Galley.Engine.Layout;

/// <summary>How a text becomes a PDF. What is left null comes from the document: its <c>@page</c> rule and its head.</summary>
public sealed record PdfOptions
{
    /// <summary>What the document asks for, or else upright A4 with margins of 15 millimetres.</summary>
    public static PdfOptions Default { get; } = new();

    /// <summary>The size of the paper in CSS pixels. See <see cref="PaperSize"/>.</summary>
    public SKSize? Paper
    {
        get;
        init => field = value is null or { Width: > 0, Height: > 0 }
            ? value
            : throw new ArgumentOutOfRangeException(nameof(Paper));
    }

    /// <summary>Turns the paper so that its long side lies across, or so that it stands upright.</summary>
    public bool? IsLandscape { get; init; }

    /// <summary>The margins in CSS pixels. One that is too small for its header or footer grows.</summary>
    public Sides<float>? Margin
    {
        get;
        init => field = value is null or { Top: >= 0, Right: >= 0, Bottom: >= 0, Left: >= 0 }
            ? value
            : throw new ArgumentOutOfRangeException(nameof(Margin));
    }

    /// <summary>Gives the text for a page's top margin, or null for none. It may be asked about a page twice.</summary>
    public Func<PageNumber, AttributedString?>? Header { get; init; }

    /// <summary>The same for the bottom margin.</summary>
    public Func<PageNumber, AttributedString?>? Footer { get; init; }

    /// <summary>The title in the file's properties.</summary>
    public string? Title { get; init; }

    /// <summary>The author in the file's properties.</summary>
    public string? Author { get; init; }

    /// <summary>The main language, as a BCP 47 tag such as <c>en-GB</c>.</summary>
    public string? Language
    {
        get;
        init => field = value is null ? null : ContentMarks.Checked(value)
            ?? throw new ArgumentException("It must be a language tag, such as en-GB.", nameof(Language));
    }

    /// <summary>The date in the file's properties. By default there is none, so the same input gives the same bytes.</summary>
    public DateTimeOffset? Date { get; init; }

    /// <summary>Whether the file has tags, which give screen readers its structure and its order of reading.</summary>
    public bool IsTagged { get; init; } = true;

    /// <summary>The standards that the file meets and claims. A document that cannot meet them is refused.</summary>
    public PdfStandards Standards
    {
        get;
        init => field = (value & ~PdfStandards.UA1) is PdfStandards.None or PdfStandards.A2b or PdfStandards.A3b
            ? value
            : throw new ArgumentOutOfRangeException(nameof(Standards), value, "A file can meet only one level of PDF/A.");
    }

    /// <summary>The files to embed.</summary>
    public ValueList<PdfAttachment> Attachments
    {
        get;
        init => field = value.Contains(null) ? throw new ArgumentException("It must not hold null.", nameof(Attachments)) : value;
    }

    /// <summary>More XMP metadata, as <c>rdf:Description</c> elements. For PDF/A, schemas are added to describe it.</summary>
    public string? Xmp { get; init; }

    /// <summary>What fills the paper behind the document. By default, nothing does.</summary>
    public SKColor Background { get; init; } = SKColors.Transparent;

    /// <summary>Is told of each page before it is drawn. To know the count, all pages are laid out first.</summary>
    public Action<PageNumber>? Progress { get; init; }

    /// <summary>
    /// The room inside the first page's margins: the viewport that <c>@media</c>, <c>vw</c> and <c>vh</c> should see.
    /// </summary>
    /// <param name="document">The document whose <c>@page</c> rule counts, once there is one.</param>
    /// <exception cref="GalleyException">The paper is too large, or the margins leave no room.</exception>
    public SKSize GetPageArea(DocumentInfo? document = null) =>
        SheetFor(document ?? DocumentInfo.Empty, new(Name: null, IsLeft: false, IsFirst: true), room: default).ViewportAt(1);

    /// <summary>The sheet for a kind of page, with at least some room above and below its area.</summary>
    internal Sheet SheetFor(DocumentInfo document, PageKind kind, (float Top, float Bottom) room)
    {
        var sheet = Sheet.For(document, kind, Paper, IsLandscape, Margin).WithRoom(room.Top, room.Bottom);
        new PageBoxes(sheet).Check();
        return sheet;
    }
}

/// <summary>A page's place in its document.</summary>
/// <param name="Number">Its number, from 1.</param>
/// <param name="Count">How many pages there are.</param>
public readonly record struct PageNumber(int Number, int Count);
