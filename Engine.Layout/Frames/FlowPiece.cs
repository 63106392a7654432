namespace Galley.Engine.Layout;

/// <summary>A line, or a picture that is a block: the things that truncation counts and never cuts through.</summary>
internal readonly record struct FlowPiece(Fragment Fragment, int Line, float Top, float Bottom)
{
    public TextRange Range => Fragment is ParagraphFragment paragraph ? paragraph.RangeOf(Line) : ((BoxFragment)Fragment).Node.Range;

    /// <summary>
    /// Those of a tree that does not have the frame's coordinates yet, without what is inside a line or beside the flow.
    /// </summary>
    public static List<FlowPiece> In(BoxFragment root)
    {
        var pieces = new List<FlowPiece>();
        var pending = new Stack<(Fragment, float)>([(root, 0)]);
        while (pending.TryPop(out var entry))
        {
            var (fragment, origin) = entry;
            var top = origin + fragment.Y;
            if (fragment is ParagraphFragment paragraph)
                pieces.AddRange(paragraph.Lines.Select((line, index) => new FlowPiece(paragraph, index, top + line.Top, top + line.Bottom)));
            else if (fragment is BoxFragment { Node.Replaced: not null })
                pieces.Add(new(fragment, 0, top, top + fragment.Height));

            foreach (var child in fragment.Children)
            {
                if (IsCounted(child, fragment))
                    pending.Push((child, OriginInside(fragment, origin)));
            }
        }
        return pieces;
    }

    /// <summary>The height in the frame that the coordinates of a fragment's children are relative to.</summary>
    public static float OriginInside(Fragment fragment, float origin) =>
        fragment is BoxFragment { IsOrigin: true } box ? origin + box.Y + box.ContentShift : origin;

    public bool IsAbove(float y) => Bottom <= y + Pixels.Epsilon;

    private static bool IsCounted(Fragment child, Fragment parent) => parent is ParagraphFragment
        ? child is BoxFragment { Style.IsFloating: true, Node.Replaced: null }
        : child is not BoxFragment { Style.Display: Display.ListMarker };
}
