namespace Galley.Engine.Layout;

/// <summary>
/// Puts a table and its captions into one box, which takes over the table's margins and position (CSS 2.1, 17.4).
/// </summary>
internal static class TableCaptions
{
    public static BoxFragment Wrap(BoxFragment table, LayoutPass pass)
    {
        var style = table.Style;
        var wrapper = new BoxFragment(table.Node, 0)
        {
            Style = style with
            {
                Background = Background.None,
                Border = default,
                Shadows = [],
                OverflowX = Overflow.Visible,
                OverflowY = Overflow.Visible,
            },
            IsOrigin = true,
            Width = table.Width,
            Margin = table.Margin,
            Border = default,
            Padding = default,
        };
        table.Style = style with { Display = Display.Table, Position = default, FloatSide = default, Opacity = 1 };
        table.Style = table.Style with { Transform = TransformStyle.None, Effects = EffectStyle.None };
        table.Margin = default;

        AddCaptions(atBottom: false);
        Stack(table);
        AddCaptions(atBottom: true);
        wrapper.FirstBaseline = table.Y + table.FirstBaseline;
        return wrapper;

        void AddCaptions(bool atBottom)
        {
            foreach (var caption in table.Node.Grid!.Captions.Where(caption => caption.Style.Table.CaptionAtBottom == atBottom))
                Stack(pass.LayOut(caption, new(table.Width, table.Width, null)));
        }

        void Stack(BoxFragment box)
        {
            (box.X, box.Y) = (AutoMargins.Left(box, 0, wrapper.Width, style), wrapper.Height + box.Margin.Top);
            wrapper.Height = Math.Max(0, wrapper.Height + box.MarginHeight);
            wrapper.Add(box);
        }
    }
}
