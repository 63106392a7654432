namespace Galley.Engine.Layout;

/// <summary>A place in a block flow where it may break: before the child or the line that has a number.</summary>
internal readonly record struct BreakPoint(int Number, BreakAppeal Appeal);

/// <summary>Chooses where a block flow breaks (CSS Fragmentation 3, 4).</summary>
/// <remarks>
/// Layout offers each break point as it passes. When something does not fit, the best of them becomes the plan, and the flow
/// rewinds and stops there. The overflow of a box that ends in this fragmentainer is a parallel flow, with a plan of its own.
/// </remarks>
internal sealed class FlowBreaks(BlockFlow flow)
{
    private const int RootFlow = -1;

    /// <summary>By the number of the box that each parallel flow is in.</summary>
    private readonly Dictionary<int, BreakPoint> _plans = [];

    private int _parallelFlow = RootFlow;
    private bool _isAvoiding;

    /// <summary>The best break point in the innermost open box.</summary>
    private BreakPoint? _bestInBox;

    /// <summary>The latest of the most appealing break points so far.</summary>
    public BreakPoint? Best { get; set; }

    /// <summary>Where to stop, once that is known.</summary>
    public BreakPoint? Plan { get; private set; }

    public Fragmentainer Container => flow.Place.Container!;

    /// <summary>Goes into a box, and gives what <see cref="Leave"/> needs.</summary>
    public Scope Enter(BoxStyle style, int number, bool isParallel)
    {
        var outer = new Scope(_parallelFlow, _isAvoiding, Best, _bestInBox);
        _bestInBox = null;
        _isAvoiding = !isParallel && (_isAvoiding || Container.AvoidsInside(style));
        if (isParallel)
            SwitchTo(number, best: null);
        return outer;
    }

    /// <summary>Goes out of a box, whose first or later fragment is made.</summary>
    /// <param name="outer">What <see cref="Enter"/> gave.</param>
    /// <param name="isResumed">Whether the box began earlier. As in Chromium, no break is then sought in it from outside.</param>
    public void Leave(in Scope outer, bool isResumed)
    {
        _isAvoiding = outer.IsAvoiding;
        if (_parallelFlow != outer.ParallelFlow)
        {
            SwitchTo(outer.ParallelFlow, outer.Best);
            _bestInBox = null;
        }

        if (isResumed)
            Best = outer.Best;
        if (isResumed || _bestInBox is null || outer.BestInBox?.Appeal > _bestInBox.Value.Appeal)
            _bestInBox = outer.BestInBox;
    }

    /// <summary>The outcome of the planned break, if it comes before a number.</summary>
    public BreakOutcome? PlannedBefore(int number) => Plan is { } plan && plan.Number <= number ? new(null, plan.Appeal) : null;

    /// <summary>Notes a break point at an offset, unless nothing comes before it.</summary>
    public void Offer(int number, BreakAppeal appeal, float offset)
    {
        if (!flow.Place.At(offset).IsAtStart)
            Consider(number, appeal);
    }

    /// <summary>Breaks before a number at the latest, as a box must that clears a float which goes on.</summary>
    public void Require(int number)
    {
        Consider(number, BreakAppeal.Perfect);
        Adopt(Best!.Value);
    }

    /// <summary>Plans a break before something that does not fit. Without one, it stays and overflows.</summary>
    /// <param name="number">Its number, if a break may come just before it.</param>
    /// <param name="top">Where it starts.</param>
    /// <param name="size">Its block size.</param>
    public void Overflow(int? number, float top, float size)
    {
        var place = flow.Place.At(top);
        Container.NoteShortage(size - place.SpaceLeft);
        if (Best is { } best)
            Adopt(best);
        else if (number is { } own && !place.IsAtStart && (size <= Container.BlockSize || place.SpaceLeft <= 0))
            Adopt(new(own, BreakAppeal.LastResort));
    }

