using SkiaSharp;

namespace Galley.Engine.Layout;

/// <summary>A selection in the making: what was selected first, and the end that moves.</summary>
/// <param name="Origin">
/// What stays selected wherever the free end goes: a place, or the word or paragraph that was clicked.
/// </param>
/// <param name="Focus">The free end.</param>
internal readonly record struct TextSelection(TextRange Origin, TextPosition Focus)
{
    /// <summary>The clicks that began it. Two select by words, and three by paragraphs.</summary>
    public int Clicks { get; init; }

    /// <summary>Where a series of steps from line to line began.</summary>
    public SKPoint? Goal { get; init; }

    public TextRange Range => TextRange.Between(Math.Min(Origin.Start, Focus.Index), Math.Max(Origin.End, Focus.Index));

    private TextRange FixedEnd => new(Focus.Index < Origin.Start ? Origin.End : Origin.Start, 0);

    public static TextSelection Of(TextRange range) => new(new(range.Start, 0), new(range.End, IsTrailing: !range.IsEmpty));

    public static TextSelection At(TextFrame frame, TextPosition position, int clicks) =>
        new TextSelection(UnitAt(frame, position, clicks), position) { Clicks = clicks }.DraggedTo(frame, position);

    public TextSelection DraggedTo(TextFrame frame, TextPosition position)
    {
        var unit = UnitAt(frame, position, Clicks);
        var focus = unit.IsEmpty ? position : unit.Start < Origin.Start ? new(unit.Start) : new(unit.End, IsTrailing: true);
        return this with { Focus = focus, Goal = null };
    }

    public TextSelection Moved(TextFrame frame, CaretMove move)
    {
        var (focus, goal) = CaretMovement.Step(frame.Content, Focus, move, Goal);
        return new(FixedEnd, focus) { Goal = goal };
    }

    public TextSelection After(TextChange change)
    {
        var end = Focus.Index > Origin.Start ? change.Map(Range).End : change.Map(Focus.Index);
        return this with { Origin = change.Map(Origin), Focus = Focus with { Index = end }, Goal = null };
    }

    private static TextRange UnitAt(TextFrame frame, TextPosition position, int clicks)
    {
        var character = position.IsTrailing ? Math.Max(0, position.Index - 1) : position.Index;
        return clicks switch
        {
            <= 1 => new(position.Index, 0),
            2 => frame.GetWordRange(character),
            _ => frame.GetParagraphRange(character),
        };
    }
}
