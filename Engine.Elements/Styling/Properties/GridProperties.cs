using static Galley.Engine.Elements.CssValues;

namespace Galley.Engine.Elements;

/// <summary>Grid containers and their items (CSS Grid 2, sections 7 and 8).</summary>
internal static class GridProperties
{
    private static readonly StylePart<GridStyle> Grid =
        StyleParts.Box.Part(box => box.Grid, (box, grid) => box with { Grid = grid });

    private static readonly Grammar<TrackList> Tracks = Grammar.OfRecord<TrackList>(GridTracks.ReadList, GridTracks.Write);
    private static readonly Grammar<ValueList<TrackSize>> Sizes =
        Grammar.Of(GridTracks.ReadSizes, sizes => GridTracks.Write(sizes));
    private static readonly Grammar<GridLine> Line = Grammar.Of(ReadLine, WriteLine).Or("auto", default);

    private static readonly Longhand Rows = Grid.Value("grid-template-rows", Tracks,
        grid => grid.TemplateRows, (grid, value) => grid with { TemplateRows = value });

    private static readonly Longhand Columns = Grid.Value("grid-template-columns", Tracks,
        grid => grid.TemplateColumns, (grid, value) => grid with { TemplateColumns = value });

    private static readonly Longhand Areas = Grid.Value("grid-template-areas",
        Grammar.OfRecord<GridAreas?>(GridAreaValues.Read, areas => GridAreaValues.Write(areas!)).Or("none", null),
        grid => grid.TemplateAreas, (grid, value) => grid with { TemplateAreas = value });

    private static readonly Longhand AutoRows = Grid.Value("grid-auto-rows", Sizes,
        grid => grid.AutoRows, (grid, value) => grid with { AutoRows = value });

    private static readonly Longhand AutoColumns = Grid.Value("grid-auto-columns", Sizes,
        grid => grid.AutoColumns, (grid, value) => grid with { AutoColumns = value });

    private static readonly Longhand AutoFlow = Grid.Value("grid-auto-flow",
        Grammar.Of(ReadAutoFlow, flow => Words(flow.IsColumn ? "column" : "row", flow.IsDense ? "dense" : null)),
        grid => grid.AutoFlow, (grid, value) => grid with { AutoFlow = value });

    private static readonly Longhand RowStart = Grid.Value("grid-row-start", Line,
        grid => grid.RowStart, (grid, value) => grid with { RowStart = value });

    private static readonly Longhand RowEnd = Grid.Value("grid-row-end", Line,
        grid => grid.RowEnd, (grid, value) => grid with { RowEnd = value });

    private static readonly Longhand ColumnStart = Grid.Value("grid-column-start", Line,
        grid => grid.ColumnStart, (grid, value) => grid with { ColumnStart = value });

    private static readonly Longhand ColumnEnd = Grid.Value("grid-column-end", Line,
        grid => grid.ColumnEnd, (grid, value) => grid with { ColumnEnd = value });

    public static Property[] All =>
    [
        Rows, Columns, Areas, AutoRows, AutoColumns, AutoFlow, RowStart, RowEnd, ColumnStart, ColumnEnd,
        new Shorthand("grid-template", [Rows, Columns, Areas], ReadTemplate),
        new Shorthand("grid", [Rows, Columns, Areas, AutoRows, AutoColumns, AutoFlow], ReadGrid),
        new Shorthand("grid-row", [RowStart, RowEnd], reader => ReadLines(reader, 2)),
        new Shorthand("grid-column", [ColumnStart, ColumnEnd], reader => ReadLines(reader, 2)),
        new Shorthand("grid-area", [RowStart, ColumnStart, RowEnd, ColumnEnd], reader => ReadLines(reader, 4)),
    ];

    private static GridAutoFlow? ReadAutoFlow(ValueReader reader)
    {
        var isDense = reader.Accept("dense");
        var isColumn = reader.Choose("row", "column");
        return isDense || isColumn is not null ? new(isColumn == true, isDense || reader.Accept("dense")) : null;
    }

