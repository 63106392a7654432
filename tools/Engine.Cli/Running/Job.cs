using System.Collections.Concurrent;
using Galley.Engine.Elements;
using Galley.Engine.Layout;
using Galley.Engine.Rendering;

namespace Galley.Engine.Cli;

/// <summary>One file of a call. It takes the file as far along the way from bytes to a frame as a command asks.</summary>
internal sealed class Job(string name, Settings settings, CancellationToken cancellationToken)
{
    /// <summary>The name of standard input and of standard output.</summary>
    public const string StandardStream = "-";

    public string Name => name;

    public CancellationToken CancellationToken => cancellationToken;

    public required Stream StandardInput { get; init; }

    /// <summary>Gives the stream for what this file prints. It must be left open.</summary>
    public required Func<Stream> OpenOutput { get; init; }

    public required ProgressLine Progress { get; init; }

    public ConcurrentQueue<string> Warnings { get; } = [];

    /// <summary>What the shared options make of the document.</summary>
    public HtmlOptions Options => Renderer.CompleteOptions;

    public MarkupOptions Parsing => DocumentSource.ParsingFor(Options) with
    {
        Format = settings.Format,
        Encoding = settings.Encoding,
        IsLenient = settings.IsLenient,
    };

    private DocumentRenderer Renderer => field ??= new(() => settings.Fonts.Value.GetAwaiter().GetResult())
    {
        HighlightsCode = settings.HighlightsCode,
        Hyphenates = settings.Hyphenates,
        Options = new()
        {
            ViewportWidth = settings.Width,
            Dialect = settings.Dialect,
            Markdown = settings.Markdown,
            HighlightsHtml = settings.HighlightsHtml,
            StyleSheet = settings.StyleSheet,
            FileRoots = settings.Roots.Length > 0 ? [.. settings.Roots] : [".", Path.GetFullPath(Path.Join(name, ".."))],
            BaseUrl = name == StandardStream ? new Uri(Path.GetFullPath(name)) : null,
            Diagnostics = settings.IsQuiet ? null : report => Warnings.Enqueue(report.Message),
        },
    };

    public MarkupDocument Load(MarkupOptions? parsing = null)
    {
        Announce("reading");
        var document = name == StandardStream
            ? MarkupDocument.Load(StandardInput, parsing ?? Parsing, cancellationToken)
            : MarkupDocument.Load(name, parsing ?? Parsing, cancellationToken);
        return settings.Chapter is not { } number ? document
            : number <= document.Chapters.Count ? document.Chapters[number - 1]
            : throw new GalleyException(document.Format == MarkupFormat.Epub
                ? $"There is no chapter {number}: the book has {document.Chapters.Count}."
                : "--chapter applies only to a book.");
    }

    /// <summary>The chapters of a book, or any other document alone.</summary>
    public IReadOnlyList<MarkupDocument> LoadChapters() => Load() is var document && document.Format == MarkupFormat.Epub
        ? document.Chapters
        : [document];

    public void SendEvents(IMarkupHandler handler, MarkupOptions options)
    {
        if (settings.Chapter is not null)
            Load().WriteTo(handler);
        else if (name == StandardStream)
            MarkupEvents.Read(StandardInput, handler, options, cancellationToken);
        else
            MarkupEvents.Read(name, handler, options, cancellationToken);
    }

    public AttributedString BuildText() =>
        AttributedString.FromNode(Load(DocumentSource.Lean(Parsing)), Options, cancellationToken);

    public TextLayouter PrepareForPrint(PdfOptions options) =>
        WhileFontsOpen(source => Renderer.PrepareForPrint(source, options, cancellationToken));

    public TextFrame Layout(PictureOptions? picture = null) => WhileFontsOpen(
        source => Renderer.Layout(source, new(settings.Width) { MaxLines = settings.MaxLines }, picture, cancellationToken));

    /// <summary>Prints text, which ends with a line end unless it is empty.</summary>
    public void Print(string text)
    {
        using var writer = Terminal.WriterOver(OpenOutput());
        writer.Write(text);
        if (text is [.., not '\n'])
            writer.WriteLine();
    }

    /// <summary>Says what is being done to the file, for the progress line.</summary>
    public void Announce(string activity) => Progress.Activity = $"{activity} {Path.GetFileName(name)}";

    /// <summary>Reads the document while another thread opens the fonts.</summary>
    private T WhileFontsOpen<T>(Func<DocumentSource, T> work)
    {
        var fonts = settings.Fonts.Value;
        try
        {
            return work(DocumentSource.Loaded(() =>
            {
                var document = Load(DocumentSource.Lean(Parsing));
                Announce("laying out");
                return document;
            }));
        }
        finally
        {
            // After a refusal too, the process must not end while that thread is inside Skia.
            Task.WaitAny([fonts], CancellationToken.None);
        }
    }
}
