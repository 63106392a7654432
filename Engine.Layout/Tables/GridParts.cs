namespace Galley.Engine.Layout;

/// <summary>A cell and the slots that it covers.</summary>
internal readonly record struct GridCell(BoxNode Node, int Row, int Column, int RowSpan, int ColumnSpan)
{
    public int EndRow => Row + RowSpan;

    public int EndColumn => Column + ColumnSpan;
}

/// <summary>A row group and its rows.</summary>
internal readonly record struct GridSection(BoxNode Node, int FirstRow, int EndRow);

/// <summary>The <c>col</c> and <c>colgroup</c> that cover a column.</summary>
internal readonly record struct GridColumn(BoxNode? Column, BoxNode? Group)
{
    public Length Width => Column is { Style.Width.IsAuto: false } ? Column.Style.Width : Group?.Style.Width ?? Length.Auto;
}