    private static GridLine? ReadLine(ValueReader reader)
    {
        var isSpan = reader.Accept("span");
        var number = reader.ReadInteger();
        var name = GridTracks.ReadName(reader);
        number ??= reader.ReadInteger();
        isSpan = isSpan || reader.Accept("span");
        if (number == 0 || (isSpan && number < 0) || (number is null && name is null))
            return null;
        return new(GridTracks.Clamp(number ?? (isSpan ? 1 : 0), reader.Context), name, isSpan);
    }

    private static string WriteLine(GridLine line) => Words(
        line.IsSpan ? "span" : null,
        line.Number == 0 ? null : Integer(line.Number),
        line.Name is null ? null : Identifier(line.Name));

    /// <summary>A line that is left out repeats its counterpart if that is a lone name, and is otherwise <c>auto</c>.</summary>
    private static object?[]? ReadLines(ValueReader reader, int count)
    {
        var lines = new object?[count];
        for (var index = 0; index < count; index++)
        {
            if (index > 0 && !reader.Accept('/'))
                lines[index] = lines[Math.Max(0, index - 2)] is GridLine { Number: 0 } named ? named : null;
            else if ((lines[index] = Line.ReadBoxed(reader)) is null)
                return null;
        }

        return lines;
    }

    private static object?[]? ReadTemplate(ValueReader reader)
    {
        if (Rows.ReadOne(reader) is not TrackList rows)
            return ReadTemplateWithAreas(reader);
        if (reader.IsAtEnd && rows == TrackList.None)
            return [];
        return reader.Accept('/') && Columns.ReadOne(reader) is { } columns ? [rows, columns] : null;
    }

    /// <summary>Such as <c>[top] "head head" 4em "side main" / 10em 1fr</c>.</summary>
    private static object?[]? ReadTemplateWithAreas(ValueReader reader)
    {
        List<TrackEntry> rows = [];
        List<string> cells = [];
        do
        {
            if (GridTracks.ReadNames(reader) is { } before)
            {
                if (rows is [.., LineNames earlier])
                    rows[^1] = new LineNames([.. earlier.Names, .. before.Names]);
                else
                    rows.Add(before);
            }

            if (reader.Read(CssTokenKind.String) is not { } row)
                return null;
            cells.Add(row);
            rows.Add(GridTracks.ReadSize(reader) ?? TrackSize.Auto);
            if (GridTracks.ReadNames(reader) is { } after)
                rows.Add(after);
        }
        while (!reader.IsAtEnd && !reader.Current.Is('/'));

        TrackList? columns = null;
        if (reader.Accept('/') && (columns = GridTracks.ReadList(reader)) is not { IsSubgrid: false, Entries.Count: > 0 })
            return null;
        return GridAreaValues.FromRows(cells) is { } areas && columns?.Entries.Any(entry => entry is TrackRepeat) != true
            ? [new TrackList([.. rows]), columns, areas]
            : null;
    }

    private static object?[]? ReadGrid(ValueReader reader)
    {
        if (reader.Try(ReadDenseFlow) is { } fillsRowsDensely)
        {
            var autoRows = AutoRows.ReadOne(reader);
            return reader.Accept('/') && Columns.ReadOne(reader) is { } columns
                ? [null, columns, null, autoRows, null, new GridAutoFlow(IsColumn: false, fillsRowsDensely)]
                : null;
        }

        if (Rows.ReadOne(reader) is { } rows && reader.Accept('/') && ReadDenseFlow(reader) is { } isDense)
            return [rows, null, null, null, AutoColumns.ReadOne(reader), new GridAutoFlow(IsColumn: true, isDense)];

        reader.Position = 0;
        return ReadTemplate(reader);
    }

    /// <summary>Reads <c>auto-flow</c>, and tells whether <c>dense</c> stands beside it.</summary>
    private static bool? ReadDenseFlow(ValueReader reader)
    {
        var isDense = reader.Accept("dense");
        return reader.Accept("auto-flow") ? isDense || reader.Accept("dense") : null;
    }
}
