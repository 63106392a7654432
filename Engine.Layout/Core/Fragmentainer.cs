namespace Galley.Engine.Layout;

internal enum FragmentainerKind : byte
{
    Page,
    Column,

    /// <summary>A frame's limit of height or lines. Layout stops just past it, and no rule of breaking applies.</summary>
    Limit,
}

/// <summary>One page, one column or one limit, which layout fills (CSS Fragmentation 3, 2).</summary>
/// <param name="kind">What it is.</param>
/// <param name="blockSize">Its size, which is infinite while columns are measured for balancing.</param>
/// <param name="outer">The fragmentainer that it lies in, as a column may in a page.</param>
internal sealed class Fragmentainer(FragmentainerKind kind, float blockSize, Fragmentainer? outer = null)
{
    public FragmentainerKind Kind { get; } = kind;

    public float BlockSize { get; } = blockSize;

    public int Depth { get; } = (outer?.Depth ?? 0) + 1;

    /// <summary>For a column, the box whose flow it holds. Only boxes of that flow can span the columns.</summary>
    public BoxNode? Root { get; init; }

    /// <summary>Whether it is a page, or lies in one.</summary>
    public bool IsPaged { get; } = kind == FragmentainerKind.Page || outer is { IsPaged: true };

    /// <summary>The least that it would have to grow by for more to fit. Balancing stretches columns by this.</summary>
    public float LeastShortage { get; private set; } = float.PositiveInfinity;

    /// <summary>The size of the largest piece that could not be broken.</summary>
    public float TallestUnbreakable { get; private set; }

    public bool Forces(BreakBetween value) =>
        value == BreakBetween.Column ? Kind == FragmentainerKind.Column : value > BreakBetween.Column && IsPaged;

    public bool Avoids(BreakBetween value) => value switch
    {
        BreakBetween.Avoid => true,
        BreakBetween.AvoidColumn => Kind == FragmentainerKind.Column,
        BreakBetween.AvoidPage => Kind == FragmentainerKind.Page,
        _ => false,
    };

    public bool AvoidsInside(BoxStyle style) => style.Fragmentation.BreakInside switch
    {
        BreakInside.Avoid => true,
        BreakInside.AvoidColumn => Kind == FragmentainerKind.Column,
        BreakInside.AvoidPage => Kind == FragmentainerKind.Page,
        _ => false,
    };

    public void NoteShortage(float shortage)
    {
        if (shortage > Pixels.Epsilon / 2)
            LeastShortage = Math.Min(LeastShortage, shortage);
    }

    public void NoteUnbreakable(float size) => TallestUnbreakable = Math.Max(TallestUnbreakable, size);
}

/// <summary>A place in a fragmentainer. The default is in none.</summary>
/// <param name="Container">The fragmentainer.</param>
/// <param name="SpaceLeft">The distance to its end, which is negative past that.</param>
/// <param name="Used">How much content comes before the place. What is repeated on each page does not count.</param>
internal readonly record struct FragmentainerSpace(Fragmentainer? Container, float SpaceLeft, float Used = 0)
{
    /// <summary>For a limit, how many more lines it allows.</summary>
    public int LinesLeft { get; init; } = int.MaxValue;

    /// <summary>Whether boxes break here. At a limit they only stop.</summary>
    public bool Breaks => Container is { Kind: not FragmentainerKind.Limit };

    public bool IsLimit => Container is { Kind: FragmentainerKind.Limit };

    /// <summary>Whether a break here would leave the fragmentainer empty, and so gain nothing.</summary>
    public bool IsAtStart => Used <= 0;

    public bool Fits(float size) => size <= SpaceLeft + Pixels.Epsilon;

    /// <summary>The place that is some distance further on.</summary>
    public FragmentainerSpace At(float offset) =>
        Container is null ? this : this with { SpaceLeft = SpaceLeft - offset, Used = Used + offset };

    /// <summary>The same place with space set aside for what is repeated, such as a table's header or footer.</summary>
    public FragmentainerSpace Reserving(float size) => Container is null ? this : this with { SpaceLeft = SpaceLeft - size };

    /// <summary>
    /// Whether a box that was laid out from this place stays. If not, the break goes before it (CSS Fragmentation 3, 4.4).
    /// </summary>
    /// <param name="child">Its first fragment.</param>
    /// <param name="appealOfOthers">The appeal of the best break before it.</param>
    public bool Keeps(in LayoutResult child, BreakAppeal appealOfOthers)
    {
        var size = child.Size.Block;
        var avoidsBreaks = Container!.AvoidsInside(child.Fragment.Node.Style);
        if (avoidsBreaks || child.Break is null)
            Container.NoteUnbreakable(size);
        if (!Fits(size))
        {
            Container.NoteShortage(size - SpaceLeft);
            return IsAtStart;
        }

        return IsAtStart || (!(child.BreaksInFlow && SpaceLeft <= 0) && AppealInside(child) >= appealOfOthers);
    }

    /// <summary>The appeal of the break that a child has made in itself, its floats or its overflow; perfect if none.</summary>
    public BreakAppeal AppealInside(in LayoutResult child) => child.Break switch
    {
        null or { IsForced: true } => BreakAppeal.Perfect,
        { Token.HasOnlyAbsolutes: false, Appeal: > BreakAppeal.ViolatesAvoid }
            when Container!.AvoidsInside(child.Fragment.Node.Style) => BreakAppeal.ViolatesAvoid,
        var outcome => outcome.Appeal,
    };

    /// <summary>The appeal of a break between two siblings, where their properties come to one value.</summary>
    public BreakAppeal AppealBetween(BreakBetween value) =>
        Container!.Avoids(value) ? BreakAppeal.ViolatesAvoid : BreakAppeal.Perfect;
}
