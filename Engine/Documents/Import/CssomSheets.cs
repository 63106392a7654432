using System.Runtime.CompilerServices;
using AngleSharp;
using AngleSharp.Css.Dom;
using AngleSharp.Css.Parser;
using AngleSharp.Dom;

namespace Galley.Engine;

/// <summary>The sheets that an app holds in AngleSharp.Css's object model, as text for Galley's own cascade.</summary>
/// <remarks>Only the methods that are never inlined name that library's types, so it is loaded only if they are called.</remarks>
internal sealed class CssomSheets(string domUrl)
{
    private readonly Dictionary<string, string> _loaded = [];

    /// <summary>The document's adopted sheets, which apply after all others.</summary>
    public List<string> Adopted { get; } = [];

    /// <summary>The text of a sheet as it now is.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public static string TextOf(IStyleSheet sheet)
    {
        var parser = sheet.Context?.GetService<ICssParser>() ?? new CssParser();
        var source = sheet.Source?.Text ?? "";
        return new SheetMerger(parser).Merge(source, sheet.ToCss());
    }

    /// <summary>A linked or imported sheet that AngleSharp had loaded; null if there is none at the URL.</summary>
    /// <param name="url">Relative only if the copy has no address, when AngleSharp's own for the document completes it.</param>
    public string? Find(string url) => Urls.Parse(url, domUrl) is { } key ? _loaded.GetValueOrDefault(key) : null;

    /// <summary>Gives a sheet's text, and keeps that of the sheets which it imports.</summary>
    /// <param name="sheet">The sheet.</param>
    /// <param name="url">Where it was loaded from, under which it is kept too; null for one in the document.</param>
    /// <param name="documentUrl">The document's base URL.</param>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public string Add(IStyleSheet sheet, string? url, string? documentUrl)
    {
        var css = TextOf(sheet);
        if (url is not null && Urls.Parse(url) is { } key && !_loaded.TryAdd(key, css))
            return css;
        foreach (var import in (sheet as ICssStyleSheet)?.Rules.OfType<ICssImportRule>() ?? [])
        {
            if (import.Sheet is { } imported)
                Add(imported, Urls.Resolve(import.Href, url ?? documentUrl), documentUrl);
        }

        return css;
    }

    public void AddAdopted(IDocument document)
    {
        // A document that was made without AngleSharp.Css has no styling service.
        if (document.Context.GetCssStyling() is not null)
            ReadAdopted(document);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private void ReadAdopted(IDocument document)
    {
        foreach (var sheet in document.GetAdoptedStyleSheets().Where(sheet => !sheet.IsDisabled))
        {
            var css = TextOf(sheet);
            Adopted.Add(sheet.Media.MediaText is { Length: > 0 } media ? $"@media {media} {{ {css} }}" : css);
        }
    }
}
