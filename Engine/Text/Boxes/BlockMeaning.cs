namespace Galley.Engine;

/// <summary>What a block is in its document, apart from how it looks. The default is a plain division.</summary>
/// <param name="Role">Its kind.</param>
public readonly record struct BlockMeaning(BlockRole Role)
{
    private readonly int _extraColumns;
    private readonly int _extraRows;

    /// <summary>A heading's level from 1 to 6, or a list item's number.</summary>
    public int Number { get; init; }

    /// <summary>The columns that a cell or a column spans.</summary>
    public int ColumnSpan { get => _extraColumns + 1; init => _extraColumns = Math.Max(0, value - 1); }

    /// <summary>The rows that a cell spans, as far as its row group has them.</summary>
    public int RowSpan { get => _extraRows + 1; init => _extraRows = Math.Max(0, value - 1); }
}

/// <summary>The kinds of block that readers, screen readers and writers tell apart.</summary>
public enum BlockRole
{
    /// <summary>None in particular.</summary>
    Division,

    /// <summary>A paragraph of prose.</summary>
    Paragraph,

    /// <summary>A heading.</summary>
    Heading,

    /// <summary>A quotation.</summary>
    Quotation,

    /// <summary>Preformatted text.</summary>
    Preformatted,

    /// <summary>A numbered list.</summary>
    OrderedList,

    /// <summary>A bulleted list.</summary>
    UnorderedList,

    /// <summary>An item of a list.</summary>
    ListItem,

    /// <summary>A horizontal rule.</summary>
    Rule,

    /// <summary>A table cell that heads a row or a column.</summary>
    HeaderCell,

    /// <summary>The root or the body of a document.</summary>
    Document,
}
