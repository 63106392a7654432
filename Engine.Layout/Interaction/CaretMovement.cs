using System.Text;
using SkiaSharp;

namespace Galley.Engine.Layout;

/// <summary>Works out where a key takes a caret.</summary>
internal static class CaretMovement
{
    /// <summary>Takes one step. A step to another line keeps in line with where a series of them began.</summary>
    /// <returns>The new position and, after a step to another line, where that series began.</returns>
    public static (TextPosition To, SKPoint? Goal) Step(FrameContent frame, TextPosition from, CaretMove move, SKPoint? goal)
    {
        if (RangeGeometry.LeafAt(frame, from) is not { } leaf)
            return (from, null);

        move = leaf.IsVertical ? OnVerticalLine(move, leaf.Space.ToFrame) : move;
        goal ??= leaf.Space.ToFrame.MapPoint(leaf.XOf(from.Index), leaf.Row.MidY);
        var text = frame.Text.Text;
        var visible = frame.VisibleRange;
        var isRightToLeft = leaf.Piece?.Content.IsRightToLeft ?? leaf.IsRightToLeft;
        var isForward = (move is CaretMove.Right or CaretMove.WordRight) != isRightToLeft;
        var (start, end) = (new TextPosition(visible.Start), new TextPosition(visible.End, IsTrailing: true));
        var to = move switch
        {
            CaretMove.Left or CaretMove.Right =>
                new(isForward ? Graphemes.Next(text, from.Index) : Graphemes.Previous(text, from.Index), isForward),
            CaretMove.WordLeft or CaretMove.WordRight => new(OverWord(text, from.Index, isForward), isForward),
            CaretMove.Up => Nearest(leaf.Row.Top, row => IsAbove(row, leaf.Row)) ?? start,
            CaretMove.Down => Nearest(leaf.Row.Bottom, row => IsAbove(leaf.Row, row)) ?? end,
            CaretMove.LineStart => new(LineOf(frame, leaf).Min(other => other.Range.Start)),
            CaretMove.LineEnd => new(LineOf(frame, leaf).Max(other => other.Range.End), IsTrailing: true),
            CaretMove.TextStart => start,
            CaretMove.TextEnd => end,
            _ => throw new ArgumentOutOfRangeException(nameof(move), move, "There is no such move."),
        };
        var index = Math.Clamp(to.Index, visible.Start, visible.End);
        return (to with { Index = index }, move is CaretMove.Up or CaretMove.Down ? goal : null);

        TextPosition? Nearest(float y, Func<SKRect, bool> testRow)
        {
            var point = leaf.Space.ToFrame.MapPoint(leaf.Space.FromFrame(goal.Value).X, y);
            var nearest = HitTesting.NearestIn(
                frame.Walk, point, leaf.IsVertical, other => testRow(RowBeside(leaf, other)));
            return nearest?.PositionAt(point);
        }
    }

    /// <summary>An arrow key moves the caret the way that it points, so on a vertical line the keys change roles.</summary>
    private static CaretMove OnVerticalLine(CaretMove move, SKMatrix toFrame)
    {
        var runsDown = toFrame.SkewY > 0;
        return move switch
        {
            CaretMove.Up or CaretMove.Down => (move == CaretMove.Down) == runsDown ? CaretMove.Right : CaretMove.Left,
            CaretMove.Left or CaretMove.Right => (move == CaretMove.Left) == runsDown ? CaretMove.Down : CaretMove.Up,
            _ => move,
        };
    }

    /// <summary>The row of another leaf, in the space of the first.</summary>
    private static SKRect RowBeside(Leaf leaf, Leaf other) =>
        other.Space.ToFrame == leaf.Space.ToFrame ? other.Row : leaf.Space.FromFrame(other.Space.BoundsOf(other.Row));

    private static bool IsAbove(SKRect upper, SKRect lower) => upper.MidY < lower.Top && upper.Bottom < lower.MidY;

    private static IEnumerable<Leaf> LineOf(FrameContent frame, Leaf leaf) => (frame.Walk with { Range = leaf.Range }).Leaves()
        .Where(other => other.Row == leaf.Row && other.Space.ToFrame == leaf.Space.ToFrame);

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
