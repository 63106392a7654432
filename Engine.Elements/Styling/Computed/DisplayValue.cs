namespace Galley.Engine.Elements;

/// <summary>A value of <c>display</c> (CSS Display, section 2).</summary>
/// <param name="Display">The kind of box.</param>
/// <param name="IsWebKitBox">Whether it is <c>-webkit-box</c>, the old flexbox, which is also the way to clamp lines.</param>
internal readonly record struct DisplayValue(Display Display, bool IsWebKitBox = false)
{
    /// <summary>A list marker has no keyword: only the builder makes one.</summary>
    private static readonly Grammar<Display> Keywords = Grammar.Keywords<Display>(
        "block flow | inline | inline-block | flow-root | list-item | block | flex -webkit-flex"
        + " | inline-flex -webkit-inline-flex | table | inline-table | table-caption | table-column-group | table-column"
        + " | table-header-group | table-row-group | table-footer-group | table-row | table-cell | ruby | ruby-text"
        + " | contents | none | grid | inline-grid | math | math");

    public static DisplayValue? Read(ValueReader reader)
    {
        if (reader.Choose("-webkit-box", "-webkit-inline-box") is { } isInline)
            return new(isInline ? Display.InlineBlock : Display.Block, IsWebKitBox: true);
        if (Keywords.Read(reader) is { } only && !only.IsMath() && reader.IsAtEnd)
            return new(only);

        reader.Position = 0;
        return ReadKeywords(reader) is { } display ? new(display) : null;
    }

    public static string Write(BoxStyle box) =>
        box.Display == Display.Math ? "block math"
        : box.LineClamp == 0 && !(box.Flex.IsWebKitBox && box.Display.HasItems()) ? Keywords.Write(box.Display)
        : box.IsInlineLevel ? "-webkit-inline-box" : "-webkit-box";

    /// <summary>The display of a box that cannot be in a line or a table: a float, a flex or grid item, the root.</summary>
    public static Display Blockify(Display display) => display switch
    {
        Display.InlineFlex => Display.Flex,
        Display.InlineGrid => Display.Grid,
        Display.InlineMath or Display.Math => Display.Math,
        Display.InlineTable => Display.Table,
        Display.FlowRoot or Display.ListItem or Display.Flex or Display.Grid or Display.Table => display,
        Display.Contents or Display.None => display,
        _ => Display.Block,
    };

    /// <summary>The display of a box that must stay in its line, as one in ruby must.</summary>
    public static Display Inlinify(Display display) => display switch
    {
        Display.Block or Display.FlowRoot or Display.ListItem => Display.InlineBlock,
        Display.Flex => Display.InlineFlex,
        Display.Grid => Display.InlineGrid,
        Display.Math => Display.InlineMath,
        Display.Table => Display.InlineTable,
        _ => display,
    };

    /// <summary>An outer type, an inner type and <c>list-item</c>, in any order.</summary>
    private static Display? ReadKeywords(ValueReader reader)
    {
        string? outer = null, inner = null;
        var isListItem = false;
        while (reader.Keyword() is { } keyword)
        {
            if (outer is null && keyword is "block" or "inline")
                outer = keyword;
            else if (inner is null && keyword is "flow" or "flow-root" or "flex" or "grid" or "table" or "ruby" or "math")
                inner = keyword;
            else if (!isListItem && keyword == "list-item")
                isListItem = true;
            else
                return null;
        }

        var isInline = outer == "inline";
        return inner switch
        {
            null or "flow" or "flow-root" when isListItem && !isInline => Display.ListItem,
            null or "flow" => isInline ? Display.Inline : Display.Block,
            "flow-root" => isInline ? Display.InlineBlock : Display.FlowRoot,
            _ when isListItem => null,
            "flex" => isInline ? Display.InlineFlex : Display.Flex,
            "grid" => isInline ? Display.InlineGrid : Display.Grid,
            "math" => outer == "block" ? Display.Math : Display.InlineMath,
            "table" => isInline ? Display.InlineTable : Display.Table,
            "ruby" => isInline ? Display.Ruby : Display.Block,
            _ => isInline ? Display.Inline : Display.Block,
        };
    }
}

/// <summary>The boxes that CSS treats apart. <c>default.css</c> marks them, so that the cascade knows no tag.</summary>
internal enum StyleRole : byte { None, Root, Body, Marker, FirstLetter, Fieldset, Legend, Svg, Math }

/// <summary>What the values of <see cref="Display"/> have in common.</summary>
internal static class DisplayKinds
{
    /// <summary>Whether its children are flex or grid items.</summary>
    public static bool HasItems(this Display display) =>
        display is Display.Flex or Display.InlineFlex or Display.Grid or Display.InlineGrid;

    /// <summary>Whether it is a row, a column or a group of either.</summary>
    public static bool IsTableTrack(this Display display) => display
        is Display.TableRow or Display.TableHeaderGroup or Display.TableRowGroup or Display.TableFooterGroup
        or Display.TableColumn or Display.TableColumnGroup;

    public static bool IsMath(this Display display) => display is Display.Math or Display.InlineMath;

    public static bool IsTable(this Display display) => display is Display.Table or Display.InlineTable;
}
