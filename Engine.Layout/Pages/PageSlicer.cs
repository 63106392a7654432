namespace Galley.Engine.Layout;

/// <summary>Copies one page's part of a tall frame into a frame of its own, with small and precise coordinates.</summary>
internal sealed class PageSlicer
{
    private readonly PageWindow _page;
    private readonly float _lead;

    /// <summary>The first and last line that the page owns of each fragment; null if it shows all, as of a header.</summary>
    private readonly Dictionary<Fragment, (int First, int Last)>? _owned;

    private PageSlicer(PageWindow page, float lead, Dictionary<Fragment, (int, int)>? owned) =>
        (_page, _lead, _owned) = (page, lead, owned);

    public static TextFrame MakeFrame(PageWindow page)
    {
        var owned = new Dictionary<Fragment, (int First, int Last)>();
        foreach (var (fragment, line, _) in page.Pieces)
        {
            var (first, last) = owned.GetValueOrDefault(fragment, (line, line));
            owned[fragment] = (Math.Min(first, line), Math.Max(last, line));
        }

        var (whole, height) = (page.Flow.Frame, page.Flow.PageSize.Height);
        var root = whole.Root.CopyWithoutChildren();
        root.Height = height;
        new PageSlicer(page, page.Lead, owned).CopyChildren(whole.Root, root, new(0, height));
        foreach (var box in page.Flow.Survey.FixedBoxes)
            root.Add(box.Copy());
        FragmentInk.Gather(root);
        return new(whole.Typesetter, root, cut: null) { VisibleRange = page.Range };
    }

    private float OnPage(float y) => y - _page.Top + _lead;

    /// <summary>Copies the children that are on the page. Boxes that run on to other pages fill the room.</summary>
    private void CopyChildren(Fragment parent, Fragment copy, Stretch room)
    {
        if (StackGuard.IsLow)
        {
            StackGuard.Continue(
                static call => call.Self.CopyChildren(call.parent, call.copy, call.room), (Self: this, parent, copy, room));
            return;
        }

        var (top, bottom) = (Math.Min(_page.PreviousCut, _page.Top), _page.Cut + Stretch.Slack(_page.Cut));
        foreach (var child in parent.ChildrenBetween(top, bottom))
        {
            // One tall float keeps all that follows it among the candidates.
            if (child.Ink.Bottom < top && child.Bottom < top && _owned?.ContainsKey(child) == false)
                continue;
            Fragment? part = child is BoxFragment box ? CopyBox(box, room) : CopyParagraph((ParagraphFragment)child, room);
            if (part is null)
                continue;
            FragmentInk.Gather(part);
            copy.Add(part);
        }
    }

    private ParagraphFragment? CopyParagraph(ParagraphFragment paragraph, Stretch room)
    {
        var (first, last) = _owned?.GetValueOrDefault(paragraph, (0, -1)) ?? (0, paragraph.Lines.Length - 1);
        var lines = paragraph.Lines[first..(last + 1)];
        var top = lines is [var line, ..] ? line.Top : 0;
        foreach (ref var moved in lines.AsSpan())
            moved.Top -= top;

        var copy = new ParagraphFragment(paragraph.Content)
        {
            X = paragraph.X,
            Y = lines.Length > 0 ? OnPage(paragraph.Y + top) : Math.Max(room.Top, OnPage(paragraph.Y)),
            Width = paragraph.Width,
            Height = lines.Length > 0 ? lines[^1].Bottom : 0,
            PercentHeight = paragraph.PercentHeight,
            Overflow = paragraph.Overflow,
            Lines = new(lines),
        };
        CopyChildren(paragraph, copy, room);
        if (copy.Boxes.Length > 0)
            PointAtCopies(paragraph, copy);
        return lines.Length > 0 || !copy.Children.IsEmpty ? copy : null;
    }

    private static void PointAtCopies(ParagraphFragment paragraph, ParagraphFragment copy)
    {
        var copies = copy.Children.ToArray().ToLookup(child => ((BoxFragment)child).Node);
        for (var index = 0; index < copy.Boxes.Length; index++)
            copy.Boxes[index] = copies[paragraph.Content.Boxes[index]].FirstOrDefault() ?? paragraph.Boxes[index];
    }

    private BoxFragment? CopyBox(BoxFragment box, Stretch room)
    {
        if (box.Style.Position == Positioning.Fixed && _page.Flow.Survey.FixedBoxes.Contains(box))
            return null;
        var copy = box.CopyWithoutChildren();
        copy.Y = OnPage(box.Y);
        if (_owned is null || _owned.ContainsKey(box))
        {
            CopyChildren(box, copy, room);
            return copy;
        }
        if (box.Node.Replaced is not null)
            return null;

        // A table ends with its last row, where other boxes run on to the foot of the page.
        if (box.Node.IsTable)
            room = room with { Bottom = Math.Min(room.Bottom, OnPage(_page.Cut)) };
        var header = Array.Find(_page.Headers, header => header.Table == box);
        BoxSlice.Cut(copy, room, StartsEarlier(box) && header is null, endsLater: Stretch.Of(box).LeastCut > _page.Cut);
        if (header is not null)
            Repeat(header, copy);
        if (box.CollapsedBorders is not null)
            copy.CollapsedBorders = BoxSlice.Borders(_page, box, header, shift: OnPage(box.Y) - copy.Y);
        CopyChildren(box, copy, header is null ? room : room with { Top = header.Bottom });

        var isHere = Stretch.Of(box).LeastCut > _page.PreviousCut && box.Y + Stretch.Slack(box.Y) < _page.Cut;
        return isHere || !copy.Children.IsEmpty ? copy : null;
    }

    private bool StartsEarlier(BoxFragment box) => float.IsFinite(_page.PreviousCut) && box.Y + Stretch.Slack(box.Y) < _page.Top;

    private void Repeat(RepeatedHeader header, BoxFragment table)
    {
        (table.Y, table.Height) = (header.Top, table.Bottom - header.Top);
        var window = new PageWindow(_page.Flow, float.NegativeInfinity, header.Table.Y) { Cut = float.MaxValue };
        var group = new PageSlicer(window, header.Top, owned: null).CopyBox(header.Group, default)!;
        FragmentInk.Gather(group);
        table.Add(group);
    }
}
