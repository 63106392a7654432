namespace Galley.Engine.Layout;

/// <summary>The state of one block formatting context while boxes and lines are stacked in it.</summary>
/// <remarks>
/// Margins gather until something with height comes. Only then are the tops of the boxes that they belong to known,
/// and with them the places of the floats at those tops (CSS 2.1, 8.3.1).
/// </remarks>
internal sealed class BlockFlow(LayoutPass pass)
{
    private static readonly (int Lines, float Height) NoBudget = (int.MaxValue, float.PositiveInfinity);

    /// <summary>The boxes whose tops wait for the margins to be resolved, the outermost first.</summary>
    private readonly List<Fragment> _unplaced = [];

    /// <summary>The paragraphs without a line whose floats wait for the same.</summary>
    private List<(ParagraphFragment Paragraph, Container Container)>? _phantoms;
    private FloatArea? _floats;
    private ListMarkers? _markers;
    private float _positiveMargin;
    private float _negativeMargin;

    /// <summary>The bottom of the floats that a waiting box clears, above which the margins cannot end.</summary>
    private float _floor = float.NegativeInfinity;
    private bool _keepsMarginsInside;

    public LayoutPass Pass { get; } = pass;

    /// <summary>The bottom of what has been stacked, without the margins that follow it.</summary>
    public float Y { get; set; }

    public int LineCount { get; private set; }

    public ParagraphFragment? LastParagraph { get; set; }

    public float? FirstBaseline { get; private set; }

    public float? LastBaseline { get; private set; }

    /// <summary>How much of the flow a truncated frame can show.</summary>
    public (int Lines, float Height) Budget { get; init; } = NoBudget;

    public bool HasBudget => Budget != NoBudget;

    /// <summary>Whether the flow has gone past its budget, so that the rest need be neither shaped nor laid out.</summary>
    public bool HasEnough => LineCount > Budget.Lines || (Y > Budget.Height && FirstBaseline is not null);

    public bool HasFloats => _floats is not null;

    /// <summary>Whether nothing with height has come since the innermost open box began.</summary>
    public bool IsStillEmpty => _unplaced.Count > 0;

    /// <summary>Whether the gathered margins may collapse with the bottom margin of the box that ends next.</summary>
    public bool MarginsMayLeave => !IsStillEmpty && !_keepsMarginsInside;

    /// <summary>A height that none of the floats so far reaches below.</summary>
    public float FloatsEnd => _phantoms is null ? Clearance(ClearSide.Both) : float.PositiveInfinity;

    public ListMarkers Markers => _markers ??= new(this);

    private float Margin => _positiveMargin + _negativeMargin;

    /// <summary>A flow with what is left of the budget, for a box whose height is its content's. Else null.</summary>
    public BlockFlow? ShareBudget(BoxStyle style, float top) =>
        HasBudget && !HasFloats
        && style is { Height.IsAuto: true, MaxHeight.IsAuto: true, AspectRatio: null, LineClamp: 0 }
            ? new(Pass) { Budget = (Budget.Lines - LineCount, Budget.Height - top) }
            : null;

    public void CountLinesOf(BlockFlow? inner) => LineCount += inner?.LineCount ?? 0;

    public void AddMargin(float margin) =>
        (_positiveMargin, _negativeMargin) = (Math.Max(_positiveMargin, margin), Math.Min(_negativeMargin, margin));

    public void DiscardMargins() => (_positiveMargin, _negativeMargin, _keepsMarginsInside) = (0, 0, false);

    /// <summary>Starts a box, whose top is set when the margins are resolved.</summary>
    public void Begin(BoxFragment box)
    {
        if (box.Style.Clear != ClearSide.None)
            Clear(box);
        AddMargin(box.Margin.Top);
        _unplaced.Add(box);
    }

    /// <summary>Moves past the gathered margins and gives the height at which content goes on.</summary>
    public float ResolveMargins()
    {
        Y = Math.Max(Y + Margin, _floor);
        _floor = float.NegativeInfinity;
        DiscardMargins();
        PlaceWaiting(Y);
        return Y;
    }

    /// <summary>Ends a box that has no height, through which margins collapse.</summary>
    public void EndEmpty(BoxFragment box, BoxFragment parent)
    {
        var clearsFloatsOfParent = _unplaced[0] == box && Clearance(box.Style.Clear) > (parent.IsOrigin ? 0 : parent.Y);
        if (float.IsFinite(_floor) || clearsFloatsOfParent)
        {
            // A box that clears parts the margins above it from those below, which still collapse with its own.
            Y = ResolveMargins() - box.Margin.Top;
            AddMargin(box.Margin.Top);
            _keepsMarginsInside = true;
        }
        else if (_unplaced[0] == box)
        {
            PlaceWaiting(Y + Margin);
        }
    }

    /// <summary>Adds a paragraph that has floats or absolute boxes but no line.</summary>
    public void AddPhantom(ParagraphFragment paragraph, in Container container)
    {
        (_phantoms ??= []).Add((paragraph, container));
        if (!IsStillEmpty)
            PlaceWaiting(Y + Margin);
    }

    public void AddLine(float height, float baseline)
    {
        AddBaselines(Y + baseline, Y + baseline);
        Y += height;
        LineCount++;
    }

    public void AddBaselines(float? first, float? last)
    {
        FirstBaseline ??= first;
        LastBaseline = last ?? LastBaseline;
        if (first is { } baseline)
            _markers?.PlaceOn(baseline);
    }

    /// <summary>Moves the next line down if a list marker that waits for it is taller.</summary>
    public void MakeRoomForMarkers(float ascent) => Y = _markers is null ? Y : Math.Max(Y, _markers.HighestBaseline() - ascent);

    public Band BandAt(float y, float height, in Container container) =>
        _floats?.BandAt(y, height, container) ?? new(container.Left, container.Right, null);

    public void PlaceFloat(BoxFragment box, float y, in Container container) => (_floats ??= new()).Place(box, y, container);

    public float Clearance(ClearSide side) => _floats?.Bottom(side) ?? float.NegativeInfinity;

    private void Clear(BoxFragment box)
    {
        // Floats that still wait for a place must take it before anything can go below them.
        if (_phantoms is not null && _phantoms.Exists(phantom => HasFloatsOn(phantom.Paragraph, box.Style.Clear)))
            ResolveMargins();

        var clearance = Clearance(box.Style.Clear);
        var unclearedTop = Y + Math.Max(_positiveMargin, box.Margin.Top) + Math.Min(_negativeMargin, box.Margin.Top);
        if (clearance <= unclearedTop)
            return;
        if (IsStillEmpty)
            ResolveMargins();
        _floor = clearance;
    }

    private static bool HasFloatsOn(ParagraphFragment paragraph, ClearSide side) =>
        paragraph.Content.Boxes.Any(box => box.Style.IsFloating && Clears(side, box.Style.FloatSide));

    private static bool Clears(ClearSide clear, FloatSide side) =>
        (clear, side) is (ClearSide.Both, _) or (ClearSide.Left, FloatSide.Left) or (ClearSide.Right, FloatSide.Right);

    private void PlaceWaiting(float y)
    {
        foreach (var box in _unplaced)
            box.Y = y;
        _unplaced.Clear();
        if (_phantoms is null)
            return;

        foreach (var (paragraph, container) in _phantoms)
        {
            paragraph.Y = y;
            OutOfFlow.PlaceAt(paragraph, 0, this, container, y);
        }
        _phantoms = null;
    }
}
