using System.Runtime.InteropServices;
using SkiaSharp;

namespace Galley.Engine.Layout;

/// <summary>A child that waits for its parent to have a size, which its physical place may depend on.</summary>
internal record struct LogicalChild(Fragment Fragment, LogicalOffset Offset);

/// <summary>How far the content of a box has come in one fragment.</summary>
/// <param name="BlockEnd">Where it ends, from the start of the fragment's border box, without the padding after it.</param>
internal readonly record struct ContentEnd(float BlockEnd)
{
    public Baselines Baselines { get; init; }

    /// <summary>Where it goes on. Null if it is all here.</summary>
    public ResumePoint? Rest { get; init; }

    /// <summary>Whether what goes on makes the box larger. What overflows it, or floats in it, may not.</summary>
    public bool BreaksInFlow { get; init; }

    /// <summary>The appeal and the cause of the break, if there is one. Its token is not used.</summary>
    public BreakOutcome? Break { get; init; }

    public IRules? Rules { get; init; }

    public BoxMarks? Marks { get; init; }

    /// <summary>The containing block of an absolutely positioned box, where it is not the padding box, as in a grid.</summary>
    public Func<BoxNode, LogicalRect>? ContainingBlockOf { get; init; }
}

/// <summary>Gathers the children of a box along its logical axes. It is the one place where a box becomes physical.</summary>
/// <remarks>Builders share the pass's buffer, so one that is begun later must be finished earlier.</remarks>
internal readonly struct BoxBuilder
{
    private readonly LayoutPass _pass;
    private readonly int _firstChild;

    /// <summary>Begins the first fragment of a box, or with a token a later one. The box is along its own axes.</summary>
    public BoxBuilder(in BoxModel box, float inlineSize, BreakToken? token, LayoutPass pass)
    {
        Box = box;
        InlineSize = inlineSize;
        Token = token;
        _pass = pass;
        _firstChild = pass.ChildBuffer.Count;
    }

    public BoxModel Box { get; }

    public float InlineSize { get; }

    public BreakToken? Token { get; }

    public float ContentInlineSize => Box.ToContentBox(InlineSize, Axis.Inline);

    /// <summary>Where the content starts in this fragment.</summary>
    public float ContentBlockStart => Token is null || ClonesDecorations ? Box.BorderPadding.BlockStart : 0;

    public int ChildCount => _pass.ChildBuffer.Count - _firstChild;

    private bool ClonesDecorations => Box.Style.Fragmentation.ClonesDecorations && Token is not { IsAtBlockEnd: true };

    /// <summary>
    /// A further fragment of a box whose content is all laid out, for the rest of its size or of its positioned boxes.
    /// </summary>
    public static LayoutResult Continue(BoxNode node, in ConstraintSpace space, BreakToken token, LayoutPass pass)
    {
        var builder = new BoxBuilder(new(node, space), space.Inline.Fixed ?? token.WholeSize.Inline, token, pass);
        return builder.Finish(space, SizeConstraints.Exactly(token.WholeSize.Block), new(builder.ContentBlockStart));
    }

    /// <summary>
    /// The place in the fragmentainer for content, given that of the fragment's start. Cloned decorations take space.
    /// </summary>
    public FragmentainerSpace ContentFragmentainer(in FragmentainerSpace atStart)
    {
        if (atStart.Container is null || !ClonesDecorations)
            return atStart;
        var space = atStart.Reserving(Box.BorderPadding.BlockEnd);
        return Token is null ? space : space with { Used = space.Used - Box.BorderPadding.BlockStart };
    }

    /// <summary>The border and padding that follow the content with no place for a break between them.</summary>
    public float Trailing(in SizeConstraints blockSize) =>
        ClonesDecorations || blockSize.Resolve(0) > Box.BorderPadding.BlockSum ? 0 : Box.BorderPadding.BlockEnd;

    /// <summary>Adds a fragment with the start corner of its border box at an offset from that of this box.</summary>
    public void Add(Fragment child, LogicalOffset offset) => _pass.ChildBuffer.Add(new(child, offset));

    /// <summary>The same for a box that <c>position: relative</c> may move, in the space that it was laid out in.</summary>
    public void Add(BoxFragment child, LogicalOffset offset, in ConstraintSpace space) => Add(
        child,
        offset + RelativePosition.Offset(child.Node.Style, Box.Axes, space.Inline.PercentageBase, space.Block.PercentageBase));

    /// <summary>Notes where an absolutely positioned child would be: at some share of the way through a rectangle.</summary>
    public void AddStaticPosition(BoxNode child, in LogicalRect area, LogicalOffset share)
    {
        var point = new LogicalOffset(share.Inline * area.Size.Inline, share.Block * area.Size.Block);
        Add(new StaticPosition(child, Box.Axes.ToPhysical(share, default, new(1, 1))), area.Offset + point);
    }

    /// <summary>Puts a child before those that have been added.</summary>
    public void AddFirst(Fragment child, LogicalOffset offset) => _pass.ChildBuffer.Insert(_firstChild, new(child, offset));

    /// <summary>Moves all children so far along the block axis.</summary>
    public void MoveChildren(float blockOffset)
    {
        foreach (ref var child in CollectionsMarshal.AsSpan(_pass.ChildBuffer)[_firstChild..])
            child.Offset += new LogicalOffset(0, blockOffset);
    }

    /// <summary>Forgets all but the first few children.</summary>
    public void KeepChildren(int count) => _pass.ChildBuffer.RemoveRange(_firstChild + count, ChildCount - count);

    /// <summary>The size of this fragment, and whether the box ends in it.</summary>
    public FragmentSize SizeFor(in ConstraintSpace space, SizeConstraints blockSize, in ContentEnd content)
    {
        if ((Box.Style.SizeContainment & Contain.BlockSize) != 0)
            blockSize = SizeConstraints.Exactly(blockSize.Resolve(Box.BorderPadding.BlockSum));
        return space.Fragmentainer.Container is null
            ? new(blockSize.Resolve(content.BlockEnd + Box.BorderPadding.BlockEnd))
            : FragmentSize.Of(Box, Token, space, blockSize, content);
    }

    /// <summary>
    /// Moves the children as <c>align-content</c>, or a cell's <c>vertical-align</c>, asks of a block container that is in one
    /// piece, and says how far (CSS Box Alignment 3, 5.1.1).
    /// </summary>
    public float AlignContent(in ConstraintSpace space, in SizeConstraints blockSize, in ContentEnd content)
    {
        var alignment = Box.Style.Alignment.AlignContent;
        if ((alignment.Keyword == AlignmentKeyword.Normal && space.ContentShare == 0) || Token is not null
            || content.Rest is not null)
        {
            return 0;
        }

        var share = alignment.Keyword == AlignmentKeyword.Normal
            ? space.ContentShare
            : new BoxAlignment(Box.Axes, Axis.Block).Share(alignment.Keyword, Box.Axes);
        var size = SizeFor(space, blockSize, content);
        var spare = size.IsLast ? size.Size - content.BlockEnd - Box.BorderPadding.BlockEnd : 0;
        var shift = Pixels.Snap(share * (alignment.Overflow == OverflowAlignment.Unsafe ? spare : Math.Max(0, spare)));
        MoveChildren(shift);
        return shift;
    }

    /// <summary>Gives the box its size, lays out the boxes that it is the containing block of, and makes the fragment.</summary>
    public LayoutResult Finish(in ConstraintSpace space, in SizeConstraints blockSize, in ContentEnd content)
    {
        var size = SizeFor(space, blockSize, content);
        var details = content is { Rules: null, Marks: null }
            ? null
            : new BoxDetails { Rules = content.Rules, Marks = content.Marks };
        var next = space.Fragmentainer.Container is null ? null : TokenAfter(size, space, content);
        if (Token is not null || next is { IsAtBlockEnd: false })
            details = Sliced(details, next);

        var fragment = Build(size.Size, details);
        if (fragment.Has(FragmentTraits.PendingAbsolute | FragmentTraits.PendingFixed) || Token?.Absolutes is not null
            || (next is not null && Box.Node.Absolutes is not null))
        {
            (fragment, next) = AbsolutePlacement.Place(fragment, new(this, space, content.ContainingBlockOf), next, _pass);
        }

        // What overflows a box that clips it is not to be seen on any page.
        if (next is { IsAtBlockEnd: true } && Box.Style.ClipsOverflow && space.Fragmentainer.Breaks)
            next = null;

        if (fragment.Has(FragmentTraits.PendingSticky) && Box.Style.IsScrollContainer)
            fragment = StickyPosition.Apply(fragment, fragment.PaddingBox);

        return new(fragment, new(InlineSize, size.Size), Box.Margin)
        {
            Baselines = Offered(content.Baselines, size.Size),
            ContentBlockSize = content.BlockEnd + Box.BorderPadding.BlockEnd,
            Break = space.Fragmentainer.Container is null ? null : Outcome(content.Break, next, size.Appeal),
        };
    }

    /// <summary>Makes the fragment and no more, for a box that only groups others.</summary>
    public BoxFragment Build(float blockSize, BoxDetails? details = null)
    {
        var size = Box.Axes.ToPhysical(new LogicalSize(InlineSize, blockSize));
        var pending = CollectionsMarshal.AsSpan(_pass.ChildBuffer)[_firstChild..];
        var children = pending.IsEmpty ? [] : new ChildFragment[pending.Length];
        for (var index = 0; index < children.Length; index++)
        {
            var (child, offset) = pending[index];
            children[index] = new(child, Box.Axes.ToPhysical(offset, child.Size, size));
        }

        KeepChildren(0);
        return new(Box.Node, Box.Edges, size, children, details);
    }

    private static BreakOutcome Outcome(BreakOutcome? ofContent, BreakToken? token, BreakAppeal ofBox)
    {
        var outcome = ofContent ?? BreakOutcome.Whole;
        return token is null && outcome.Token is null
            ? outcome
            : outcome with { Token = token, Appeal = ofBox < outcome.Appeal ? ofBox : outcome.Appeal };
    }

    /// <summary>A contained box has no baselines, and a container that scrolls has none outside itself.</summary>
    private Baselines Offered(in Baselines ofContent, float blockSize) =>
        (Box.Style.Containment.Used & Contain.Layout) != 0 ? default
        : Box.Style.IsScrollContainer && Box.Node.HasItems && ofContent.Inline is { } inline
            ? ofContent with { Inline = Math.Clamp(inline, 0, blockSize) }
        : ofContent;

    private BreakToken? TokenAfter(in FragmentSize size, in ConstraintSpace space, in ContentEnd content) =>
        size.IsLast && content.Rest is null ? null : new()
        {
            ConsumedBlockSize = size.Consumed,
            WholeSize = new(InlineSize, size.Whole ?? EstimateWholeSize(space)),
            IsAtBlockEnd = size.IsLast,
            Content = content.Rest,
        };

    /// <summary>
    /// The size of a box whose content goes on. It takes a layout, so it is found only for what is placed by it.
    /// </summary>
    private float EstimateWholeSize(in ConstraintSpace space)
    {
        if (Token is not null || !space.Fragmentainer.Breaks)
            return Token?.WholeSize.Block ?? 0;
        var isNeeded = Box.Style.Background.Layers.Count > 0
            || (Box.Node.Role != BoxRole.InitialContainingBlock && Box.Node.Absolutes is not null);
        return isNeeded ? _pass.Layout(Box.Node, space with { Fragmentainer = default }).Size.Block : 0;
    }

    private BoxDetails? Sliced(BoxDetails? details, BreakToken? next)
    {
        if (Token is { IsAtBlockEnd: true })
        {
            var nothing = BoxSlice.Of(Box.Axes, before: 0, after: 0);
            return (details ?? new()) with { Slice = nothing, Style = Box.Style with { IsHidden = true } };
        }

        var after = next is { IsAtBlockEnd: false } ? Math.Max(0, next.WholeSize.Block - next.ConsumedBlockSize) : (float?)null;
        return ClonesDecorations
            ? details
            : (details ?? new()).Sliced(Box.Style, BoxSlice.Of(Box.Axes, Token?.ConsumedBlockSize, after));
    }
}

internal static class BoxFragmentResizing
{
    /// <summary>
    /// A copy of another block size, whose children keep their distance from its block-start edge, plus a shift.
    /// </summary>
    public static BoxFragment WithBlockSize(this BoxFragment box, float blockSize, float contentShift, BoxDetails? details)
    {
        var axes = WritingDirection.Of(box.Node.Style).LineRelative;
        var old = axes.ToLogical(box.Size);
        var growth = axes.IsReversed(Axis.Block) ? blockSize - old.Block : 0;
        var shift = axes.ToPhysical(new LogicalOffset(0, contentShift)) + new SKPoint(growth, 0);
        return box.With(axes.ToPhysical(old with { Block = blockSize }), shift, details);
    }
}
