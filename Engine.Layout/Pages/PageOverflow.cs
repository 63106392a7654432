using SkiaSharp;

namespace Galley.Engine.Layout;

/// <summary>
/// What reaches past the end of a page because it cannot break, such as a long inline-block. It goes on at the start of the
/// next page (CSS Fragmentation 3, 4.1), cut between lines where a browser cuts through them.
/// </summary>
/// <param name="Boxes">The fragments, at their offsets on the next page.</param>
/// <param name="FlowEnd">How much of that page they take from the normal flow.</param>
internal sealed record PageOverflow(IReadOnlyList<LogicalChild> Boxes, float FlowEnd)
{
    /// <summary>Takes from a page what belongs on the next, given where its normal flow ends.</summary>
    public static (BoxFragment Page, PageOverflow? Overflow) Cut(BoxFragment page, float flowEnd, bool hasMargins)
    {
        var axes = WritingDirection.Of(page.Style);
        var cutter = new Cutter(axes, page.Size, hasMargins);
        var (here, there) = cutter.Split(page, new(default, ClipEnd: float.PositiveInfinity, Moves: false));
        if (!(cutter.IsNeeded || (flowEnd > cutter.End + 1 && cutter.CutsBox)) || there is null)
            return (page, null);

        var shift = new LogicalOffset(0, -cutter.Start);
        var boxes = there.Children.ToArray()
            .Select(child => new LogicalChild(child.Fragment, axes.ToLogical(child.Bounds, page.Size).Offset + shift));
        return (Clipped((BoxFragment)here!), new([.. boxes], flowEnd > cutter.End ? flowEnd - cutter.Start : 0));
    }

    /// <summary>
    /// How far lines and pictures are pulled up over the start of a page. What is far above it is meant to be hidden.
    /// </summary>
    public static float Lift(BoxFragment page, float blockSize)
    {
        var axes = WritingDirection.Of(page.Style);
        var lift = 0f;
        var pending = new Stack<(Fragment Fragment, SKPoint Corner)>([(page, default)]);
        while (pending.TryPop(out var place))
        {
            var above = -axes.ToLogical(SKRect.Create(place.Corner, place.Fragment.Size), page.Size).Offset.Block;
            if (place.Fragment is ParagraphFragment { Lines.Length: > 0 } or BoxFragment { Node.Replaced: not null }
                && above < blockSize / 2)
            {
                lift = Math.Max(lift, above);
            }

            foreach (var (child, offset) in place.Fragment is BoxFragment { Style.ClipsOverflow: true }
                && above <= 0 ? [] : place.Fragment.Children)
            {
                if (child is not BoxFragment { IsRepeat: true }
                    && axes.ToLogical(child.Ink.MovedBy(place.Corner + offset), page.Size).Offset.Block < 0)
                {
                    pending.Push((child, place.Corner + offset));
                }
            }
        }
        return lift;
    }

    public BoxFragment AddTo(BoxFragment page)
    {
        var axes = WritingDirection.Of(page.Style);
        var boxes = Boxes.Select(
            box => new ChildFragment(box.Fragment, axes.ToPhysical(box.Offset, box.Fragment.Size, page.Size)));
        return Clipped((BoxFragment)page.WithChildren([.. boxes, .. page.Children]));
    }

    private static BoxFragment Clipped(BoxFragment page) => page.With(details => details with
    {
        Style = page.Style.WritingMode == WritingMode.HorizontalTb
            ? page.Style with { OverflowY = Overflow.Clip }
            : page.Style with { OverflowX = Overflow.Clip },
    });

    /// <summary>A fragment's corner on the page, where the boxes around it clip it, and whether its line has moved on.</summary>
    private readonly record struct Place(SKPoint Corner, float ClipEnd, bool Moves);

    private sealed class Cutter(WritingDirection axes, SKSize page, bool hasMargins)
    {
        /// <summary>How far a last line that is only nudged down may reach into the margin.</summary>
        private const float MostInMargin = 12;

        public float End { get; } = axes.ToLogical(page).Block;

        /// <summary>The offset on this page that the next one starts with.</summary>
        public float Start { get; private set; } = axes.ToLogical(page).Block;

        /// <summary>Whether text or a picture would be lost without a cut.</summary>
        public bool IsNeeded { get; private set; }

        /// <summary>Whether a box in a line reaches past the end.</summary>
        public bool CutsBox { get; private set; }

        public (Fragment? Here, Fragment? There) Split(Fragment fragment, Place place)
        {
            if (!place.Moves && (Along(fragment.Ink, place).End <= End || place.ClipEnd <= End + Pixels.Epsilon))
                return (fragment, null);
            if (StackGuard.IsLow)
            {
                return StackGuard.Continue(
                    static call => call.Self.Split(call.fragment, call.place), (Self: this, fragment, place));
            }

            return fragment switch
            {
                BoxFragment box => SplitBox(box, place),
                ParagraphFragment paragraph => SplitLines(paragraph, place),
                _ => (null, fragment),
            };
        }

        private static BoxFragment AsRepeat(BoxFragment box, bool isHidden) =>
            box.With(
                details => details with { IsRepeat = true, Style = isHidden ? box.Style with { IsHidden = true } : box.Style });

