using System.Runtime.InteropServices;
using SkiaSharp;

namespace Galley.Engine.Layout;

/// <summary>What one page shows: which text, and whether anything is too large for it.</summary>
internal sealed class PageSurvey
{
    private readonly SKSize _page;
    private readonly WritingDirection _axes;
    private readonly List<TextRange> _shown = [];

    public PageSurvey(BoxFragment root)
    {
        _page = root.Size;
        _axes = WritingDirection.Of(root.Style);
        var pending = new Stack<Place>([new(root, default, Areas.Everywhere, IsRepeat: false)]);
        while (pending.TryPop(out var place))
        {
            if (place.Fragment is ParagraphFragment paragraph)
                AddLines(paragraph, place);
            else if (place.Fragment is BoxFragment box)
                place = AddBox(box, place);
            for (var index = place.Fragment.Children.Length - 1; index >= 0; index--)
            {
                var (child, offset) = place.Fragment.Children[index];
                pending.Push(place with { Fragment = child, Corner = place.Corner + offset });
            }
        }

        _shown.Sort(static (first, second) => first.Start - second.Start);
    }

    /// <summary>The text of its lines and pictures, by position, without what an earlier page showed too.</summary>
    public ReadOnlySpan<TextRange> Shown => CollectionsMarshal.AsSpan(_shown);

    /// <summary>How far content sticks out on the side where its lines end.</summary>
    public float Overflow { get; private set; }

    /// <summary>Whether a line reaches past the end of the page.</summary>
    public bool HasOversizeLine { get; private set; }

    private Place AddBox(BoxFragment box, Place place)
    {
        var style = box.Style;
        place = place with { IsRepeat = place.IsRepeat || box.IsRepeat };
        if (box.Node.Replaced is not null)
            Show(box.Range, place);
        if (box.Node.Replaced is not null || (!style.IsHidden && (style.Background.IsVisible || box.Border != default)))
            Reach(SKRect.Create(place.Corner, box.Size), style.IsRightToLeft, place.Clip);
        return style.ClipsOverflow
            ? place with { Clip = SKRect.Intersect(place.Clip, box.PaddingBox.MovedBy(place.Corner)) }
            : place;
    }

    private void AddLines(ParagraphFragment paragraph, in Place place)
    {
        if (paragraph.Lines.Length == 0)
            return;

        // The text of nested boxes is in the range of their lines, but may be on other pages.
        var all = TextRange.Between(paragraph.RangeOf(0).Start, paragraph.RangeOf(paragraph.Lines.Length - 1).End);
        var boxes = paragraph.Node.Boxes;
        var start = all.Start;
        for (var index = boxes.FirstIndex(start, static (box, at) => box.Range.Start >= at); index < boxes.Length; index++)
        {
            if (boxes[index].Range.Start >= all.End)
                break;
            Show(TextRange.Between(start, boxes[index].Range.Start), place);
            start = Math.Min(all.End, boxes[index].Range.End);
        }

        Show(TextRange.Between(start, all.End), place);
        for (var index = 0; index < paragraph.Lines.Length; index++)
        {
            var line = paragraph.Lines[index];
            var bounds = paragraph.Axes.ToPhysical(new LogicalRect(line.X, line.Top, line.Width, line.Height), paragraph.Size);
            if (line.ContentEnd == line.Start || !bounds.MovedBy(place.Corner).IntersectsWith(place.Clip))
                continue;
            if (!paragraph.Content.Style.IsClipped)
                Reach(bounds.MovedBy(place.Corner), paragraph.Content.IsRightToLeft, place.Clip);
            HasOversizeLine |= line.Height > _axes.ToLogical(_page).Block + Pixels.Epsilon;
        }
    }

    private void Show(TextRange range, in Place place)
    {
        if (place.IsRepeat || range.IsEmpty)
            return;
        if (_shown is [.., var last] && last.End == range.Start)
            _shown[^1] = TextRange.Between(last.Start, range.End);
        else
            _shown.Add(range);
    }

    /// <summary>Only overflow at the end of a line counts: what lies before its start is put there to hide it.</summary>
    private void Reach(SKRect bounds, bool isRightToLeft, SKRect clip)
    {
        if (!bounds.IntersectsWithInclusive(clip))
            return;
        var axes = _axes with { IsRightToLeft = isRightToLeft };
        var overflow = axes.ToLogical(SKRect.Intersect(bounds, clip), _page).End(Axis.Inline) - axes.ToLogical(_page).Inline;
        if (overflow >= 1)
            Overflow = Math.Max(Overflow, overflow);
    }

    private readonly record struct Place(Fragment Fragment, SKPoint Corner, SKRect Clip, bool IsRepeat);
}
