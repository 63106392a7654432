using SkiaSharp;

namespace Galley.Engine.Layout;

/// <summary>Walks a tall frame and notes where pages may, must and should not break (CSS Fragmentation 3).</summary>
internal sealed class FlowSurveyor(SKSize page, CancellationToken cancellation)
{
    /// <summary>As in Chromium, a header that takes more of a page than this is not repeated.</summary>
    private const float LargestHeader = 0.25f;

    /// <summary>A row up to this share of a page moves on whole. Taller ones, as in layout tables, would leave holes.</summary>
    private const float LargestWholeRow = 1 / 3f;

    /// <summary>An edge of a box takes the content next to it along, unless more of a page than this is between them.</summary>
    private const float LargestEdge = 0.25f;

    /// <summary>The characters of fixed boxes that every page may repeat, so that pages cost no more than a full one.</summary>
    private const int MostRepeatedText = 4_000;

    private readonly FlowSurvey _survey = new();
    private int _repeatedText;

    public static FlowSurvey Survey(BoxFragment root, SKSize page, CancellationToken cancellation)
    {
        var surveyor = new FlowSurveyor(page, cancellation);
        surveyor.Visit(new(root, Areas.Everywhere, Areas.Everywhere, IsInLine: false), headers: 0);
        return surveyor._survey;
    }

    /// <summary>Visits a box, above which the repeated headers of outer tables take the given room.</summary>
    private FlowEnds Visit(FoundFragment found, float headers)
    {
        if (StackGuard.IsLow)
            return StackGuard.Continue(static call => call.Self.Visit(call.found, call.headers), (Self: this, found, headers));

        cancellation.ThrowIfCancellationRequested();
        var box = (BoxFragment)found.Fragment;
        var isDecorated = box.Style.HasDecoration;
        if ((isDecorated || box.Node.Replaced is not null) && Shown(Stretch.Of(box), found.Clip) is { } shown)
            Reach(shown, box.X, box.Right, box.Style.IsRightToLeft, found.Clip);

        var isPiece = box.Node.Replaced is not null || (isDecorated && box.Children.IsEmpty && IsEmptyBlock(box));
        var ends = isPiece ? AddPiece(found, 0, Stretch.Of(box)) : VisitChildren(found, FindHeader(found, headers) ?? headers);
        if (!isPiece && Shown(Stretch.Of(box), found.Clip) is { } extent)
            KeepParts(box, extent, ends);
        return ends.With(box.Style.Fragmentation.Before, BreakAfter(box));
    }

    private bool IsEmptyBlock(BoxFragment box) => box.Height <= page.Height && !IsInGrid(box);

    private static bool IsInGrid(BoxFragment box) =>
        box.Node.IsTable || box.Style.Display is { IsTablePart: true } and not Display.TableCaption;

    private FlowEnds VisitChildren(FoundFragment parent, float headers)
    {
        var box = (BoxFragment)parent.Fragment;
        var siblings = new SiblingBreaks(_survey, mayBeSideBySide: box.Node.IsFlex || box.Style.Display == Display.TableRow);
        foreach (var child in box.Children)
        {
            var found = parent.Enter(child);
            var ends = child is ParagraphFragment
                ? VisitParagraph(found, box.Style.Fragmentation, headers)
                : Visit(found, headers);
            if (child is not BoxFragment { Style.Display: Display.ListMarker or Display.TableColumn or Display.TableColumnGroup }
                && Shown(Stretch.Of(child), found.Clip) is { } extent)
            {
                siblings.Add(extent, (child as BoxFragment)?.Margin.Top ?? 0, ends);
            }
        }
        return siblings.Finish();
    }

    private FlowEnds VisitParagraph(FoundFragment found, FragmentationStyle paging, float headers)
    {
        var paragraph = (ParagraphFragment)found.Fragment;
        var (lines, ends) = (paragraph.Lines, default(FlowEnds));
        for (var index = 0; index < lines.Length; index++)
        {
            var (line, left) = (lines[index], paragraph.X + lines[index].X);
            var piece = AddPiece(found, index, ExtentOf(paragraph, line));
            if (piece is not { Head: { } bottom, Tail: { } top } || line.ContentEnd == line.Start)
                continue;
            ends = ends with { Head = ends.Head ?? bottom, Tail = top };
            if (!paragraph.Content.Style.IsClipped)
                Reach(new(top, bottom), left, left + line.Width, paragraph.Content.IsRightToLeft, found.Clip);
        }

        if (lines.Length > 1)
        {
            KeepLines(paragraph, 0, Math.Clamp(paging.Orphans, 1, lines.Length));
            KeepLines(paragraph, lines.Length - Math.Clamp(paging.Widows, 1, lines.Length), lines.Length);
        }

        foreach (var child in paragraph.Children)
        {
            if (!TryRepeat((BoxFragment)child))
                Visit(found.Enter(child), headers);
        }
        return ends;
    }