    /// <summary>Judges a box that saw to its own breaks, and gives its outcome as this flow sees it.</summary>
    public BreakOutcome? Weigh(in LayoutResult box, int? number, float top)
    {
        var place = flow.Place.At(top);
        if (!place.Fits(box.Size.Block) || (box.BreaksInFlow && place.SpaceLeft <= 0 && box.Break!.Spanner is null))
            Overflow(number, top, box.Size.Block);
        if (box.Break is not { Token: not null, IsForced: false, Spanner: null } outcome)
            return box.Break;

        var appeal = box.BreaksInFlow ? Limited(place.AppealInside(box)) : place.AppealInside(box);
        if (Best is { } best && best.Appeal > appeal)
            Adopt(best);
        return outcome with { Appeal = appeal };
    }

    /// <summary>
    /// Weighs a break in the size or the decorations of the innermost box against the breaks in its content. As in Chromium,
    /// one of those that spares its decorations is as good as any.
    /// </summary>
    public void WeighOwn(BreakAppeal appeal)
    {
        if (_bestInBox is { } best && best.Appeal > appeal && !_isAvoiding)
            Adopt(best with { Appeal = BreakAppeal.Perfect });
    }

    public BreakAppeal Limited(BreakAppeal appeal) =>
        _isAvoiding && appeal > BreakAppeal.ViolatesAvoid ? BreakAppeal.ViolatesAvoid : appeal;

    private void Consider(int number, BreakAppeal appeal)
    {
        if (!(Best?.Appeal > Limited(appeal)))
            Best = new(number, Limited(appeal));
        if (!(_bestInBox?.Appeal > Limited(appeal)))
            _bestInBox = new(number, Limited(appeal));
    }

    private void Adopt(BreakPoint point)
    {
        if (Plan is not null || flow.IsRewinding)
            return;
        Plan = _plans[_parallelFlow] = point;
        flow.RewindTo(point.Number);
    }

    private void SwitchTo(int parallelFlow, BreakPoint? best)
    {
        _parallelFlow = parallelFlow;
        Best = best;
        Plan = _plans.TryGetValue(parallelFlow, out var plan) ? plan : null;
    }

    public readonly record struct Scope(int ParallelFlow, bool IsAvoiding, BreakPoint? Best, BreakPoint? BestInBox);
}

/// <summary>Where <c>orphans</c> and <c>widows</c> let a paragraph break, as Chromium has it. Numbers count its lines.</summary>
internal static class LineBreakPoints
{
    /// <summary>The break for a paragraph of which some lines fit and some do not. Widows give way to orphans.</summary>
    public static BreakPoint AtOverflow(int fitting, int rest, FragmentationStyle style, bool isResumed) =>
        fitting < (isResumed ? Math.Max(style.Orphans, style.Widows) : style.Orphans)
            ? new(fitting, BreakAppeal.ViolatesOrphansAndWidows)
            : new(Math.Clamp(Math.Max(fitting + rest - style.Widows, style.Orphans), 1, fitting), BreakAppeal.Perfect);

    /// <summary>Offers the last break in a paragraph that fits, in case nothing after it does.</summary>
    public static void OfferLast(FlowBreaks breaks, int number, int count, FragmentationStyle style, float offset)
    {
        if (count - style.Widows >= Math.Max(1, style.Orphans))
            breaks.Offer(number + Math.Min(count - 1, count - style.Widows), BreakAppeal.Perfect, offset);
        else
            breaks.Offer(number + count - 1, BreakAppeal.ViolatesOrphansAndWidows, offset);
    }
}

/// <summary>Where a paragraph goes on.</summary>
internal sealed class ParagraphResumePoint : ResumePoint
{
    /// <summary>Where its next line starts. Null if only floats go on.</summary>
    public LineCursor? Cursor { get; init; }

    public int FirstNewFloat { get; init; }

    public BrokenRuby? Ruby { get; init; }

    public IReadOnlyList<(int Index, BreakToken? Token)> Floats { get; init; } = [];

    /// <summary>The boxes in its lines, and the inline size that they were laid out for.</summary>
    public (AtomicInlines Boxes, float InlineSize)? Atomics { get; init; }
}
