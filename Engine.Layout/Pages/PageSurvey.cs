using SkiaSharp;

namespace Galley.Engine.Layout;

/// <summary>What one page shows: which text, and whether anything is too large for it.</summary>
internal sealed class PageSurvey
{
    private readonly SKSize _page;
    private readonly WritingDirection _axes;
    private readonly List<TextRange> _shown = [];
    private readonly IReadOnlySet<TextBlock>? _marked;
    private readonly List<MarkedBlock> _starts = [];
    private readonly bool _findsEnd;
    private float _contentEnd;
    private bool _hasBoxOutside;

    /// <summary>The page, with each side that text crosses moved out of the way.</summary>
    private SKRect _textArea;

    /// <param name="root">The page.</param>
    /// <param name="marked">The blocks whose pages may be asked for.</param>
    public PageSurvey(BoxFragment root, IReadOnlySet<TextBlock>? marked)
        : this(root, marked, findsEnd: false)
    {
    }

    private PageSurvey(BoxFragment root, IReadOnlySet<TextBlock>? marked, bool findsEnd)
    {
        _marked = marked;
        _findsEnd = findsEnd;
        _page = root.Size;
        _textArea = SKRect.Create(_page);
        _axes = WritingDirection.Of(root.Style);
        var pending = new Stack<Place>([new(root, SKMatrix.Identity, Areas.Everywhere, IsRepeat: false)]);
        while (pending.TryPop(out var place))
        {
            if (place.Fragment is ParagraphFragment paragraph)
                AddLines(paragraph, place);
            else if (place.Fragment is BoxFragment box)
                place = AddBox(box, place);
            for (var index = place.Fragment.Children.Length - 1; index >= 0; index--)
            {
                var (child, offset) = place.Fragment.Children[index];
                var toPage = place.ToPage.IsTranslation
                    ? SKMatrix.CreateTranslation(place.ToPage.TransX + offset.X, place.ToPage.TransY + offset.Y)
                    : place.ToPage.PreConcat(SKMatrix.CreateTranslation(offset.X, offset.Y));
                pending.Push(place with { Fragment = child, ToPage = toPage });
            }
        }

        _shown.Sort(static (first, second) => first.Start - second.Start);
        _starts.RemoveAll(start => Shows(start.Position));
    }

    /// <summary>The text of its lines and pictures, by position, without what an earlier page showed too.</summary>
    public IReadOnlyList<TextRange> Shown => _shown;

    /// <summary>The marked blocks that start and take room here, although the text at their position is elsewhere.</summary>
    public IReadOnlyList<MarkedBlock> StartsWithoutText => _starts;

    /// <summary>How far what can be seen sticks out on the side where its lines end.</summary>
    public float Overflow { get; private set; }

    /// <summary>The same for lines and pictures alone.</summary>
    public float TextOverflow { get; private set; }

    /// <summary>The same for all boxes, which is what a browser shrinks a page for.</summary>
    public float ScrollableOverflow { get; private set; }

    /// <summary>Where to cut off the boxes that paint outside the page, so that no text is lost. Null if none does.</summary>
    public SKRect? Clip => _hasBoxOutside ? _textArea : null;

    /// <summary>Whether a line reaches past the end of the page.</summary>
    public bool HasOversizeLine { get; private set; }

    /// <summary>Where the last of a page's lines and pictures ends, along the block axis.</summary>
    public static float ContentEndOf(BoxFragment root) => new PageSurvey(root, marked: null, findsEnd: true)._contentEnd;

    public bool Shows(int position) => _shown.Exists(range => range.Contains(position));

