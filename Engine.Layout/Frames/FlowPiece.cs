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

    public bool IsInFloat { get; private init; }

    /// <summary>Those that show, of a tree that does not have the frame's coordinates yet.</summary>
    public static List<FlowPiece> In(BoxFragment root)
    {
        var pieces = new List<FlowPiece>();
        foreach (var place in FlowPlace.Walk(root))
        {
            if (place.Fragment is ParagraphFragment { Content.IsOutsideMarker: false } paragraph)
            {
                for (var line = 0; line < paragraph.Lines.Length; line++)
                    Add(place, line, paragraph.Lines[line].RoomAt(place.Corner));
            }
            else if (place.Fragment is BoxFragment { Node.Replaced: not null, Style.IsFloating: false } picture)
            {
                Add(place, 0, SKRect.Create(place.Corner, picture.Bounds.Size));
            }
        }
        return pieces;

        void Add(in FlowPlace place, int line, SKRect room)
        {
            if (room.Top < place.ClipBottom - Pixels.Epsilon)
                pieces.Add(new(place.Fragment, line, room) { IsInFloat = place.IsInFloat });
        }
    }
}
