namespace Galley.Engine.Elements;

/// <summary>Reads and writes <c>grid-template-areas</c> (CSS Grid 2, section 7.3).</summary>
internal static class GridAreaValues
{
    public static GridAreas? Read(ValueReader reader)
    {
        List<string> rows = [];
        while (reader.Read(CssTokenKind.String) is { } row)
            rows.Add(row);
        return FromRows(rows);
    }

    /// <summary>Null unless all rows have the same number of cells, and each name fills one rectangle.</summary>
    public static GridAreas? FromRows(List<string> rows)
    {
        OrderedDictionary<string, (GridArea Bounds, long Cells)> areas = [];
        var columnCount = 0;
        for (var row = 0; row < rows.Count; row++)
        {
            if (CellsOf(rows[row]) is not [_, ..] cells || (row > 0 && cells.Count != columnCount))
                return null;

            columnCount = cells.Count;
            for (var column = 0; column < columnCount; column++)
            {
                if (cells[column] is not { } name)
                    continue;

                var (bounds, count) = areas.GetValueOrDefault(name, (new(name, row, row, column, column), 0));
                if (column < bounds.ColumnStart)
                    return null;
                areas[name] = (bounds with { RowEnd = row + 1, ColumnEnd = Math.Max(bounds.ColumnEnd, column + 1) }, count + 1);
            }
        }

        return rows.Count is > 0 and <= GridStyle.MaxTracks && columnCount <= GridStyle.MaxTracks
            && areas.Values.All(area => area.Cells == CellCount(area.Bounds))
            ? new(rows.Count, columnCount, [.. areas.Values.Select(area => area.Bounds)])
            : null;
    }

    public static string Write(GridAreas grid)
    {
        var rows = Enumerable.Range(0, grid.RowCount).Select(_ => Enumerable.Repeat(".", grid.ColumnCount).ToArray()).ToArray();
        foreach (var area in grid.Areas)
        {
            foreach (var row in rows[area.RowStart..area.RowEnd])
                Array.Fill(row, area.Name, area.ColumnStart, area.ColumnEnd - area.ColumnStart);
        }

        return string.Join(' ', rows.Select(row => CssText.Quote(string.Join(' ', row))));
    }

    private static long CellCount(GridArea area) => (long)(area.RowEnd - area.RowStart) * (area.ColumnEnd - area.ColumnStart);

    /// <summary>The names in a row, with null for each run of dots; null if it holds anything else.</summary>
    private static List<string?>? CellsOf(string row)
    {
        List<string?> cells = [];
        for (var position = 0; position < row.Length;)
        {
            var start = position;
            var isDot = row[start] == '.';
            while (position < row.Length && (isDot ? row[position] == '.' : IsInName(row[position])))
                position++;

            if (position > start)
                cells.Add(isDot ? null : row[start..position]);
            else if (!CssScanner.IsSpace(row[position++]))
                return null;
        }

        return cells;
    }

    private static bool IsInName(char character) =>
        char.IsAsciiLetterOrDigit(character) || character is '-' or '_' or >= '\u0080';
}
