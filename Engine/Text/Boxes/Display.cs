namespace Galley.Engine;

/// <summary>How a box takes part in layout, after CSS <c>display</c>.</summary>
public enum Display
{
    /// <summary>A block in the flow.</summary>
    Block,

    /// <summary>Part of a line, which may break across lines.</summary>
    Inline,

    /// <summary>A block that sits in a line as one piece.</summary>
    InlineBlock,

    /// <summary>A block that contains its floats and its children's margins.</summary>
    FlowRoot,

    /// <summary>A block that may start with a marker.</summary>
    ListItem,

    /// <summary>The first child of a list item, which hangs outside it beside its first line.</summary>
    ListMarker,

    /// <summary>A block that lays its children out in flexible rows or columns.</summary>
    Flex,

    /// <summary>A <see cref="Flex"/> box that sits in a line.</summary>
    InlineFlex,

    /// <summary>A table.</summary>
    Table,

    /// <summary>A table that sits in a line.</summary>
    InlineTable,

    /// <summary>A table's caption.</summary>
    TableCaption,

    /// <summary>A group of columns.</summary>
    TableColumnGroup,

    /// <summary>A column.</summary>
    TableColumn,

    /// <summary>The rows at the top of a table, which repeat on each page.</summary>
    TableHeaderGroup,

    /// <summary>A group of rows.</summary>
    TableRowGroup,

    /// <summary>The rows at the bottom of a table.</summary>
    TableFooterGroup,

    /// <summary>A row.</summary>
    TableRow,

    /// <summary>A cell.</summary>
    TableCell,

    /// <summary>One ruby base, in a line, followed by its <see cref="RubyText"/>.</summary>
    Ruby,

    /// <summary>The annotation that is set above a ruby base.</summary>
    RubyText,

    /// <summary>For an element: no box of its own, only those of its children.</summary>
    Contents,

    /// <summary>For an element: no box and no text.</summary>
    None,

    /// <summary>A block that lays its children out in rows and columns at once.</summary>
    Grid,

    /// <summary>A <see cref="Grid"/> that sits in a line.</summary>
    InlineGrid,

    /// <summary>A formula on a line of its own, or a part of a formula.</summary>
    Math,

    /// <summary>A formula that sits in a line.</summary>
    InlineMath,
}
