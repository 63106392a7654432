using System.Globalization;

namespace Galley.Engine;

// Environments: matrices, arrays, cases and aligned equations.
internal sealed partial class TexParser
{
    private const int MaxColumns = 100;

    /// <summary>The label that <c>\tag</c> gave the present row, or the formula.</summary>
    private MathNode? _tag;

    /// <summary>
    /// Reads the content of a group. TeX needs an environment for <c>\\</c> and <c>&amp;</c>; writers forget it.
    /// </summary>
    private Atom ReadLines()
    {
        var first = ReadList();
        if (input.Peek() is not (@"\\" or "&"))
            return first;
        var rows = ReadRows(Grid.Aligned, new(first.Node));
        var isAligned = rows.Exists(row => row.Cells.Count > 1);
        return rows is [{ Cells.Count: 1, Tag: null }]
            ? first
            : new(
                Tabulate(rows, (isAligned ? Grid.Aligned : Grid.Gathered) with { IsDisplay = _scope.Style == TexStyle.Display }));
    }

    private MathNode ReadEnvironment()
    {
        var name = input.ReadName();
        var outer = _scope;
        var node = name.TrimEnd('*') is "equation" or "displaymath" or "math" ? ReadLines().Node : ReadTable(name);
        _scope = outer;
        input.Expect(@"\end");
        return input.ReadName() is var closed && closed == name
            ? node
            : throw new TexException($@"\begin{{{name}}} is closed by \end{{{closed}}}");
    }

    private MathNode ReadTable(string name)
    {
        var grid = ReadGrid(name);
        _scope = _scope with { Style = grid.IsSmall ? TexStyle.Script : grid.IsDisplay ? TexStyle.Display : TexStyle.Text };
        var outerTag = _tag;
        _tag = null;
        var rows = ReadRows(grid, first: null);
        _tag = outerTag;
        var table = Tabulate(rows, grid);
        return Fenced(grid.Open, [grid.IsSmall ? InStyle(table, TexStyle.Script) : table], grid.Close);
    }

    private Grid ReadGrid(string name)
    {
        switch (name.TrimEnd('*'))
        {
            case "array" or "darray" or "tabular":
                input.ReadOptional();
                return ReadColumns() with { IsDisplay = name == "darray", HasOuterGap = true };
            case "subarray":
                return ReadColumns() with { IsSmall = true, RowGap = 0.1f };
            case "cases" or "dcases":
                return new() { Columns = "l", Open = "{", IsDisplay = name[0] == 'd' };
            case "rcases" or "drcases":
                return new() { Columns = "l", Close = "}", IsDisplay = name[0] == 'd' };
            case "align" or "aligned" or "split" or "flalign":
                return Grid.Aligned;
            case "alignat" or "alignedat":
                input.ReadArgument();
                return Grid.Aligned with { ColumnGap = 0 };
            case "eqnarray":
                return Grid.Gathered with { Columns = "rcl", ColumnGap = 0.56f };
            case "gather" or "gathered" or "multline" or "multlined":
                return Grid.Gathered;
            case var matrix when matrix.Replace("small", "") is [.. { Length: <= 1 } kind, 'm', 'a', 't', 'r', 'i', 'x']:
                var fences = kind switch { "p" => "()", "b" => "[]", "B" => "{}", "v" => "||", "V" => "‖‖", _ => "" };
                var isSmall = matrix.Contains("small", StringComparison.Ordinal);
                return new()
                {
                    Columns = name[^1] == '*' && input.ReadOptional() is [("l" or "c" or "r") and var side] ? side : "c",
                    Open = fences[..(fences.Length / 2)],
                    Close = fences[(fences.Length / 2)..],
                    IsSmall = isSmall,
                    ColumnGap = isSmall ? 0.5f : 1,
                    RowGap = isSmall ? 0.2f : 0.45f,
                };
            default:
                throw new TexException($"{name} is not a known environment");
        }
    }

