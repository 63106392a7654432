namespace Galley.Engine.Elements;

/// <summary>A value of <c>display</c>, with what is lost when it falls back to one that layout knows.</summary>
internal readonly record struct DisplayValue(Display Display)
{
    public bool IsGrid { get; private init; }

    /// <summary><c>-webkit-box</c>, which lives on as the way to clamp lines.</summary>
    public bool IsWebKitBox { get; private init; }

    public bool BlockifiesChildren => IsGrid || Display is Display.Flex or Display.InlineFlex;

    public static DisplayValue? Read(ValueReader reader)
    {
        var first = reader.Keyword();
        var keyword = reader.Keyword() is { } second ? Join(first, second) ?? Join(second, first) : first;
        return keyword switch
        {
            "grid" => reader.Context.Unsupported("display: grid", new DisplayValue(Display.Block) { IsGrid = true }),
            "inline-grid" => reader.Context.Unsupported("display: grid", new DisplayValue(Display.InlineBlock) { IsGrid = true }),
            "-webkit-box" => new(Display.Block) { IsWebKitBox = true },
            "-webkit-inline-box" => new(Display.InlineBlock) { IsWebKitBox = true },
            _ => ToDisplay(keyword) is { } display ? new(display) : null,
        };
    }

    /// <summary>The display of a box that cannot be in a line or a table: a float, a flex item, the root.</summary>
    public static Display Blockify(Display display) => display switch
    {
        Display.InlineFlex => Display.Flex,
        Display.InlineTable => Display.Table,
        Display.FlowRoot or Display.ListItem or Display.Flex or Display.Table or Display.Contents or Display.None => display,
        _ => Display.Block,
    };

    /// <summary>The one keyword for an outer and an inner one.</summary>
    private static string? Join(string? outer, string? inner) => (outer, inner) switch
    {
        ("block" or "inline", "flow") => outer,
        ("block", "flow-root" or "flex" or "grid" or "table" or "list-item") => inner,
        ("inline", "flow-root") => "inline-block",
        ("inline", "flex" or "grid" or "table") => $"inline-{inner}",
        ("inline", "list-item") => outer,
        _ => null,
    };

    private static Display? ToDisplay(string? keyword) => keyword switch
    {
        "none" => Display.None,
        "contents" => Display.Contents,
        "block" or "flow" => Display.Block,
        "inline" or "math" => Display.Inline,
        "inline-block" => Display.InlineBlock,
        "flow-root" => Display.FlowRoot,
        "list-item" => Display.ListItem,
        "flex" or "-webkit-flex" => Display.Flex,
        "inline-flex" or "-webkit-inline-flex" => Display.InlineFlex,
        "table" => Display.Table,
        "inline-table" => Display.InlineTable,
        "table-caption" => Display.TableCaption,
        "table-column-group" => Display.TableColumnGroup,
        "table-column" => Display.TableColumn,
        "table-header-group" => Display.TableHeaderGroup,
        "table-row-group" => Display.TableRowGroup,
        "table-footer-group" => Display.TableFooterGroup,
        "table-row" => Display.TableRow,
        "table-cell" => Display.TableCell,
        "ruby" => Display.Ruby,
        "ruby-text" => Display.RubyText,
        _ => null,
    };
}
