namespace Galley.Engine.Layout;

/// <summary>The state of one fragment of a block formatting context while boxes and lines are stacked in it.</summary>
/// <remarks>
/// Margins gather until something with a block size comes. Only then is it known where the boxes start that they belong to
/// (CSS 2, 8.3.1). What was done on a wrong guess at that, or past the best place for a break, is done again: each child has
/// a number, and the flow <i>rewinds</i> to the innermost open child that holds the number in question.
/// </remarks>
internal sealed class BlockFlow
{
    private const int NotRewinding = int.MaxValue;

    private State _state = new() { Floor = float.NegativeInfinity };
    private int _rewindsTo = NotRewinding;

    /// <summary>Where each open box starts, the outermost first.</summary>
    private float[] _tops = [];

    /// <summary>Where the floats of a child had to go, after a wrong guess.</summary>
    private (int Child, float Top)? _correctedGuess;

    private FloatArea? _floats;
    private ListMarkers? _markers;

    public BlockFlow(LayoutPass pass, FragmentainerSpace place = default)
    {
        Pass = pass;
        Place = place;
        Breaks = place.Breaks ? new(this) : null;
    }

    public LayoutPass Pass { get; }

    /// <summary>The place in the fragmentainer at which offsets are zero.</summary>
    public FragmentainerSpace Place { get; set; }

    /// <summary>Null unless it is in a page or a column.</summary>
    public FlowBreaks? Breaks { get; }

    /// <summary>Whether it is the flow of a multi-column container, whose boxes may span the columns.</summary>
    public bool HasSpanners { get; init; }

    /// <summary>The line, from one, that <c>line-clamp</c> ends with an ellipsis.</summary>
    public int ClampedLine { get; init; } = int.MaxValue;

    /// <summary>Where that line ends.</summary>
    public float? ClampedEnd { get; set; }

    /// <summary>The block offset after what has been stacked, without the margins that follow it.</summary>
    public float Offset { get => _state.Offset; set => _state.Offset = value; }

    public int LineCount { get => _state.LineCount; set => _state.LineCount = value; }

    public Baselines Baselines => _state.Baselines;

    /// <summary>The latest paragraph and where it ends, since ruby may use the gap below its last line.</summary>
    public (ParagraphFragment? Fragment, float End) LastParagraph { get; set; }

    /// <summary>The latest block-start padding and where it ends, since ruby may use that too.</summary>
    public (float Size, float End) LastPadding { get; set; }

    /// <summary>Whether the flow has gone past its limit, so that the rest need be neither shaped nor laid out.</summary>
    public bool HasEnough =>
        Place.IsLimit && (LineCount > Place.LinesLeft || (Offset > Place.SpaceLeft && Baselines.First is not null));

    public bool IsRewinding => _rewindsTo != NotRewinding;

    public bool HasFloats => _floats is not null;

    /// <summary>Whether no float, list marker or clamp has a say in the next lines.</summary>
    public bool LeavesLinesAlone =>
        ClampedLine == int.MaxValue && _markers is not { AreWaiting: true } && Clearance(ClearSide.Both) <= Offset + Margin;

    public FloatArea Floats => _floats ??= new();

    public ListMarkers Markers => _markers ??= new(this);

    /// <summary>Whether nothing with a block size has come since the innermost open box began.</summary>
    public bool IsStillEmpty => _state.Unresolved > 0;

    /// <summary>Whether the gathered margins may collapse with the end margin of the box that ends next.</summary>
    public bool MarginsMayLeave => !IsStillEmpty && !_state.KeepsMarginsInside;

    private float Margin => _state.PositiveMargin + _state.NegativeMargin;

    /// <summary>Numbers the next child, or the next few lines.</summary>
    public int TakeNumbers(int count) => (_state.NextNumber += count) - count;

    public Checkpoint Save() => new(_state, _floats?.Save() ?? default, _markers?.Save() ?? default, Breaks?.Best);

    public void RewindTo(int number) => _rewindsTo = Math.Min(_rewindsTo, number);

