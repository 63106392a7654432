using SkiaSharp;

namespace Galley.Engine.Layout;

/// <summary>A line, or a picture that is a block: the things that truncation counts and never cuts through.</summary>
internal readonly record struct FlowPiece(Fragment Fragment, int Line, SKRect Room)
{
    public float Top => Room.Top;

    public float Bottom => Room.Bottom;

    public ParagraphFragment? Paragraph => Fragment as ParagraphFragment;

    public TextRange Range => Fragment.RangeOf(Line);

    /// <summary>Whether it is a line that can give way to a token: not one that only holds an attachment.</summary>
    public bool IsText => Paragraph?.Lines[Line] is { } line
        && Paragraph.Content.Text.Span[line.Start..line.ContentEnd] is not [Characters.Attachment];

    public bool EndsParagraph => Paragraph is not { } paragraph || paragraph.Lines[Line].End == paragraph.Content.Length;

    public bool IsTooWide => Paragraph?.Lines[Line] is { IsTooWide: true };

    /// <summary>Those of a tree that does not have the frame's coordinates yet.</summary>
    public static List<FlowPiece> In(BoxFragment root)
    {
        var pieces = new List<FlowPiece>();
        foreach (var (fragment, corner) in Walk(root))
        {
            if (fragment is ParagraphFragment { Content.IsOutsideMarker: false } paragraph)
                pieces.AddRange(paragraph.Lines[..].Select((line, at) => new FlowPiece(paragraph, at, line.RoomAt(corner))));
            else if (fragment is BoxFragment { Node.Replaced: not null, Style.IsFloating: false })
                pieces.Add(new(fragment, 0, SKRect.Create(corner, fragment.Bounds.Size)));
        }
        return pieces;
    }

    /// <summary>
    /// The fragments that are not inside a line, each with its corner in the frame. A caller may take out their children.
    /// </summary>
    public static IEnumerable<(Fragment Fragment, SKPoint Corner)> Walk(BoxFragment root)
    {
        var pending = new Stack<(Fragment, SKPoint)>([(root, default)]);
        while (pending.TryPop(out var entry))
        {
            var (fragment, corner) = entry;
            yield return entry;
            foreach (var child in fragment.Children)
            {
                if (!IsInLine(child, fragment))
                    pending.Push((child, CornerOf(child, fragment, corner)));
            }
        }
    }

    public static SKPoint CornerOf(Fragment child, Fragment parent, SKPoint parentCorner) => parentCorner + child.Bounds.Location
        - (parent is BoxFragment { IsOrigin: true } box ? new(0, -box.ContentShift) : parent.Bounds.Location);

    public static bool IsInLine(Fragment child, Fragment parent) =>
        parent is ParagraphFragment && child is BoxFragment { Style.IsFloating: false };
}
