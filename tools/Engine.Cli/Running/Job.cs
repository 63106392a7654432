using System.Collections.Concurrent;
using Galley.Engine.Elements;
using Galley.Engine.Highlighting;
using Galley.Engine.Layout;
using Galley.Engine.Mail;
using Galley.Engine.Svg;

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

    /// <summary>What the shared options make of the document. A command may change it before it asks for anything.</summary>
    public HtmlOptions Options
    {
        get => field ??= new()
        {
            ViewportWidth = settings.Width,
            Measurer = LayoutMeasurer.Deferred(() => settings.Fonts.Value.GetAwaiter().GetResult()),
            Dialect = settings.Dialect,
            Markdown = settings.Markdown,
            Highlighter = settings.HighlightsCode ? new CodeHighlighter() : null,
            HighlightsHtml = settings.HighlightsHtml,
            StyleSheet = settings.StyleSheet,
            FileRoots = settings.Roots.Length > 0 ? [.. settings.Roots] : [".", Path.GetFullPath(Path.Join(name, ".."))],
            BaseUrl = name == StandardStream ? new Uri(Path.GetFullPath(name)) : null,
            ImageDecoders = [new SvgImageDecoder()],
            Diagnostics = settings.IsQuiet ? null : report => Warnings.Enqueue(report.Message),
        };
        set;
    }

    public MarkupOptions Parsing => Options.ToMarkupOptions() with
    {
        Format = settings.Format,
        Encoding = settings.Encoding,
        IsLenient = settings.IsLenient,
        Readers = [new MailReader()],
    };

    public MarkupDocument Load()
    {
        Announce("reading");
        var document = name == StandardStream
            ? MarkupDocument.Load(StandardInput, Parsing, cancellationToken)
            : MarkupDocument.Load(name, Parsing, cancellationToken);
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

    public AttributedString BuildText() => AttributedString.FromNode(Load(), Options, cancellationToken);

    /// <summary>Builds the text while the fonts are being opened.</summary>
    public TextLayouter CreateLayouter(Func<AttributedString> buildText)
    {
        var fonts = settings.Fonts.Value;
        try
        {
            var text = buildText();
            Announce("laying out");
            return new(text, fonts.GetAwaiter().GetResult(), new() { Diagnostics = Options.Diagnostics });
        }
        finally
        {
            // After a refusal too, the process must not end while that thread is inside Skia.
            Task.WaitAny([fonts], CancellationToken.None);
        }
    }

    public TextFrame Layout() =>
        CreateLayouter(BuildText).Layout(new FrameOptions(settings.Width) { MaxLines = settings.MaxLines }, cancellationToken);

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
}