    /// <summary>Goes back to a checkpoint, unless the flow has to go further back.</summary>
    public bool TryRestore(in Checkpoint checkpoint)
    {
        if (_rewindsTo < checkpoint.State.NextNumber)
            return false;
        _rewindsTo = NotRewinding;
        _state = checkpoint.State;
        _tops.AsSpan(_state.Depth - _state.Unresolved, _state.Unresolved).Fill(float.NaN);
        _floats?.Restore(checkpoint.Floats);
        _markers?.Restore(checkpoint.Markers);
        Breaks?.Best = checkpoint.BestBreak;
        return true;
    }

    /// <summary>Goes on to the state that stacking the next child led to before, in which the open boxes had started.</summary>
    public void SkipTo(in State state, float top)
    {
        _tops.AsSpan(_state.Depth - _state.Unresolved, _state.Unresolved).Fill(top);
        _state = state;
    }

    /// <summary>Where an open box starts; NaN while its margins are not resolved.</summary>
    public float TopOf(int depth) => depth < 0 ? 0 : _tops[depth];

    /// <summary>
    /// Opens a box along line-relative axes, and gives its depth. One that goes on from a break starts at once.
    /// </summary>
    public int Open(in BoxModel box, int number, bool isResumed)
    {
        if (!isResumed)
            return Open(box.Style.Clear, box.Margin.BlockStart, number);
        var depth = Open(ClearSide.None, margin: 0, number);
        ResolveMargins();
        return depth;
    }

    public int Open(ClearSide clear, float margin, int number)
    {
        if (clear != ClearSide.None)
            Clear(clear, margin);
        AddMargin(margin);
        if (_state.Unresolved++ == 0)
            _state.FirstUnresolved = number;
        if (_state.Depth == _tops.Length)
            Array.Resize(ref _tops, Math.Max(8, 2 * _tops.Length));
        _tops[_state.Depth++] = float.NaN;
        return _state.Depth - 1;
    }

    /// <summary>
    /// Closes the innermost box, and gives where it starts. That is NaN if it is empty at the start of its parent.
    /// </summary>
    public float Close()
    {
        _state.Unresolved = Math.Max(0, _state.Unresolved - 1);
        return _tops[--_state.Depth];
    }

    public void AddMargin(float margin)
    {
        if (_state.TruncatesMargins)
            return;
        _state.PositiveMargin = Math.Max(_state.PositiveMargin, margin);
        _state.NegativeMargin = Math.Min(_state.NegativeMargin, margin);
    }

    public void DiscardMargins()
    {
        _state.PositiveMargin = _state.NegativeMargin = 0;
        _state.KeepsMarginsInside = _state.TruncatesMargins = false;
    }

    /// <summary>Leaves out the margins before the next content, as after an unforced break (CSS Fragmentation 3, 5.2).</summary>
    public void TruncateMargins() => _state.TruncatesMargins = true;

    /// <summary>Moves past the gathered margins, and gives the offset at which content goes on.</summary>
    public float ResolveMargins()
    {
        Offset = Math.Max(Offset + Margin, _state.Floor);
        _state.Floor = float.NegativeInfinity;
        DiscardMargins();
        if (IsStillEmpty)
            StartOpenBoxes(Offset);
        return Offset;
    }

    /// <summary>The same at the end of a box, where margins do not run on into the next page or column.</summary>
    public void ResolveEndMargins()
    {
        var latest = Breaks is null || IsStillEmpty ? float.PositiveInfinity : Math.Max(Offset, Place.SpaceLeft);
        Offset = Math.Min(ResolveMargins(), latest);
    }

    /// <summary>Lets margins collapse through the innermost box, which has no block size.</summary>
    public void CollapseThrough(in BoxModel box)
    {
        var isOutermost = _state.Unresolved == 1;
        if (float.IsFinite(_state.Floor) || (isOutermost && Clearance(box.Style.Clear) > TopOf(_state.Depth - 2)))
        {
            // A box with clearance parts the margins before it from those after it, which still collapse with its own.
            Offset = ResolveMargins() - box.Margin.BlockStart;
            AddMargin(box.Margin.BlockStart);
            _state.KeepsMarginsInside = true;
        }
        else if (isOutermost)
        {
            StartOpenBoxes(Offset + Margin);
        }
    }

