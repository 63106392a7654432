namespace Galley.Engine.Elements;

/// <summary>A tag that the writer uses, and what a browser's own sheet gives it, which the written CSS must override.</summary>
internal sealed class HtmlTag(string name, Display display, params string[] presets)
{
    public static readonly HtmlTag Html = new("html", Display.Block);
    public static readonly HtmlTag Body = new("body", Display.Block, "margin");
    public static readonly HtmlTag Div = new("div", Display.Block);
    public static readonly HtmlTag Paragraph = new("p", Display.Block, "margin");
    public static readonly HtmlTag Quotation = new("blockquote", Display.Block, "margin");
    public static readonly HtmlTag Preformatted = new("pre", Display.Block, "margin", "font-family", "font-size", "white-space");
    public static readonly HtmlTag Rule = new("hr", Display.Block, "margin", "border", "overflow") { IsVoid = true };
    public static readonly HtmlTag OrderedList = new("ol", Display.Block, "margin", "padding");
    public static readonly HtmlTag UnorderedList = new("ul", Display.Block, "margin", "padding");
    public static readonly HtmlTag ListItem = new("li", Display.ListItem, "text-align");
    public static readonly HtmlTag Fieldset = new("fieldset", Display.FlowRoot, "margin", "border", "padding", "min-width");
    public static readonly HtmlTag Legend = new("legend", Display.Block, "padding");

    public static readonly HtmlTag Table =
        new("table", Display.Table, "box-sizing", "border-collapse", "border-spacing", "text-indent", "text-align");

    public static readonly HtmlTag Caption = new("caption", Display.TableCaption, "text-align");
    public static readonly HtmlTag ColumnGroup = new("colgroup", Display.TableColumnGroup);
    public static readonly HtmlTag Column = new("col", Display.TableColumn) { IsVoid = true };
    public static readonly HtmlTag HeaderGroup = new("thead", Display.TableHeaderGroup);
    public static readonly HtmlTag RowGroup = new("tbody", Display.TableRowGroup);
    public static readonly HtmlTag FooterGroup = new("tfoot", Display.TableFooterGroup);
    public static readonly HtmlTag Row = new("tr", Display.TableRow);
    public static readonly HtmlTag Cell = new("td", Display.TableCell, "padding", "vertical-align");
    public static readonly HtmlTag HeaderCell = new(
        "th", Display.TableCell, "padding", "vertical-align", "font-weight", "text-align");

    public static readonly HtmlTag Span = new("span", Display.Inline);
    public static readonly HtmlTag Link = new("a", Display.Inline, "color", "text-decoration");
    public static readonly HtmlTag Ruby = new("ruby", Display.Ruby);
    public static readonly HtmlTag RubyText = new("rt", Display.RubyText, "font-size", "line-height", "text-align");

    public static readonly HtmlTag Image = new("img", Display.Inline) { IsVoid = true };
    public static readonly HtmlTag Video = new("video", Display.Inline, "object-fit");
    public static readonly HtmlTag Frame = new("iframe", Display.Inline, "border");
    public static readonly HtmlTag Embedded = new("embed", Display.Inline) { IsVoid = true };
    public static readonly HtmlTag Input = new("input", Display.Inline, "margin", "color") { IsVoid = true };

    private static readonly HtmlTag[] Headings =
    [
        .. "123456".Select(level => new HtmlTag($"h{level}", Display.Block, "margin", "font-size", "font-weight", "break-after")),
    ];

    public string Name => name;

    public Display Display => display;

    public bool IsVoid { get; private init; }

    public static HtmlTag Heading(int level) => Headings[Math.Clamp(level, 1, Headings.Length) - 1];

    public bool Presets(string property) => presets.Contains(property);
}
