namespace Galley.Engine.Layout;

/// <summary>Cuts a box at the breaks between pages, as <c>box-decoration-break: slice</c> does.</summary>
internal static class BoxSlice
{
    /// <summary>Where a box runs on to another page it fills its room, and has no border, padding or corners.</summary>
    public static void Cut(BoxFragment box, Stretch room, bool startsEarlier, bool endsLater)
    {
        if (!startsEarlier && !endsLater)
            return;
        var top = startsEarlier ? room.Top : box.Y;
        var bottom = Math.Max(top, endsLater ? room.Bottom : box.Bottom);
        box.CutOff = new(top - box.Y, 0, Math.Max(0, box.Bottom - bottom), 0);
        (box.Y, box.Height) = (top, bottom - top);

        var (border, radius) = (box.Style.Border, box.Style.Radius);
        if (startsEarlier)
        {
            border = border with { Top = default };
            radius = radius is null ? null : radius with { TopLeft = default, TopRight = default };
            (box.Border, box.Padding) = (box.Border with { Top = 0 }, box.Padding with { Top = 0 });
        }
        if (endsLater)
        {
            border = border with { Bottom = default };
            radius = radius is null ? null : radius with { BottomLeft = default, BottomRight = default };
            (box.Border, box.Padding) = (box.Border with { Bottom = 0 }, box.Padding with { Bottom = 0 });
        }
        box.Style = box.Style with { Border = border, Radius = radius };
    }

    /// <summary>The collapsed borders of a table's part, moved by a shift. One that lies on a break is on both pages.</summary>
    public static List<BorderSegment> Borders(PageWindow page, BoxFragment table, RepeatedHeader? header, float shift)
    {
        var (all, top, bottom) = (page.Flow.BordersOf(table), page.Top - table.Y, page.Cut - table.Y);
        var headerEnd = header is null ? float.NegativeInfinity : header.Body.Top - table.Y;
        return
        [
            .. all.Within(top, bottom).Select(segment => Moved(Trimmed(segment, top, bottom), shift)),
            .. all.Within(float.NegativeInfinity, headerEnd).Select(segment => Trimmed(segment, 0, headerEnd)),
        ];
    }

    private static BorderSegment Trimmed(BorderSegment segment, float top, float bottom) => segment.IsHorizontal
        ? segment
        : Between(segment, Math.Max(segment.Bounds.Top, top), Math.Min(segment.Bounds.Bottom, bottom));

    private static BorderSegment Moved(BorderSegment segment, float shift) =>
        Between(segment, segment.Bounds.Top + shift, segment.Bounds.Bottom + shift);

    private static BorderSegment Between(BorderSegment segment, float top, float bottom) =>
        segment with { Bounds = segment.Bounds with { Top = top, Bottom = bottom } };
}
