namespace Galley.Engine.Elements;

/// <summary>A tag that the writer uses, and what the default sheet gives it, which the written CSS must override.</summary>
internal sealed class HtmlTag
{
    public static readonly HtmlTag Html = new("html");
    public static readonly HtmlTag Body = new("body", alsoInBrowsers: "margin");
    public static readonly HtmlTag Div = new("div");
    public static readonly HtmlTag Paragraph = new("p");
    public static readonly HtmlTag Quotation = new("blockquote");
    public static readonly HtmlTag Preformatted = new("pre");
    public static readonly HtmlTag Rule = new("hr") { IsVoid = true };
    public static readonly HtmlTag OrderedList = new("ol");
    public static readonly HtmlTag UnorderedList = new("ul");
    public static readonly HtmlTag ListItem = new("li", alsoInBrowsers: "text-align");
    public static readonly HtmlTag Fieldset = new("fieldset");
    public static readonly HtmlTag Legend = new("legend");

    public static readonly HtmlTag Table = new("table");

    public static readonly HtmlTag Caption = new("caption");
    public static readonly HtmlTag ColumnGroup = new("colgroup");
    public static readonly HtmlTag Column = new("col") { IsVoid = true };
    public static readonly HtmlTag HeaderGroup = new("thead");
    public static readonly HtmlTag RowGroup = new("tbody");
    public static readonly HtmlTag FooterGroup = new("tfoot");
    public static readonly HtmlTag Row = new("tr");
    public static readonly HtmlTag Cell = new("td");
    public static readonly HtmlTag HeaderCell = new("th");

    public static readonly HtmlTag Span = new("span");
    public static readonly HtmlTag Link = new("a");
    public static readonly HtmlTag Ruby = new("ruby");
    public static readonly HtmlTag RubyText = new("rt");

    public static readonly HtmlTag Image = new("img") { IsVoid = true };
    public static readonly HtmlTag Video = new("video");
    public static readonly HtmlTag Frame = new("iframe");
    public static readonly HtmlTag Embedded = new("embed") { IsVoid = true };
    public static readonly HtmlTag Input = new("input") { IsVoid = true };

    private static readonly HtmlTag[] Headings = [.. "123456".Select(level => new HtmlTag($"h{level}"))];

    private readonly HashSet<Longhand> _presets = [];
    private readonly string? _alsoInBrowsers;

    /// <param name="name">Its name.</param>
    /// <param name="alsoInBrowsers">
    /// Properties that browsers set on it and <c>default.css</c> does not, with spaces between.
    /// </param>
    /// <param name="isQuirks">Whether <c>quirks.css</c> counts too.</param>
    public HtmlTag(string name, string? alsoInBrowsers = null, bool isQuirks = false)
    {
        Name = name;
        _alsoInBrowsers = alsoInBrowsers;
        Display? display = null;
        StyleSheet[] sheets = isQuirks ? [StyleSheet.Default, StyleSheet.Quirks] : [StyleSheet.Default];
        foreach (var declaration in sheets.SelectMany(sheet => sheet.DeclarationsFor(name)))
        {
            if (declaration.Property == DisplayProperties.Type && !declaration.IsImportant)
                display ??= DisplayValue.Read(new(declaration.Tokens, new()))?.Display;
            _presets.UnionWith(declaration.Property.Targets(default));
        }

        foreach (var property in alsoInBrowsers?.Split(' ') ?? [])
            _presets.UnionWith(PropertyTable.Find(property)!.Targets(default));

        // A logical property sets other sides in other writing modes, so a shorthand's parts count together.
        var groups = PropertyTable.WrittenShorthands.Select(shorthand => shorthand.Targets(default));
        foreach (var parts in groups.Where(_presets.Overlaps))
            _presets.UnionWith(parts);

        // The display is compared instead, and a block is isolated whatever it says.
        _presets.ExceptWith([DisplayProperties.Type, ParagraphProperties.Bidi]);
        Display = display ?? Display.Inline;
    }

    public string Name { get; }

    public Display Display { get; }

    public bool IsVoid { get; private init; }

    public HtmlTag InQuirksMode => field ??= new(Name, _alsoInBrowsers, isQuirks: true);

    public static HtmlTag Heading(int level) => Headings[Math.Clamp(level, 1, Headings.Length) - 1];

    public bool Presets(Longhand property) => _presets.Contains(property);
}
