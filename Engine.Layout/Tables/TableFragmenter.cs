using System.Collections;

namespace Galley.Engine.Layout;

/// <summary>Fills one page or column with a table's rows, between its repeated header and footer (CSS Tables 3, 6).</summary>
internal static class TableFragmenter
{
    /// <summary>As in Chromium, a header or a footer that takes more of a page than this is not repeated.</summary>
    private const float LargestRepeated = 0.25f;

    public static ContentEnd AddRows(
        TableParts parts, FragmentainerSpace place, float trailing, ResumePoint? from, LayoutPass pass)
    {
        var grid = parts.Table.Grid;
        var start = from as TableResumePoint;
        var spacing = grid.Rows.Count > 0 ? grid.BlockSpacing : 0;
        var (header, footer) = start is not null
            ? (start.Header, start.Footer)
            : (Repeated(parts, 0, Display.TableHeaderGroup, place), Repeated(parts, ^1, Display.TableFooterGroup, place));
        var body = new BodyRows(parts, header?.EndRow ?? 0, footer?.FirstRow ?? grid.Rows.Count, pass);
        var hasRows = start is null || start.Row < body.Count;

        if (footer is { } foot)
            place = place.Reserving(SizeOf(foot, parts) + (2 * spacing));
        if (start?.Sized is { } sized && sized.InlineSize == parts.Table.InlineSize)
            parts.Sized = sized;

        // The first row of the body brings its own spacing, unless it goes on after a break.
        var ownSpacing = start is null or { Row: 0, Consumed: null } ? spacing : 0;
        var offset = parts.ContentBlockStart;
        var headerTop = offset + (start is null ? spacing : 0);
        var showsHeader = header is not null && hasRows;
        var rows = Fill(showsHeader ? headerTop + SizeOf(header!.Value, parts) + spacing - ownSpacing : offset);

        // A header gives way to what only fits on a page without it.
        if (showsHeader && start is not null && !place.Fits(rows.BlockEnd) && Fill(offset) is var alone
            && place.Fits(alone.BlockEnd))
        {
            rows = alone;
        }
        else if (showsHeader)
            parts.AddWhole(header!.Value, headerTop, isRepeat: start is not null);

        var end = rows.End();
        var rest = (RowResumePoint?)end.Rest;
        var stillSized = rest is not null && parts.Sized?.Has(body.First + rest.Row) == true ? parts.Sized : null;
        parts.AddFragments(rows.Rows, rows.Items, body.First);
        if (start is null && header is null && rows.Rows is [var first, ..])
            parts.AddBaseline(first.BlockOffset + parts.RowsAround(0, 1).BaselineOf(0));

        offset = rows.BlockEnd + (rows.HasMoreRows && footer is null ? 0 : spacing);
        if (footer is { } last && hasRows)
            offset = parts.AddWhole(last, offset, isRepeat: rows.HasMoreRows);
        return end with
        {
            // The spacing after the last row is not worth a page.
            BlockEnd = footer is null ? Math.Min(offset, Math.Max(rows.BlockEnd, place.SpaceLeft - trailing)) : offset,
            Rest = rest is null ? null : new TableResumePoint(rest) { Header = header, Footer = footer, Sized = stillSized },
        };

        RowFragmenter Fill(float top) => new(
            new(body) { Row = start?.Row ?? 0, Consumed = start?.Consumed, Items = start?.Items ?? [] },
            start is null ? place : place with { Used = place.Used - top - ownSpacing },
            top,
            pass,
            trailing);
    }

    private static TableSection? Repeated(TableParts parts, Index index, Display display, in FragmentainerSpace place)
    {
        var grid = parts.Table.Grid;
        var hasBody = grid.Sections.Exists(
            other => other.EndRow > other.FirstRow && other.Node.Style.Display == Display.TableRowGroup);
        return hasBody && grid.Sections[index] is var section && section.Node.Style.Display == display
            && section.EndRow > section.FirstRow && !section.Node.Has(SubtreeTraits.HasForcedBreaks)
            && SizeOf(section, parts) <= place.Container!.BlockSize * LargestRepeated
                ? section
                : null;
    }

    private static float SizeOf(TableSection section, TableParts parts)
    {
        var size = -parts.Table.Grid.BlockSpacing;
        for (var row = section.FirstRow; row < section.EndRow; row++)
            size += parts.RowsAround(row, 1).SizeOf(row, row + 1) + parts.Table.Grid.BlockSpacing;
        return size;
    }

    /// <summary>
    /// Where a table goes on. It keeps only the rows at the break, so that a long table's pages can be dropped.
    /// </summary>
    private sealed class TableResumePoint(RowResumePoint rows) : ResumePoint
    {
        public int Row { get; } = rows.Row;

        public float? Consumed { get; } = rows.Consumed;

        public IReadOnlyList<(RowItem Item, int Row, BreakToken? Token)> Items { get; } = rows.Items;

        public TableSection? Header { get; init; }

        public TableSection? Footer { get; init; }

        public TableRows? Sized { get; init; }
    }

    /// <summary>The rows that are not repeated, each laid out when it is first asked for.</summary>
    private sealed class BodyRows(TableParts parts, int first, int end, LayoutPass pass) : IReadOnlyList<Row>
    {
        private readonly Dictionary<int, Row> _made = [];

        public int First { get; } = first;

        public int Count { get; } = end - first;

        public Row this[int index] => _made.TryGetValue(index, out var row) ? row : _made[index] = Make(First + index);

        public IEnumerator<Row> GetEnumerator() => Enumerable.Range(0, Count).Select(index => this[index]).GetEnumerator();

        IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

        private Row Make(int number)
        {
            var table = parts.Table;
            var grid = table.Grid;
            var rows = parts.RowsAround(number, 1);
            var items = new List<RowItem>();
            for (var index = grid.FirstCellOf(number); index < grid.Cells.Count && grid.Cells[index].Row == number; index++)
            {
                if (table.IsCollapsed(grid.Cells[index]))
                    continue;
                var (whole, space) = rows.Cell(index, pass);
                var offset = new LogicalOffset(table.ColumnStarts[grid.Cells[index].Column] - table.ColumnStarts[0], 0);
                items.Add(new(whole, space, offset) { RowSpan = grid.Cells[index].RowSpan, IsStretched = true, Order = index });
            }

            var node = grid.Rows[number];
            var section = parts.SectionOf(number);
            return new(grid.SpacingAfter(number), rows.SizeOf(number, number + 1), items)
            {
                StartsBoxes = number == section.FirstRow ? [section.Node, node] : [node],
                EndsBoxes = number == section.EndRow - 1 ? [node, section.Node] : [node],
                AvoidsBreakInside = node.Style.Fragmentation.BreakInside != BreakInside.Auto
                    || section.Node.Style.Fragmentation.BreakInside != BreakInside.Auto,
                AvoidsBreakBefore = number > section.FirstRow && section.Node.Style.Fragmentation.BreakInside != BreakInside.Auto,
            };
        }
    }
}
