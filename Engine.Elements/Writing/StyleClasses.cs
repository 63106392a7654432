using System.Text;

namespace Galley.Engine.Elements;

/// <summary>Gives each distinct style of each tag one class, such as <c>p2</c>, and writes the sheet for them.</summary>
internal sealed class StyleClasses
{
    /// <summary>The attribute that holds generated text, which a rule shows so that it stays generated.</summary>
    public const string GeneratedAttribute = "data-generated";

    private readonly Dictionary<(HtmlTag Tag, string Css, string MarkerCss, string FirstLineCss), string> _names = [];
    private readonly Dictionary<HtmlTag, int> _counts = [];

    public bool HasGeneratedText { get; set; }

    /// <summary>Null for an element that needs no CSS.</summary>
    public string? NameOf(HtmlTag tag, ElementCss css)
    {
        if (css is { Declarations: "", MarkerDeclarations: "", FirstLineDeclarations: "" })
            return null;

        var key = (tag, css.Declarations, css.MarkerDeclarations, css.FirstLineDeclarations);
        if (!_names.TryGetValue(key, out var name))
        {
            var number = _counts[tag] = _counts.GetValueOrDefault(tag) + 1;
            _names[key] = name = $"{tag.Name}{(char.IsAsciiDigit(tag.Name[^1]) ? "-" : "")}{number}";
        }
        return name;
    }

    public void WriteRules(StringBuilder sheet)
    {
        var byTag = _names.OrderBy(entry => entry.Key.Tag.Name, StringComparer.Ordinal);
        foreach (var ((tag, css, markerCss, firstLineCss), name) in byTag)
        {
            WriteRule($"{tag.Name}.{name}", css);
            WriteRule($"{tag.Name}.{name}::marker", markerCss);
            WriteRule($"{tag.Name}.{name}::first-line", firstLineCss);
        }
        if (HasGeneratedText)
            WriteRule($"span[{GeneratedAttribute}]::before", $"content:attr({GeneratedAttribute})");

        void WriteRule(string selector, string css)
        {
            if (css.Length > 0)
                sheet.Append(selector).Append(" { ").Append(css).Append(" }\n");
        }
    }
}