    /// <summary>A fixed box shows on every page. One that no page can hold runs on over pages instead, to lose no text.</summary>
    private bool TryRepeat(BoxFragment box)
    {
        var text = _repeatedText + box.Node.Range.Length + 1;
        if (box.Style.Position != Positioning.Fixed || text > MostRepeatedText
            || box.DescendantsAndSelf().Any(part => part.Bottom > page.Height + Pixels.Epsilon))
        {
            return false;
        }

        _repeatedText = text;
        _survey.FixedBoxes.Add(box);
        return true;
    }

    /// <summary>Of a line that no page can hold, only its text is unbreakable: its inline-blocks may break.</summary>
    private Stretch ExtentOf(ParagraphFragment paragraph, in LineBox line)
    {
        var top = paragraph.Y + line.Top;
        if (line.Height <= page.Height)
            return new(top, top + line.Height);

        var (ascent, descent) = (0f, 0f);
        foreach (ref readonly var item in paragraph.Content.ItemsBetween(line.Start, line.ContentEnd))
        {
            if (item.Kind == InlineKind.Text)
                (ascent, descent) = (Math.Max(ascent, item.Font.Metrics.Ascent), Math.Max(descent, item.Font.Metrics.Descent));
        }
        return new(top + line.Baseline - ascent, top + line.Baseline + descent);
    }

    private FlowEnds AddPiece(FoundFragment found, int line, Stretch whole)
    {
        if (Shown(whole, found.Clip) is not { } extent)
            return default;
        if (extent.LeastCut - extent.Top > page.Height)
        {
            _survey.HasOversizePiece = true;
            _survey.Gaps.Add(extent with { Top = extent.Top + page.Height });
            extent = extent with { Bottom = extent.Top + page.Height };
        }

        _survey.Pieces.Add(new(found.Fragment, line, extent));
        _survey.End = Math.Max(_survey.End, extent.Bottom);
        return new() { Head = extent.Bottom, Tail = extent.Top };
    }

    private void KeepLines(ParagraphFragment paragraph, int first, int end)
    {
        var lines = new Stretch(paragraph.Y + paragraph.Lines[first].Top, paragraph.Y + paragraph.Lines[end - 1].Bottom);
        if (lines.Height <= page.Height)
            _survey.ParagraphEnds.Add(lines);
    }

    private void KeepParts(BoxFragment box, Stretch extent, FlowEnds ends)
    {
        var isSmallRow = box.Style.Display is Display.TableRow or Display.TableCell
            && box.Height <= page.Height * LargestWholeRow;
        if (box.Style.Fragmentation.AvoidsBreakInside || isSmallRow || LeadsOn(box))
            _survey.Kept.Add(extent);
        if (box.Inset.Top > 0 && ends.Head is { } head && head - extent.Top < page.Height * LargestEdge)
            _survey.Kept.Add(extent with { Bottom = head });
        if (box.Inset.Bottom > 0 && ends.Tail is { } tail && extent.Bottom - tail < page.Height * LargestEdge)
            _survey.Kept.Add(extent with { Top = tail });
    }

    /// <summary>Whether a box introduces what follows it, and so stays whole and with that.</summary>
    private static bool LeadsOn(BoxFragment box) => box.Node.Meaning.Role == BlockRole.Heading
        || box.Style is { Display: Display.TableHeaderGroup } or { Display: Display.TableCaption, Table.CaptionAtBottom: false };

    private static PageBreak BreakAfter(BoxFragment box) =>
        box.Style.Fragmentation.After == PageBreak.Auto && LeadsOn(box) ? PageBreak.Avoid : box.Style.Fragmentation.After;

    /// <summary>Notes a table's header, and gives where on a page it ends.</summary>
    private float? FindHeader(FoundFragment found, float headers)
    {
        if (found.Fragment is not BoxFragment { Node.IsTable: true } table)
            return null;
        var groups = table.Children.ToArray().OfType<BoxFragment>().Where(part => part.Style.Display.IsRowGroup);
        if (groups.ToList() is not [{ Style.Display: Display.TableHeaderGroup, Height: > 0 } group, var body, ..] all)
            return null;
        var header = new RepeatedHeader(table, group, new(body.Y, Math.Min(all[^1].Bottom, found.Clip.Bottom)), headers);
        if (header.Bottom > page.Height * LargestHeader)
            return null;
        _survey.Headers.Add(header);
        return header.Bottom;
    }

    /// <summary>Only overflow at the end of a line counts: what lies before its start is put there to hide it.</summary>
    private void Reach(Stretch extent, float left, float right, bool isRightToLeft, SKRect clip)
    {
        _survey.End = Math.Max(_survey.End, extent.Bottom);
        var overflow = isRightToLeft ? -Math.Max(left, clip.Left) : Math.Min(right, clip.Right) - page.Width;
        if (overflow >= 1)
            _survey.Overflow = Math.Max(_survey.Overflow, overflow);
    }

    private static Stretch? Shown(Stretch extent, SKRect clip) =>
        clip.Top < clip.Bottom && extent.Bottom >= clip.Top && extent.Top < clip.Bottom
            ? new(Math.Max(extent.Top, clip.Top), Math.Min(extent.Bottom, clip.Bottom))
            : null;
}
