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
    public int ColumnSpan { get => _extraColumns + 1; init => _extraColumns = int.Max(0, value - 1); }

    /// <summary>The rows that a cell spans, as far as its row group has them.</summary>
    public int RowSpan { get => _extraRows + 1; init => _extraRows = int.Max(0, value - 1); }

    /// <summary>What else a PDF's tags and bookmarks need to know; null for most blocks. It has no part in equality.</summary>
    internal BlockSemantics? Semantics { get; init; }

    /// <summary>What it is in a formula. It has no part in equality.</summary>
    internal MathPart? Math { get; init; }

    /// <inheritdoc/>
    public bool Equals(BlockMeaning other) =>
        Role == other.Role && Number == other.Number && _extraColumns == other._extraColumns && _extraRows == other._extraRows;

    /// <inheritdoc/>
    public override int GetHashCode() => HashCode.Combine(Role, Number, _extraColumns, _extraRows);
}

/// <summary>What a block is to a screen reader beyond its <see cref="BlockRole"/>, and its bookmark.</summary>
internal sealed record BlockSemantics(BlockPart Part)
{
    /// <summary>Stands for the block's own text in a <see cref="BookmarkLabel"/>.</summary>
    public const string OwnText = "\uFFFC";

    /// <summary>Words that stand in for a formula.</summary>
    public string? AltText { get; init; }

    /// <summary>0 for no bookmark; null to have one if it is a heading.</summary>
    public int? BookmarkLevel { get; init; }

    /// <summary>Null for the block's own text.</summary>
    public string? BookmarkLabel { get; init; }

    public bool IsBookmarkClosed { get; init; }
}

/// <summary>A box that is only displayed as a table is no <see cref="Table"/>, and is read as plain text.</summary>
internal enum BlockPart : byte { None, Table, ColumnHeader, RowHeader, Formula, Footnote }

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
