using SkiaSharp;

namespace Galley.Engine.Layout;

/// <summary>A line, or a picture that is a block: the things that truncation counts and never cuts through.</summary>
internal readonly record struct FlowPiece(Fragment Fragment, int Line, SKRect Bounds)
{
    public float Top => Bounds.Top;

    public float Bottom => Bounds.Bottom;

    /// <summary>Null for a picture, and for a vertical paragraph, which counts as one.</summary>
    public ParagraphFragment? Paragraph => Fragment is ParagraphFragment { Axes.IsHorizontal: true } paragraph ? paragraph : null;

    public TextRange Range => Paragraph?.RangeOf(Line) ?? Fragment.Range;

    /// <summary>Where the text that it shows ends. A part of a ruby box lies beyond its line's own range.</summary>
    public int ShownEnd => Paragraph?.Lines[Line].Edits?.RubyPart?.Fragment.ShownRange.End ?? Range.End;

    /// <summary>Whether it is a line that can give way to a token: not one that only holds an attachment or ruby.</summary>
    public bool IsText => Paragraph?.Lines[Line] is { IsAllRubyPart: false } line
        && Paragraph.Content.Text.Span[line.Start..line.ContentEnd] is not [Characters.Attachment];

    public bool EndsParagraph => Paragraph is not { } paragraph || paragraph.Lines[Line].End == paragraph.Content.Length;

    public bool IsTooWide => Paragraph?.Lines[Line] is { IsTooWide: true };

    public bool IsInFloat { get; private init; }

    /// <summary>Those that show.</summary>
    public static List<FlowPiece> In(BoxFragment root)
    {
        var pieces = new List<FlowPiece>();
        foreach (var place in FlowPlace.Walk(root))
        {
            if (place.Fragment is ParagraphFragment { Axes.IsHorizontal: true } paragraph)
            {
                for (var line = 0; line < paragraph.Lines.Length && !paragraph.Content.IsOutsideMarker; line++)
                    Add(place, line, paragraph.Lines[line].AvailableAt(place.Corner));
            }
            else if (place.Fragment is ParagraphFragment or BoxFragment { Node.Replaced: not null, Style.IsFloating: false })
            {
                Add(place, 0, SKRect.Create(place.Corner, place.Fragment.Size));
            }
        }

        return pieces;

        void Add(in FlowPlace place, int line, SKRect bounds)
        {
            if (bounds.Top < place.ClipBottom - Pixels.Epsilon)
                pieces.Add(new(place.Fragment, line, bounds) { IsInFloat = place.IsInFloat });
        }
    }
}

/// <summary>A fragment in the normal flow or in a float, with its corner in the frame.</summary>
internal readonly record struct FlowPlace(Fragment Fragment, SKPoint Corner)
{
    /// <summary>The height below which the boxes around it hide it.</summary>
    public float ClipBottom { get; private init; } = float.PositiveInfinity;

    public bool IsInFloat { get; private init; }

    public static IEnumerable<FlowPlace> Walk(BoxFragment root)
    {
        var pending = new Stack<FlowPlace>([new(root, default)]);
        while (pending.TryPop(out var place))
        {
            yield return place;
            foreach (var child in place.Fragment.Children)
            {
                if (place.Flows(child))
                    pending.Push(place.Enter(child));
            }
        }
    }

    /// <summary>False for a child that is in a line or is absolutely positioned.</summary>
    public bool Flows(in ChildFragment child) => child.Fragment is not BoxFragment box
        || (Fragment is ParagraphFragment ? box.Style.IsFloating : !box.Style.IsAbsolute);

    public FlowPlace Enter(in ChildFragment child) => new(child.Fragment, Corner + child.Offset)
    {
        ClipBottom = Fragment is BoxFragment { Style: { ClipsOverflow: true, OverflowY: not Overflow.Visible } } box
            ? Math.Min(ClipBottom, Corner.Y + box.PaddingBox.Bottom)
            : ClipBottom,
        IsInFloat = IsInFloat || child.Fragment is BoxFragment { Style.IsFloating: true },
    };
}