    private Place AddBox(BoxFragment box, Place place)
    {
        var style = box.Style;
        place = place with
        {
            IsRepeat = place.IsRepeat || box.IsRepeat,
            IsFixed = place.IsFixed || style.Position == Positioning.Fixed,
        };
        if (style.Transform.HasMatrix)
        {
            place = place with
            {
                ToPage = place.ToPage.PreConcat(style.Transform.ToMatrix(SKRect.Create(box.Size), box.ContentBox).Flattened),
            };
        }

        var overflow = box.Size is { Width: > 0, Height: > 0 }
            ? OverflowOf(SKRect.Create(box.Size), style.IsRightToLeft, place)
            : 0;
        ScrollableOverflow = Math.Max(ScrollableOverflow, overflow);
        if (!style.IsHidden && (style.Background.IsVisible || box.Border != default))
            Overflow = Math.Max(Overflow, overflow);
        if (box.Node.Replaced is not null || style.HasDecoration)
        {
            _hasBoxOutside |= IsOutside(
                SKRect.Inflate(SKRect.Create(box.Size), Shadows.Reach(style), Shadows.Reach(style)), place);
        }

        if (box.Node.Replaced is not null)
        {
            Show(box.Range, place);
            NoteContent(overflow);
            NoteEnd(SKRect.Create(box.Size), place);
        }

        if (_marked is not null && box.Node.Block is { } block && _marked.Contains(block) && StartsHere(box, place))
            _starts.Add(new(block, box.Range.Start, place.OnPage(SKRect.Create(box.Size)).Location));
        return style.ClipsOverflow && box.Node.Role != BoxRole.InitialContainingBlock
            ? place with { Clip = SKRect.Intersect(place.Clip, place.OnPage(box.PaddingBox)) }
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
            if (line.ContentEnd == line.Start || !place.OnPage(bounds).IntersectsWith(place.Clip))
                continue;
            if (IsOutside(bounds, place) && !IsOffCanvas(bounds, place))
                OpenSidesFor(SKRect.Intersect(place.OnPage(bounds), place.Clip));
            NoteEnd(bounds, place);
            if (!paragraph.Content.Style.IsClipped)
                NoteContent(OverflowOf(bounds, paragraph.Content.IsRightToLeft, place));
            HasOversizeLine |= line.Height > _axes.ToLogical(_page).Block + Pixels.Epsilon && paragraph.Children.IsEmpty;
        }
    }

    /// <summary>What is far from the page is hidden there on purpose.</summary>
    private bool IsOutside(SKRect bounds, in Place place)
    {
        var page = SKRect.Inflate(SKRect.Create(_page), 1, 1);
        var shown = SKRect.Intersect(place.OnPage(bounds), place.Clip);
        return !page.Contains(shown) && SKRect.Inflate(page, _page.Width / 2, _page.Height / 2).IntersectsWith(shown);
    }

    private void OpenSidesFor(SKRect text) => _textArea = new(
        text.Left < -1 ? -_page.Width : _textArea.Left,
        text.Top < -1 ? -_page.Height : _textArea.Top,
        text.Right > _page.Width + 1 ? 2 * _page.Width : _textArea.Right,
        text.Bottom > _page.Height + 1 ? 2 * _page.Height : _textArea.Bottom);

    /// <summary>Whether it is in a fixed box and wholly beside the page, as a menu is until it slides in.</summary>
    private bool IsOffCanvas(SKRect bounds, in Place place) =>
        place.IsFixed && _axes.ToLogical(place.OnPage(bounds), _page) is var logical
        && (logical.End(Axis.Inline) <= 0 || logical.Offset.Inline >= _axes.ToLogical(_page).Inline);

    /// <summary>A box that reaches past the end may have all its content on the next page.</summary>
    private bool StartsHere(BoxFragment box, in Place place)
    {
        var bounds = _axes.ToLogical(place.OnPage(SKRect.Create(box.Size)), _page);
        return !place.IsRepeat && _axes.ToLogical(box.CutOff).BlockStart == 0 && bounds.Size.Block > 0
            && bounds.Offset.Block > -1 && bounds.End(Axis.Block) < _axes.ToLogical(_page).Block + 1;
    }

    /// <summary>Fixed boxes, and what is put beside the page, take no room on it.</summary>
    private void NoteEnd(SKRect bounds, in Place place)
    {
        if (_findsEnd && !place.IsFixed && SKRect.Intersect(place.OnPage(bounds), place.Clip) is var shown
            && shown.IntersectsWith(SKRect.Create(_page)))
        {
            _contentEnd = Math.Max(_contentEnd, _axes.ToLogical(shown, _page).End(Axis.Block));
        }
    }

    private void NoteContent(float overflow)
    {
        TextOverflow = Math.Max(TextOverflow, overflow);
        Overflow = Math.Max(Overflow, overflow);
        ScrollableOverflow = Math.Max(ScrollableOverflow, overflow);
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
    private float OverflowOf(SKRect bounds, bool isRightToLeft, in Place place)
    {
        bounds = place.OnPage(bounds);
        if (place.IsFixed || !bounds.IntersectsWithInclusive(place.Clip))
            return 0;
        var axes = _axes with { IsRightToLeft = isRightToLeft };
        var overflow = axes.ToLogical(SKRect.Intersect(bounds, place.Clip), _page).End(Axis.Inline) - axes.ToLogical(_page)
            .Inline;
        return overflow >= 1 ? overflow : 0;
    }

    private readonly record struct Place(Fragment Fragment, SKMatrix ToPage, SKRect Clip, bool IsRepeat)
    {
        /// <summary>Whether it is in a fixed box, which has no say in the size of a page.</summary>
        public bool IsFixed { get; init; }

        public SKRect OnPage(SKRect bounds) =>
            ToPage.IsTranslation ? bounds.MovedBy(new(ToPage.TransX, ToPage.TransY)) : ToPage.MapRect(bounds);
    }
}

/// <summary>A block, its position in the text, and its corner on a page.</summary>
internal readonly record struct MarkedBlock(TextBlock Block, int Position, SKPoint Corner);
