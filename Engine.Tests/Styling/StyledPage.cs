using System.Text;
using Galley.Engine.Elements;

namespace Galley.Engine.Tests;

/// <summary>A document put through the cascade alone, with files of its own and a record of what was reported.</summary>
internal sealed class StyledPage : IStyleHost
{
    private readonly Dictionary<string, string> _files;
    private readonly Dictionary<DomElement, ComputedStyle> _styles = [];

    public StyledPage(string html, StyleEnvironment? environment = null, Dictionary<string, string>? files = null)
    {
        _files = files ?? [];
        var isXml = html.StartsWith("<?xml", StringComparison.Ordinal);
        var dom = (isXml ? MarkupDocument.ParseXml(html) : MarkupDocument.ParseHtml(html)).Nodes;
        Resolver = new(environment ?? new(), this) { IsHtml = dom.IsHtml };
        var elements = dom.Root.Subtree.ToArray();
        foreach (var sheet in elements.Where(element => element.LocalName == "style"))
            Resolver.AddSheet(sheet.Text.ToString(), media: sheet.GetAttribute("media"));
        foreach (var element in elements)
        {
            var parent = element.Parent is { } above ? _styles[above] : Resolver.InitialStyle;
            _styles[element] = Resolver.Resolve(element, parent, element.GetAttribute("data-hints"));
        }
    }

    public StyleResolver Resolver { get; }

    public List<Diagnostic> Reports { get; } = [];

    public List<string> Requests { get; } = [];

    public IEnumerable<ComputedStyle> Styles => _styles.Values;

    /// <summary>The style of the element whose id is <c>x</c>.</summary>
    public ComputedStyle X => this["x"];

    public ComputedStyle this[string id] => _styles[Find(id)];

    /// <summary>The style of a <c>div</c> with these declarations, in another with those.</summary>
    public static ComputedStyle StyleOf(string declarations, string parent = "") =>
        new StyledPage($"<div style=\"{parent}\"><div id=x style=\"{declarations}\">").X;

    public DomElement Find(string id) => _styles.Keys.First(element => element.GetAttribute("id") == id);

    public ComputedStyle? Pseudo(PseudoElement pseudo) => Resolver.ResolvePseudo(Find("x"), X, pseudo);

    public string IdsWhere(Func<ComputedStyle, bool> test) =>
        string.Concat(_styles.Where(pair => test(pair.Value)).Select(pair => pair.Key.GetAttribute("id")));

    public (string Css, string? Url)? LoadSheet(string url, string? baseUrl) =>
        Load(url, baseUrl) is { } css ? (css, Requests[^1]) : null;

    public ImageSource? LoadImage(string url, string? baseUrl) =>
        Load(url, baseUrl) is null ? null : new(new byte[1], Requests[^1]);

    public ReadOnlyMemory<byte>? LoadFont(string url, string? baseUrl) =>
        Load(url, baseUrl) is { } data ? Encoding.ASCII.GetBytes(data) : default(ReadOnlyMemory<byte>?);

    public void Report(Diagnostic diagnostic) => Reports.Add(diagnostic);

    private string? Load(string url, string? baseUrl)
    {
        Requests.Add(Urls.Resolve(url, baseUrl));
        return _files.GetValueOrDefault(Requests[^1]);
    }
}
