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

    public async void ShowIn(HtmlView view)
    {
        try
        {
            view.Document = await Task.Run(() => Load().Document);
            view.Options = Options;
            view.Text = null;
        }
        catch (Exception fault) when (fault is GalleyException or IOException)
        {
            view.Text = new(fault.Message);
        }
    }

    public override string ToString() => Path.GetFileName(_path);
}