        private (float Start, float End) Along(SKRect bounds, in Place place)
        {
            var logical = axes.ToLogical(bounds.MovedBy(place.Corner), page);
            return (logical.Offset.Block, logical.End(Axis.Block));
        }

        /// <summary>Whether something that is never cut through goes to the next page.</summary>
        private bool Moves((float Start, float End) extent, in Place place)
        {
            var size = extent.End - extent.Start;
            if (!place.Moves
                && (extent.End <= End + Pixels.Epsilon || extent.Start < Pixels.Epsilon || (size > End && extent.Start < End)))
            {
                return false;
            }

            if (extent.Start < place.ClipEnd && extent.Start >= Pixels.Epsilon)
            {
                IsNeeded |= extent.End > End + (hasMargins ? Math.Min(size / 2, MostInMargin) : Pixels.Epsilon);
                Start = Math.Min(Start, extent.Start);
            }
            return true;
        }

        private (Fragment? Here, Fragment? There) SplitBox(BoxFragment box, Place place)
        {
            var extent = Along(SKRect.Create(box.Size), place);
            var endsHere = extent.End <= End + Pixels.Epsilon && !place.Moves;
            var isInMargin = hasMargins && !endsHere && !place.Moves
                && AbsolutePlacement.HangsIntoMargin(extent.End - End, box.Node);
            if (box.Style.Position == Positioning.Fixed || isInMargin
                || (endsHere && (box.Style.IsTransformed || box.Node.Replaced is not null)))
                return (box, null);
            CutsBox |= !endsHere && box.Style.IsAtomicInline;
            if (box.Node.Replaced is not null)
            {
                var moves = Moves(extent, place);
                IsNeeded |= extent.End > End + 1 && extent.Start < place.ClipEnd && !box.Style.IsHidden;
                return moves ? (AsRepeat(box, isHidden: true), box) : (box, AsRepeat(box, isHidden: false));
            }

            if (box.Style.ClipsOverflow && box.Node.Role != BoxRole.InitialContainingBlock)
                place = place with { ClipEnd = Math.Min(place.ClipEnd, extent.End) };
            var (here, there) = SplitChildren(box, place, _ => place.Moves, _ => false);
            return (box.WithChildren([.. here]), endsHere && there.Count == 0 ? null : box.WithChildren([.. there]));
        }

        private (Fragment? Here, Fragment? There) SplitLines(ParagraphFragment paragraph, Place place)
        {
            var lines = paragraph.Lines[..];
            var kept = Array.FindIndex(lines, line => Moves(Along(BoundsOf(line, paragraph), place), place));
            if (kept < 0)
                kept = lines.Length;
            foreach (var line in lines.Skip(kept + 1))
                Moves(Along(BoundsOf(line, paragraph), place), place);

            // A line needs its boxes, and takes them with it unless it is too tall for any page.
            var firstMoved = kept < lines.Length ? paragraph.RangeOf(kept).Start : int.MaxValue;
            var takesBoxes = kept < lines.Length && lines[kept].Height <= End;
            var (here, there) = SplitChildren(paragraph, place, child => place.Moves || IsTaken(child), IsInMovedLine);

            return (
                paragraph.WithLines(lines.AsSpan(..kept)).WithChildren([.. here]),
                kept == lines.Length && there.Count == 0
                    ? null
                    : paragraph.WithLines(lines.AsSpan(kept..)).WithChildren([.. there]));

            bool IsInMovedLine(ChildFragment child) =>
                child.Fragment.Range.Start >= firstMoved && child.Fragment is not BoxFragment { Style.IsOutOfFlow: true };

            bool IsTaken(ChildFragment child) => takesBoxes && IsInMovedLine(child) && Along(child.Ink, place).Start > 0;
        }

        /// <summary>
        /// Of a line that is too tall for any page, only the text around its baseline has to stay in one piece.
        /// </summary>
        private SKRect BoundsOf(in LineBox line, ParagraphFragment paragraph)
        {
            var font = paragraph.Content.Root.Font.Metrics;
            var baseline = line.Top + (paragraph.Axes.HasFlippedLines ? line.Height - line.Baseline : line.Baseline);
            var start = line.Height <= End ? line.Top : Math.Max(line.Top, baseline - font.Ascent);
            var end = line.Height <= End ? line.Bottom : Math.Min(line.Bottom, baseline + font.Descent);
            return paragraph.Axes.ToPhysical(new LogicalRect(line.X, start, line.Width, end - start), paragraph.Size);
        }

        private (List<ChildFragment> Here, List<ChildFragment> There) SplitChildren(
            Fragment parent, Place place, Predicate<ChildFragment> moves, Predicate<ChildFragment> isNeededThere)
        {
            List<ChildFragment> here = [], there = [];
            foreach (var child in parent.Children)
            {
                var parts = Split(child.Fragment, place with { Corner = place.Corner + child.Offset, Moves = moves(child) });
                if (parts.Here is not null && !moves(child))
                    here.Add(child with { Fragment = parts.Here });
                if (parts.There is not null)
                    there.Add(child with { Fragment = parts.There });
                else if (isNeededThere(child) && child.Fragment is BoxFragment box)
                    there.Add(child with { Fragment = AsRepeat(box, isHidden: true).WithChildren([]) });
            }
            return (here, there);
        }
    }
}
