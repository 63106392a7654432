namespace Galley.Engine.Layout;

/// <summary>One row of columns.</summary>
/// <param name="Columns">The fragments of the container's content.</param>
/// <param name="Fragmentainer">What they were laid out in.</param>
internal sealed record ColumnRow(List<LayoutResult> Columns, Fragmentainer Fragmentainer)
{
    /// <summary>What became of the last column.</summary>
    public BreakOutcome? Outcome => Columns[^1].Break;

    /// <summary>That of its worst break.</summary>
    public BreakAppeal Appeal => Columns.Min(column => column.Break?.Appeal ?? BreakAppeal.Perfect);

    public float TallestFragment => Columns.Max(column => column.Size.Block);

    /// <summary>The block size that it takes. One column that is not full takes no more than its content.</summary>
    public float UsedSize => Columns.Count > 1 && float.IsFinite(Fragmentainer.BlockSize)
        ? Fragmentainer.BlockSize
        : Math.Min(Fragmentainer.BlockSize, TallestFragment);
}

/// <summary>Fills one row of columns, in turn or in balance (CSS Multi-column 1, 7.1).</summary>
internal sealed class ColumnFiller(BoxNode content, BreakToken? start, ConstraintSpace space, int count, LayoutPass pass)
{
    /// <summary>Each try lays the content out again, and tries multiply where containers nest.</summary>
    private const int MostTries = 40;

    private const int DeepestBalanced = 3;

    /// <summary>Past this many columns the last one takes all the rest, so that tiny columns cannot take all memory.</summary>
    private const int MostColumns = 10_000;

    public Fragmentainer? Outer { get; init; }

    /// <summary>What the container and the outer fragmentainer allow.</summary>
    public float GreatestSize { get; init; }

    /// <summary>Whether what the columns cannot hold goes to the next outer fragmentainer, and not into more columns.</summary>
    public bool GoesOnOutside { get; init; }

    public ColumnRow Fill(bool balances)
    {
        // A full row needs no balancing, and finding that out first keeps a long text in pages linear.
        var full = float.IsFinite(GreatestSize) ? FillAt(GreatestSize) : null;
        if (full is not null
            && (full.Columns.Count > count || (full.Outcome is { Token: not null, Spanner: null, IsForced: false })))
        {
            return full;
        }

        var unbroken = full is null ? FillAt(float.PositiveInfinity) : null;
        var inTurn = full ?? unbroken!;
        if (!(balances || inTurn.Outcome?.Spanner is not null) || count == 1 || Outer?.Depth >= DeepestBalanced)
            return inTurn;
        return Balance(unbroken ?? FillAt(float.PositiveInfinity)) ?? inTurn;
    }

    /// <summary>Stretches the columns by the least that lets more fit, until all does and no rule is broken.</summary>
    private ColumnRow? Balance(ColumnRow unbroken)
    {
        var size = Math.Max(InitialSize(unbroken), unbroken.Fragmentainer.TallestUnbreakable);
        var mostTries = Outer is { Kind: FragmentainerKind.Column } ? MostTries / 4 : MostTries;
        for (var tries = 1; size < GreatestSize; tries++)
        {
            var row = FillAt(size, mostColumns: Math.Max(count, unbroken.Columns.Count));
            var holdsAll = row.Outcome is not { Token: not null, Spanner: null } || EndsPage(row.Outcome);
            var shortage = row.Fragmentainer.LeastShortage;
            var isFaultless = row.Appeal == BreakAppeal.Perfect && row.TallestFragment <= size + Pixels.Epsilon;
            if (holdsAll && (isFaultless || float.IsInfinity(shortage)))
                return row;
            if (tries > 2 * mostTries)
                return null;
            size += float.IsInfinity(shortage) ? Math.Max(1, size / 16) : tries < mostTries ? shortage : Math.Max(
                shortage, size / 16);
        }

        return null;
    }

    /// <summary>Shares the breaks that are not forced out among the runs between those that are, the tallest first.</summary>
    private float InitialSize(ColumnRow unbroken)
    {
        var runs = new PriorityQueue<(float Size, int Columns), float>();
        foreach (var column in unbroken.Columns)
            runs.Enqueue((column.Size.Block, 1), -column.Size.Block);
        for (var spare = Math.Min(count, MostColumns) - unbroken.Columns.Count; spare > 0; spare--)
        {
            var (size, columns) = runs.Dequeue();
            runs.Enqueue((size, columns + 1), -size / (columns + 1));
        }

        return Pixels.SnapUp(runs.Peek().Size / runs.Peek().Columns);
    }

    private bool EndsPage(BreakOutcome outcome) => outcome.ForcedBy > BreakBetween.Column && Outer is not null;

    private ColumnRow FillAt(float size, int? mostColumns = null)
    {
        var fragmentainer = new Fragmentainer(FragmentainerKind.Column, size, Outer) { Root = content };
        var most = mostColumns ?? (GoesOnOutside ? count : int.MaxValue);
        var columns = new List<LayoutResult>();
        var token = start;
        do
        {
            // A column holds at least a pixel, so that every one makes progress.
            var spaceLeft = columns.Count < MostColumns - 1 ? Math.Max(1, size) : float.PositiveInfinity;
            columns.Add(pass.Layout(content, space with { Fragmentainer = new(fragmentainer, spaceLeft) }, token));
            token = columns[^1].Token;
        }
        while (token is not null && columns.Count < most && columns[^1].Break is { Spanner: null } outcome && !EndsPage(outcome));

        return new(columns, fragmentainer);
    }
}
