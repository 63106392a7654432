using SkiaSharp;

namespace Galley.Engine.Layout;

/// <summary>Where a multi-column container goes on: in a spanner if there is one, and then in its content.</summary>
internal sealed class ColumnResumePoint(BreakToken? content, BoxNode? spanner = null, BreakToken? spannerToken = null)
    : ResumePoint
{
    public BreakToken? Content { get; } = content;

    public BoxNode? Spanner { get; } = spanner;

    public BreakToken? SpannerToken { get; } = spannerToken;
}

/// <summary>Fills one fragment of a multi-column container.</summary>
internal sealed class ColumnLayout
{
    private readonly BoxBuilder _builder;
    private readonly ColumnSet _columns;
    private readonly ConstraintSpace _contentBox;
    private readonly FragmentainerSpace _place;
    private readonly LayoutPass _pass;
    private readonly List<LogicalRect> _rules = [];

    /// <summary>Where the container's block size or its maximum ends the content.</summary>
    private readonly float _end;

    private readonly bool _hasBlockSize;
    private float _offset;
    private Baselines _baselines;

    /// <summary>The end margin of the last spanner, which collapses with that of one that follows at once.</summary>
    private float _margin;

    private bool _hasContent;

    public ColumnLayout(in BoxBuilder builder, in ConstraintSpace space, in SizeConstraints blockSize, LayoutPass pass)
    {
        var box = builder.Box;
        _builder = builder;
        _columns = ColumnSet.Of(box.Style, builder.ContentInlineSize);
        _contentBox = new(box.Axes, builder.ContentInlineSize, Sizing.ContentPercentageBase(box, space, blockSize));
        _place = builder.ContentFragmentainer(space.Fragmentainer);
        _pass = pass;
        _offset = builder.ContentBlockStart + (builder.Token is null ? space.ContentOffset : 0);
        _end = space.GrowsWithContent ? float.PositiveInfinity
            : blockSize.Resolve(float.PositiveInfinity) - box.BorderPadding.BlockEnd - (builder.Token?.ConsumedBlockSize ?? 0);
        _hasBlockSize = blockSize.Preferred is not null;
    }

    private BoxNode Content => (BoxNode)_builder.Box.Node.Children[0];

    public ContentEnd LayOut(ColumnResumePoint? start)
    {
        var token = start?.Content;
        if (start?.Spanner is { } resumed && AddSpanner(resumed, start.SpannerToken, token) is { } again)
            return again;

        while (true)
        {
            var row = FillRow(token);
            if (!_place.Fits(_offset + _margin + row.TallestFragment) && _place.Breaks && !_place.At(_offset).IsAtStart)
            {
                _place.Container!.NoteShortage(_offset + _margin + row.TallestFragment - _place.SpaceLeft);
                return End(new(token), new(null, _hasContent ? BreakAppeal.Perfect : BreakAppeal.LastResort));
            }

            AddRow(row);
            _place.Container?.NoteUnbreakable(row.Fragmentainer.TallestUnbreakable);
            if (row.Outcome is { Token: not null, Spanner: null })
                _place.Container?.NoteShortage(row.Fragmentainer.LeastShortage);
            if (row.Outcome is not { Token: { } next } outcome)
                return End(null, null);
            if (outcome.Spanner is not { } spanner)
                return End(new(next), outcome with { Appeal = row.Appeal, ForcedBy = OuterBreak(outcome.ForcedBy) });
            if (AddSpanner(spanner, token: null, next) is { } broken)
                return broken;
            token = next;
        }
    }

    /// <summary>The rules between the columns, once those have been moved along the block axis.</summary>
    public IRules? Rules(float shift) => _rules.Count > 0 && _builder.Box.Style.Columns.Rule is { Width: > 0 } side
        ? new ColumnRules(
            _rules.ConvertAll(line => line with { Offset = line.Offset + new LogicalOffset(0, shift) }), side, _contentBox.Axes)
        : null;

    /// <summary>Whether a box only runs on from one spanner to the next, so that their margins meet.</summary>
    private static bool IsOnlyPassedThrough(Fragment column)
    {
        for (var inner = column; !inner.Children.IsEmpty; inner = inner.Children[0].Fragment)
        {
            if (inner.Children is not [{ Fragment: BoxFragment { Details.Slice.IsCut: var cut } }]
                || !((cut.Top && cut.Bottom) || (cut.Left && cut.Right)))
            {
                return false;
            }
        }

        return true;
    }

    private static BreakBetween OuterBreak(BreakBetween value) => value > BreakBetween.Column ? value : BreakBetween.Auto;