    /// <summary>Where a paragraph without lines lies. While margins are unresolved, that is a guess.</summary>
    public float OffsetOfPhantom(FloatSides floats)
    {
        if (!IsStillEmpty || floats == FloatSides.None)
            return Offset + Margin;
        _state.GuessedSides |= floats;
        return _state.Guess ??= _correctedGuess is { } corrected && corrected.Child == _state.FirstUnresolved
            ? corrected.Top
            : Math.Max(Offset + Margin, _state.Floor);
    }

    public void AddBaselines(in Baselines baselines)
    {
        _state.Baselines = _state.Baselines.Then(baselines);
        if (baselines.First is { } first)
            _markers?.PlaceOn(first);
    }

    /// <summary>Moves the next line on if a list marker that waits for it is taller.</summary>
    public void MakeWayForMarkers(float baseline)
    {
        if (_markers is not null)
            Offset = Math.Max(Offset, _markers.HighestBaseline() - baseline);
    }

    public Band BandAt(float top, float blockSize, in ContainingBlock container) =>
        _floats?.BandAt(top, blockSize, container) ?? new(container.Left, container.Right, null);

    public Band LineBandAt(float top, float blockSize, in ContainingBlock container) =>
        _floats?.BandAt(top, blockSize, container, followsShapes: true) ?? new(container.Left, container.Right, null);

    public float Clearance(ClearSide side) => _floats?.Bottom(side) ?? float.NegativeInfinity;

    public bool FloatsContinue(ClearSide side) => _floats is not null && (_floats.Continuing & (FloatSides)side) != 0;

    private void Clear(ClearSide side, float margin)
    {
        // A box that clears floats at its own start goes just below them, whatever its margins: its clearance may be negative.
        if ((_state.GuessedSides & (FloatSides)side) != 0)
        {
            ResolveMargins();
            TruncateMargins();
            _state.Floor = Clearance(side);
            return;
        }

        var clearance = Clearance(side);
        if (clearance <= Offset + Math.Max(_state.PositiveMargin, margin) + Math.Min(_state.NegativeMargin, margin))
            return;
        if (IsStillEmpty)
            ResolveMargins();
        _state.Floor = clearance;
    }

    private void StartOpenBoxes(float top)
    {
        _tops.AsSpan(_state.Depth - _state.Unresolved, _state.Unresolved).Fill(top);
        if (_state.Guess is { } guess && guess != top && _correctedGuess?.Child != _state.FirstUnresolved && !IsRewinding)
        {
            _correctedGuess = (_state.FirstUnresolved, top);
            RewindTo(_state.FirstUnresolved);
        }

        _state.Unresolved = 0;
        _state.Guess = null;
        _state.GuessedSides = FloatSides.None;
    }

    public readonly record struct Checkpoint(
        State State, FloatArea.Mark Floats, (int Count, int Placed) Markers, BreakPoint? BestBreak);

    public record struct State
    {
        public float Offset;
        public float PositiveMargin;
        public float NegativeMargin;

        /// <summary>The end of the floats that a waiting box clears, before which the margins cannot end.</summary>
        public float Floor;

        public bool KeepsMarginsInside;
        public bool TruncatesMargins;

        /// <summary>How many boxes are open.</summary>
        public int Depth;

        /// <summary>How many of those, from the innermost, wait for the margins to be resolved.</summary>
        public int Unresolved;

        /// <summary>The number of the outermost that waits.</summary>
        public int FirstUnresolved;

        /// <summary>Where the floats in the waiting boxes took them to start.</summary>
        public float? Guess;

        public FloatSides GuessedSides;
        public int NextNumber;
        public int LineCount;
        public Baselines Baselines;
    }
}