    /// <summary>Reads a preamble such as <c>{c|ll}</c>.</summary>
    private Grid ReadColumns()
    {
        var columns = "";
        Dictionary<int, string> rules = [];
        input.Push([.. input.ReadArgument(), "}"]);
        for (var token = input.Read(); token != "}"; token = input.Read())
        {
            if (token is "l" or "c" or "r" or "p" or "m" or "b")
                columns += token is "c" or "r" ? token : "l";
            else if (token is "|" or ":")
                rules[columns.Length] = RuleStyle(isDashed: token == ":", isDouble: rules.ContainsKey(columns.Length));
            else if (token == "*")
                RepeatColumns();
            else if (token is not ("@" or ">" or "<" or "!"))
                throw new TexException($"'{token}' is not a kind of column");
            if (token is "p" or "m" or "b" or "@" or ">" or "<" or "!")
                input.ReadArgument();
            if (columns.Length > MaxColumns)
                throw new TexException($"an array has more than {MaxColumns} columns");
        }
        return new() { Columns = columns.Length > 0 ? columns : "c", Rules = rules };
    }

    private void RepeatColumns()
    {
        var count = ReadCount();
        var columns = input.ReadArgument();
        input.Spend(count * columns.Count);
        for (var i = 0; i < count; i++)
            input.Push(columns);
    }

    private int ReadCount() =>
        int.TryParse(input.ReadName(), CultureInfo.InvariantCulture, out var count) && count is > 0 and <= MaxColumns
        ? count
        : throw new TexException($"a count of columns must be from 1 to {MaxColumns}");

    private static string RuleStyle(bool isDashed, bool isDouble) =>
        isDouble ? "3px double" : isDashed ? "1px dashed" : "1px solid";

    private List<Row> ReadRows(Grid grid, Cell? first)
    {
        List<Row> rows = [];
        var rule = first is null ? ReadHorizontalRule() : null;
        do
        {
            var row = new Row([first ?? ReadCell(continues: false)]) { RuleAbove = rule };
            first = null;
            while (input.Accept("&"))
                row.Cells.Add(ReadCell(continues: grid.HasPairs && row.Cells.Count % 2 == 1));
            row.Tag = _tag;
            _tag = null;
            rows.Add(row);
            if (!input.Accept(@"\\"))
                break;

            input.AcceptAdjacent("*");
            row.ExtraGap = input.AcceptAdjacent("[") ? ToCss(string.Concat(input.ReadUntil("]"))) : null;
            rule = ReadHorizontalRule();
            row.RuleBelow = EndsRows(input.Peek()) ? rule : null;
        }
        while (!EndsRows(input.Peek()));
        return rows;

        static bool EndsRows(string token) => token is not ("&" or @"\\") && EndsList(token);
    }

    private string? ReadHorizontalRule()
    {
        string? rule = null;
        while (input.Peek() is @"\hline" or @"\hdashline" or @"\toprule" or @"\midrule" or @"\bottomrule" or @"\cline")
        {
            var command = input.Read();
            if (command == @"\cline")
                input.ReadArgument();
            rule = RuleStyle(isDashed: command == @"\hdashline", isDouble: rule is not null);
        }
        return rule;
    }

    private Cell ReadCell(bool continues)
    {
        if (!input.Accept(@"\multicolumn"))
            return new(ReadList(continues).Node);
        var span = ReadCount();
        var alignment = ReadColumns().Columns[0];
        return new(ReadList().Node, span, alignment);
    }

