using System.Text;

namespace Galley.Engine.Layout;

/// <summary>Works out where a key takes a caret.</summary>
internal static class CaretMovement
{
    /// <summary>Takes one step. A step up or down aims at <paramref name="column"/>, where a series of them began.</summary>
    public static TextPosition Step(TextFrame frame, TextPosition from, CaretMove move, float column)
    {
        if (RangeGeometry.LeafAt(frame, from) is not { } leaf)
            return from;

        var (text, visible) = (frame.Text.Text, frame.VisibleRange);
        var isRightToLeft = leaf.Piece?.Content.IsRightToLeft ?? leaf.IsRightToLeft;
        var isForward = (move is CaretMove.Right or CaretMove.WordRight) != isRightToLeft;
        var (start, end) = (new TextPosition(visible.Start), new TextPosition(visible.End, IsTrailing: true));
        var to = move switch
        {
            CaretMove.Left or CaretMove.Right =>
                new(isForward ? Graphemes.Next(text, from.Index) : Graphemes.Previous(text, from.Index), isForward),
            CaretMove.WordLeft or CaretMove.WordRight => new(OverWord(text, from.Index, isForward), isForward),
            CaretMove.Up => Nearest(leaf.Row.Top, other => IsAbove(other, leaf)) ?? start,
            CaretMove.Down => Nearest(leaf.Row.Bottom, other => IsAbove(leaf, other)) ?? end,
            CaretMove.LineStart => new(LineOf(frame, leaf).Min(other => other.Range.Start)),
            CaretMove.LineEnd => new(LineOf(frame, leaf).Max(other => other.Range.End), IsTrailing: true),
            CaretMove.TextStart => start,
            CaretMove.TextEnd => end,
            _ => throw new ArgumentOutOfRangeException(nameof(move), move, "There is no such move."),
        };
        return to with { Index = Math.Clamp(to.Index, visible.Start, visible.End) };

        TextPosition? Nearest(float y, Func<Leaf, bool> test) =>
            HitTesting.NearestIn(frame.Root, new(column, y), test)?.PositionAt(column);
    }

    private static bool IsAbove(Leaf upper, Leaf lower) => upper.Row.MidY < lower.Row.Top && upper.Row.Bottom < lower.Row.MidY;

    private static IEnumerable<Leaf> LineOf(TextFrame frame, Leaf leaf) =>
        (frame.Search with { Range = leaf.Range }).Leaves().Where(other => other.Row == leaf.Row);

    /// <summary>Passes over spaces and punctuation, and then over one word.</summary>
    private static int OverWord(string text, int position, bool isForward)
    {
        while (isForward ? position < text.Length : position > 0)
        {
            var segment = Words.At(text, isForward ? position : position - 1);
            position = isForward ? segment.End : segment.Start;
            if (Rune.TryGetRuneAt(text, segment.Start, out var first) && !Rune.IsWhiteSpace(first) && !Rune.IsPunctuation(first))
                break;
        }
        return position;
    }
}
