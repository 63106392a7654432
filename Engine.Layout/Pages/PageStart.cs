namespace Galley.Engine.Layout;

/// <summary>All that the layout of a page needs to know of the pages before it.</summary>
internal sealed record PageStart
{
    public PageKind Kind { get; private init; }

    /// <summary>Whether any of the normal flow is still to come.</summary>
    public bool HasFlow { get; init; }

    /// <summary>Where the flow goes on, and why it broke. Null at its start.</summary>
    public BreakOutcome? Break { get; init; }

    /// <summary>What could not break and reached past the end of the page before.</summary>
    public PageOverflow? Overflow { get; init; }

    /// <summary>The footnotes that earlier pages had no room for, or had begun.</summary>
    public IReadOnlyList<PageFloat> Floats { get; init; } = [];

    /// <summary>A forced break takes effect after all that overflows the page before it.</summary>
    public bool FlowWaits => Kind.IsBlank || (Overflow is not null && Break is { IsForced: true });

    public static PageStart First(BoxNode root, bool hasSides) => new()
    {
        HasFlow = true,
        Kind = new(root.StartPage, (hasSides ? AsksForLeft(root.BreakBefore, root) : null) ?? IsRectoLeft(root), IsFirst: true),
    };

    /// <summary>The same start, with the kind of page that follows one of another kind.</summary>
    public PageStart OnPageAfter(PageKind previous, BoxNode root, bool hasSides)
    {
        var kind = new PageKind(previous.Name, !previous.IsLeft);
        if (!HasFlow || Overflow is not null || Break is not { IsForced: true } forced)
            return this with { Kind = kind };
        var isBlank = hasSides && AsksForLeft(forced.ForcedBy, root) == previous.IsLeft;
        return this with { Kind = kind with { Name = isBlank ? null : forced.NextPage, IsBlank = isBlank } };
    }

    /// <summary>Pages run from right to left where lines or their order do (CSS Paged Media 3, 3.3).</summary>
    public static bool IsRectoLeft(BoxNode root) =>
        WritingDirection.Of(root.Style) is var axes && axes.IsReversed(axes.IsHorizontal ? Axis.Inline : Axis.Block);

    private static bool? AsksForLeft(BreakBetween value, BoxNode root) => value switch
    {
        BreakBetween.Left or BreakBetween.Right => value == BreakBetween.Left,
        BreakBetween.Recto or BreakBetween.Verso => (value == BreakBetween.Recto) == IsRectoLeft(root),
        _ => null,
    };
}
