using Avalonia.Controls;
using Avalonia.Platform.Storage;
using Galley.Engine.Controls;
using Galley.Engine.Elements;
using Galley.Engine.Highlighting;
using Galley.Engine.Mail;
using Galley.Engine.Svg;

namespace Galley.Engine.Viewer;

/// <summary>A document that the viewer can show.</summary>
internal sealed class SourceFile(string path)
{
    private static readonly CodeHighlighter Highlighter = new();

    private readonly string _path = Path.GetFullPath(path);

    /// <summary>It may use the files beside it, and nothing from the network.</summary>
    public HtmlOptions Options => new()
    {
        BaseUrl = new(_path),
        FileRoots = [Path.GetDirectoryName(_path) ?? _path],
        ImageDecoders = [new SvgImageDecoder()],
        Highlighter = Highlighter,
        Dialect = _path.Contains(".compact", StringComparison.OrdinalIgnoreCase) ? MarkupDialect.Compact : MarkupDialect.Html,
    };

    /// <summary>A file that the build copies beside the program.</summary>
    public static SourceFile Sample(string name) => new(Path.Combine(AppContext.BaseDirectory, "Samples", name));

    public static async Task<SourceFile?> PickAsync(Control owner) =>
        await TopLevel.GetTopLevel(owner)!.StorageProvider.OpenFilePickerAsync(new()) is [var chosen, ..]
        && chosen.TryGetLocalPath() is { } path
            ? new(path)
            : null;

    /// <summary>The fixtures, which the build copies beside the program. The showcase comes first.</summary>
    public static IEnumerable<SourceFile> Samples() => Directory.EnumerateFiles(Path.Combine(AppContext.BaseDirectory, "Samples"))
        .Where(file => Path.GetExtension(file) is ".html" or ".md" or ".compact")
        .OrderBy(file => Path.GetFileNameWithoutExtension(file) != "showcase")
        .ThenBy(file => file, StringComparer.Ordinal)
        .Select(file => new SourceFile(file));

    /// <summary>The document, and its source if it is HTML or Markdown, which can be edited.</summary>
    /// <exception cref="GalleyException">The file cannot be read, or was refused.</exception>
    public (MarkupDocument Document, string? Markup) Load()
    {
        var parsing = Options.ToMarkupOptions() with { IsLenient = true, Readers = [new MailReader()] };
        var document = MarkupDocument.Load(_path, parsing);
        var isEditable = document.Format is MarkupFormat.Html or MarkupFormat.Markdown && Path.GetExtension(_path) != ".gz";
        return (document, isEditable ? File.ReadAllText(_path, document.Encoding!) : null);
    }

    /// <summary>Gives a view the document: as markup if it has any, so that <c>details</c> and <c>:hover</c> work.</summary>
    public async void ShowIn(HtmlView view)
    {
        var options = Options;
        var (text, markup, format) = await Task.Run(() =>
        {
            try
            {
                var (document, source) = Load();
                return (source is null ? AttributedString.FromNode(document, options) : null, source, document.Format);
            }
            catch (Exception fault) when (fault is GalleyException or IOException)
            {
                return (new AttributedString(fault.Message), null, default);
            }
        });
        view.Options = options;
        view.Text = text;
        view.Html = format == MarkupFormat.Html ? markup : null;
        view.Markdown = markup;
    }

    public override string ToString() => Path.GetFileName(_path);
}