    /// <summary>Makes the table. If a row has a tag, two columns of half the spare width centre the rest.</summary>
    private MathNode Tabulate(List<Row> rows, Grid grid)
    {
        var width = rows.Max(row => row.Cells.Sum(cell => cell.Span));
        if (width > MaxColumns)
            throw new TexException($"a row has more than {MaxColumns} columns");
        var isTagged = rows.Exists(row => row.Tag is not null);
        var isRuled = grid.Rules.Count > 0 || rows.Exists(row => (row.RuleAbove ?? row.RuleBelow) is not null);
        var table = new MathNode("mtable").With("displaystyle", grid.IsDisplay ? "true" : null);
        foreach (var (index, row) in rows.Index())
        {
            var top = index > 0 || isRuled ? grid.RowGap / 2 : 0;
            var bottom = MathNode.Ems(index < rows.Count - 1 || isRuled ? grid.RowGap / 2 : 0);
            if (row.ExtraGap is not null)
                bottom = $"calc({bottom} + {row.ExtraGap})";
            if (isRuled || isTagged)
                input.Spend(Math.Max(0, width - row.Cells.Count));
            var cells = CellsOf(row, grid, width, isFilled: isRuled || isTagged, MathNode.Ems(top), bottom);
            table.Children.Add(new("mtr", isTagged ? [Margin(null), .. cells, Margin(row.Tag)] : cells));
        }
        return isTagged ? table.WithStyle("width:100%") : table;

        static MathNode Margin(MathNode? tag) => new MathNode("mtd", tag is null ? [] : [MathNode.Space(1), tag])
            .With("columnalign", "right").WithStyle("width:50%;padding:0");
    }

    private static IEnumerable<MathNode> CellsOf(Row row, Grid grid, int width, bool isFilled, string top, string bottom)
    {
        // Rules and tags need a cell in every column.
        for (int index = 0, column = 0; index < row.Cells.Count || (isFilled && column < width); index++)
        {
            var cell = index < row.Cells.Count ? row.Cells[index] : new(MathNode.Row());
            var end = column + cell.Span;
            var left = MathNode.Ems(grid.GapBefore(column, width) / 2);
            var right = MathNode.Ems(grid.GapBefore(end, width) / 2);
            var alignment = cell.Alignment ?? grid.Columns[column % grid.Columns.Length];
            var node = new MathNode("mtd", cell.Content)
                .With("columnalign", alignment == 'l' ? "left" : alignment == 'r' ? "right" : null)
                .With("columnspan", cell.Span > 1 ? cell.Span.ToString(CultureInfo.InvariantCulture) : null)
                .WithStyle($"padding:{top} {right} {bottom} {left}");
            AddRule(node, "top", row.RuleAbove);
            AddRule(node, "bottom", row.RuleBelow);
            AddRule(node, "left", column == 0 ? grid.Rules.GetValueOrDefault(0) : null);
            AddRule(node, "right", grid.Rules.GetValueOrDefault(end));
            yield return node;
            column = end;
        }

        static void AddRule(MathNode cell, string side, string? rule)
        {
            if (rule is not null)
                cell.WithStyle($"border-{side}:{rule}");
        }
    }

    private sealed record Cell(MathNode Content, int Span = 1, char? Alignment = null);

    private sealed record Row(List<Cell> Cells)
    {
        public MathNode? Tag { get; set; }

        public string? RuleAbove { get; init; }

        public string? RuleBelow { get; set; }

        public string? ExtraGap { get; set; }
    }

    /// <summary>How an environment sets its cells. Gaps are in ems.</summary>
    private sealed record Grid
    {
        private const float FenceGap = 0.4f;

        public static Grid Gathered { get; } = new() { IsDisplay = true, RowGap = 0.7f };

        public static Grid Aligned { get; } = Gathered with { Columns = "rl", ColumnGap = 2, HasPairs = true };

        /// <summary>A letter for the alignment of each column, repeated as needed.</summary>
        public string Columns { get; init; } = "c";

        /// <summary>The vertical rules, by the number of columns before them.</summary>
        public Dictionary<int, string> Rules { get; init; } = [];

        public string Open { get; init; } = "";

        public string Close { get; init; } = "";

        public float ColumnGap { get; init; } = 1;

        public float RowGap { get; init; } = 0.45f;

        /// <summary>Whether each two columns are the sides of one equation, with no gap between them.</summary>
        public bool HasPairs { get; init; }

        public bool HasOuterGap { get; init; }

        public bool IsDisplay { get; init; }

        public bool IsSmall { get; init; }

        public float GapBefore(int column, int width) =>
            column == 0 || column == width ? (HasOuterGap ? ColumnGap : Open.Length + Close.Length > 0 ? FenceGap : 0) : HasPairs
                && column % 2 == 1 ? 0 : ColumnGap;
    }
}