    private ColumnRow FillRow(BreakToken? token)
    {
        var top = _offset + _margin;
        var ofContainer = Math.Max(0, _end - top);
        var ofOuter = _place.Breaks ? Math.Max(0, _place.SpaceLeft - top) : float.PositiveInfinity;

        // Columns that a container has no space for lie beside it, unless it goes on in another page or column.
        var space = new ConstraintSpace(_contentBox.Axes, _columns.Width, _contentBox.Block.PercentageBase);
        var filler = new ColumnFiller(Content, token, space.WithFixedSize(Axis.Inline, _columns.Width), _columns.Count, _pass)
        {
            Outer = _place.Breaks ? _place.Container : null,
            GreatestSize = Math.Min(ofContainer, ofOuter),
            GoesOnOutside = ofOuter < ofContainer,
        };
        return filler.Fill(_builder.Box.Style.Columns.Balances);
    }

    private void AddRow(ColumnRow row)
    {
        var isEmpty = row.Columns is [{ Size.Block: 0 } only] && IsOnlyPassedThrough(only.Fragment);
        var top = _offset + (isEmpty ? 0 : _margin);
        var size = row.UsedSize;
        var start = _builder.Box.BorderPadding.InlineStart;
        for (var index = 0; index < row.Columns.Count; index++)
        {
            var column = row.Columns[index];
            _builder.Add(column.Fragment, new(start + _columns.OffsetOf(index), top));
            var own = column.Baselines.Moved(top);
            var last = own.Last > _baselines.Last || _baselines.Last is null ? own.Last : _baselines.Last;
            _baselines = new(_baselines.First ?? own.First, last, last);
            if (index > 0)
                _rules.Add(new(start + _columns.OffsetOf(index) - (_columns.Gap / 2), top, 0, RuleLength(row, top)));
        }

        if (isEmpty)
            return;
        _offset = top + size;
        _margin = 0;
        _hasContent = true;
    }

    /// <summary>The rules of the last row reach the end of a container that has a block size.</summary>
    private float RuleLength(ColumnRow row, float top) => _hasBlockSize && row.Outcome?.Spanner is null
        ? Math.Max(row.UsedSize, Math.Min(_end, _place.Breaks ? _place.SpaceLeft : _end) - top)
        : row.UsedSize;

    /// <summary>Gives the end of the fragment, if that comes before the spanner or in it.</summary>
    private ContentEnd? AddSpanner(BoxNode spanner, BreakToken? token, BreakToken? after)
    {
        var container = new ContainingBlock(
            _builder.Box.Style, 0, _builder.ContentInlineSize, _contentBox.Block.PercentageBase);
        var box = new BoxModel(spanner, container.Space);
        var own = token is null ? box.Margin.BlockStart : 0;
        var top = _offset + Math.Max(0, Math.Max(_margin, own)) + Math.Min(0, Math.Min(_margin, own));
        var place = _place.Breaks ? _place.At(top) : default;
        if (token is null && _hasContent && place.Breaks && place.Container!.Forces(spanner.BreakBefore))
            return End(new(after, spanner), new(null) { ForcedBy = spanner.BreakBefore, NextPage = spanner.StartPage });

        var result = _pass.Layout(spanner, container.Space with { Fragmentainer = place }, token);
        var appealBefore = _hasContent ? BreakAppeal.Perfect : BreakAppeal.LastResort;
        if (token is null && place.Breaks && !place.Keeps(result, appealBefore) && !_place.At(_offset).IsAtStart)
            return End(new(after, spanner), new(null, appealBefore));

        var left = container.LeftOf(box, result.Size.Inline, 0, container.InlineSize);
        _builder.Add(
            result.Fragment, BlockChildren.OffsetIn(_builder, container, new(left, top), result.Size.Inline), container.Space);
        _baselines = _baselines.Then(result.Baselines.Moved(top));
        _offset = top + result.Size.Block;
        _margin = result.BreaksInFlow ? 0 : box.Margin.BlockEnd;
        _hasContent = true;
        return result.Token is { } rest ? End(new(after, spanner, rest), result.Break) : null;
    }

    private ContentEnd End(ColumnResumePoint? rest, BreakOutcome? outcome) => new(_offset + (rest is null ? _margin : 0))
    {
        Baselines = _baselines,
        Rest = rest,
        BreaksInFlow = rest is not null,
        Break = outcome,
    };

    /// <summary>The rules between columns, given by their centre lines.</summary>
    private sealed class ColumnRules(List<LogicalRect> lines, BorderSide side, WritingDirection axes) : IRules
    {
        public IEnumerable<BorderSegment> Within(SKRect area, SKSize boxSize) => lines.Select(line => new BorderSegment(
            axes.ToPhysical(
                new LogicalRect(line.Offset.Inline - (side.Width / 2), line.Offset.Block, side.Width, line.Size.Block), boxSize),
            side,
            !axes.IsHorizontal));
    }
}
