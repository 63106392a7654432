namespace Galley.Engine.Layout;

/// <summary>The parts of a fragment that are painted at different times.</summary>
internal enum StepKind : byte
{
    /// <summary>The document's background. Its box is the one that places its images.</summary>
    Canvas,

    /// <summary>A box's shadows, background and border. Every box has this step, even one with nothing to paint.</summary>
    Box,

    /// <summary>A table's collapsed borders, or the rules between columns.</summary>
    Rules,

    /// <summary>The picture, media or drawing that fills a box.</summary>
    Replaced,

    /// <summary>The bars and signs of a part of a formula.</summary>
    Marks,

    /// <summary>The inline boxes and text that some lines have in one layer.</summary>
    Lines,
    Outline,

    /// <summary>The outlines of the inline boxes that some lines have in one layer.</summary>
    LineOutlines,
}

/// <summary>One part of one fragment, in the space in which it is shown.</summary>
internal sealed class PaintStep(StepKind kind, PlacedFragment fragment, PaintSpace space, Layer layer)
{
    public StepKind Kind { get; } = kind;

    public PlacedFragment Fragment { get; } = fragment;

    public PlacedBox Box => Fragment.Box!.Value;

    public PlacedParagraph Paragraph => Fragment.Paragraph!.Value;

    /// <summary>For lines, it is line-relative.</summary>
    public PaintSpace Space { get; } = space;

    public Layer Layer { get; } = layer;

    /// <summary>Sorts steps as their fragments stand in the tree, parents first.</summary>
    public int TreeOrder { get; init; }

    /// <summary>Whether the box is a piece of a line.</summary>
    public bool IsInLine { get; init; }

    /// <summary>Whether it is in a box that an earlier page showed too.</summary>
    public bool IsRepeated { get; init; }

    /// <summary>The indices of the lines.</summary>
    public (int Start, int End) Lines { get; init; }

    /// <summary>How the paragraph is shared out among layers; null where, as nearly always, it is all in one.</summary>
    public InlineLayers? InlineLayers { get; init; }

    /// <summary>The inline node whose share of the lines this is. The step of node 0 lists all lines.</summary>
    public int InlineNode { get; init; }

    public PaintStep? Next { get; set; }
}

/// <summary>Steps in order. They are linked, so that one list is joined to another at no cost.</summary>
internal struct StepList
{
    private PaintStep? _last;

    public PaintStep? First { get; private set; }

    public void Add(PaintStep step) => Add(new StepList { First = step, _last = step });

    public void Add(StepList steps)
    {
        if (steps.First is null)
            return;
        if (_last is null)
            First = steps.First;
        else
            _last.Next = steps.First;
        _last = steps._last;
    }
}

/// <summary>The steps of a flow, in the phases in which it is painted (CSS 2, appendix E, steps 4 to 7 and 10).</summary>
internal sealed class PaintPhases
{
    private StepList _backgrounds, _floats, _foreground, _outlines;

    public ref StepList Backgrounds => ref _backgrounds;

    public ref StepList Floats => ref _floats;

    public ref StepList Foreground => ref _foreground;

    public ref StepList Outlines => ref _outlines;

    /// <summary>Joins the phases, after which none may be added to.</summary>
    public StepList Join()
    {
        var all = _backgrounds;
        all.Add(_floats);
        all.Add(_foreground);
        all.Add(_outlines);
        return all;
    }
}
