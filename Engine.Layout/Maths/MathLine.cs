using SkiaSharp;

namespace Galley.Engine.Layout;

/// <summary>The content of a part of a formula. Places are from its inline start, and downwards from its baseline.</summary>
internal sealed class MathLine
{
    private readonly List<LogicalChild> _children = [];
    private List<Mark>? _marks;

    public float Width { get; set; }

    public float Ascent { get; set; }

    public float Descent { get; set; }

    /// <summary>Places a term by the start of its baseline, and grows to hold it.</summary>
    public void Add(MathTerm term, float x, float y = 0)
    {
        Add(term.Fragment, new LogicalOffset(x, y) + term.Corner);
        Width = Math.Max(Width, x + term.Width);
        Ascent = Math.Max(Ascent, term.Ascent - y);
        Descent = Math.Max(Descent, term.Descent + y);
    }

    public void Add(Fragment fragment, LogicalOffset corner) => _children.Add(new(fragment, corner));

    public void Add(Mark mark) => (_marks ??= []).Add(mark);

    /// <summary>Moves the children, but neither the marks nor the edges.</summary>
    public void Move(float x, float y = 0)
    {
        for (var index = 0; index < _children.Count; index++)
            _children[index] = _children[index] with { Offset = _children[index].Offset + new LogicalOffset(x, y) };
    }

    public void AddTo(in BoxBuilder builder, LogicalOffset origin, in ConstraintSpace space)
    {
        // Selection and search expect them in the order of their text.
        if (_children.Count > 1)
            _children.Sort(static (first, second) => first.Fragment.Range.Start.CompareTo(second.Fragment.Range.Start));
        foreach (var (fragment, offset) in _children)
        {
            if (fragment is BoxFragment box)
                builder.Add(box, origin + offset, space);
            else
                builder.Add(fragment, origin + offset);
        }
    }

    /// <param name="origin">Where its baseline starts in its box.</param>
    /// <param name="mirroredWidth">The box's width, if that runs from right to left.</param>
    /// <param name="style">That of the box's text.</param>
    public BoxMarks? MarksAt(LogicalOffset origin, float? mirroredWidth, TextStyle style) => _marks is null || style.IsHidden
        ? null
        : new(
            _marks,
            SKMatrix.CreateScaleTranslation(
                mirroredWidth is null ? 1 : -1, 1, mirroredWidth - origin.Inline ?? origin.Inline, origin.Block),
            style.Color);
}
