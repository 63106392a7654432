namespace Galley.Engine.Layout;

/// <summary>
/// Fills one fragment of a table, a grid or a flex container with its rows. The items of a row are parallel flows, each of
/// which breaks on its own, and a row grows when breaks push their content on (CSS Fragmentation 3, 2.1).
/// </summary>
internal sealed class RowFragmenter
{
    private readonly RowResumePoint _start;
    private readonly FragmentainerSpace _place;
    private readonly LayoutPass _pass;
    private readonly List<(RowItem Item, int Row, BreakToken? Token)> _rest = [];

    /// <summary>The items whose last row is still to come.</summary>
    private readonly List<ItemFragment> _open = [];
    private BreakOutcome _outcome = BreakOutcome.Whole;
    private (int Row, BreakAppeal Appeal)? _best;
    private int _nextRow;
    private float? _consumed;

    /// <summary>Whether the row that breaks has only the margins of its items left.</summary>
    private bool _breaksInMargins;

    /// <summary>Lays out as many rows as fit.</summary>
    /// <param name="start">Where to start.</param>
    /// <param name="place">The place of the container's fragment in the fragmentainer.</param>
    /// <param name="blockOffset">Where in that fragment the first row goes.</param>
    /// <param name="pass">The layout that it is part of.</param>
    /// <param name="trailing">The border and padding after the last row, which take a row along if they do not fit.</param>
    public RowFragmenter(RowResumePoint start, FragmentainerSpace place, float blockOffset, LayoutPass pass, float trailing = 0)
    {
        _start = start;
        _place = place;
        _pass = pass;
        BlockEnd = blockOffset;
        foreach (var (item, row, token) in start.Items)
            Resume(item, row, token);
        for (_nextRow = start.Row; _nextRow < start.Rows.Count && TryAdd(start.Rows[_nextRow]);)
            _nextRow++;
        if (!HasMoreRows && trailing > 0 && !place.Fits(BlockEnd + trailing) && _best is var (bestRow, appeal))
        {
            place.Container!.NoteShortage(BlockEnd + trailing - place.SpaceLeft);
            BreakBefore(bestRow, appeal);
        }

        FinishItems();
    }

    public List<RowFragment> Rows { get; } = [];

    public List<ItemFragment> Items { get; } = [];

    /// <summary>Where the last of <see cref="Rows"/> ends.</summary>
    public float BlockEnd { get; private set; }

    public bool HasMoreRows => _nextRow < _start.Rows.Count;

    /// <summary>Whether a box that was laid out in one piece can go at a place as it is.</summary>
    public static bool FitsWhole(in LayoutResult box, in FragmentainerSpace place)
    {
        var axes = WritingDirection.Of(box.Fragment.Node.Style);
        return float.IsFinite(place.SpaceLeft) && !box.Fragment.Node.Has(SubtreeTraits.HasForcedBreaks)
            && place.Fits(axes.ToLogical(box.Fragment.Ink, box.Fragment.Size).End(Axis.Block));
    }

    /// <summary>Adds the items to their container, and says how far it has come.</summary>
    public ContentEnd AddTo(in BoxBuilder builder, object? state = null)
    {
        foreach (var item in Items.OrderBy(item => item.Item.Order))
            builder.Add(item.Result.Fragment, item.Offset, item.Item.Space);
        return End(state);
    }

    /// <summary>How far the container has come.</summary>
    public ContentEnd End(object? state = null) => new(BlockEnd)
    {
        Rest = HasMoreRows || _rest.Count > 0
            ? new RowResumePoint(_start.Rows)
            {
                Row = _nextRow,
                Consumed = _consumed,
                ConsumedGap = _start.ConsumedGap + (Rows.Count == 0 ? Math.Max(0, _place.SpaceLeft - BlockEnd) : 0),
                Items = _rest,
                State = state,
            }
            : null,
        BreaksInFlow = HasMoreRows,
        Break = HasMoreRows ? _outcome : _outcome with { UnusedAppeal = _best?.Appeal },
    };

    private static BreakBetween BreakValue(Row before, Row after)
    {
        var value = after.AvoidsBreakBefore ? BreakBetween.Avoid : BreakBetween.Auto;
        for (var index = 0; index < before.EndsBoxes.Count; index++)
            value = TreeSummary.Join(value, before.EndsBoxes[index].BreakAfter);
        for (var index = 0; index < before.Items.Count; index++)
            value = TreeSummary.Join(value, before.Items[index] is { RowSpan: 1 } item ? item.Node.BreakAfter : default);
        for (var index = 0; index < after.StartsBoxes.Count; index++)
            value = TreeSummary.Join(value, after.StartsBoxes[index].BreakBefore);
        for (var index = 0; index < after.Items.Count; index++)
            value = TreeSummary.Join(value, after.Items[index].Node.BreakBefore);
        return value;
    }

    private void Resume(RowItem item, int row, BreakToken? token)
    {
        // Where cloned decorations take all the space, the way to an item would never get shorter.
        var hasSpace = _place.SpaceLeft > BlockEnd;
        var offset = token is null && hasSpace ? Math.Max(0, item.Offset.Block - (_start.Consumed ?? 0)) : 0;
        if (LayOut(item, row, BlockEnd + offset, token) is { } fragment)
            (fragment.LastRow < _start.Row || token is { IsAtBlockEnd: true } ? Items : _open).Add(fragment);
        else
            _rest.Add((item, row, null));
    }

    /// <summary>Null if the item had better start in the next fragmentainer.</summary>
    private ItemFragment? LayOut(RowItem item, int row, float offset, BreakToken? token)
    {
        var place = _place.At(offset);
        if (token is null && FitsWhole(item.Whole, place))
            return new(item, row, item.Whole, offset);
        var grows = item.Space.Block.Fixed >= item.Whole.ContentBlockSize - Pixels.Epsilon && item.Node.Replaced is null;
        var result = _pass.Layout(item.Node, item.Space with { Fragmentainer = place, GrowsWithContent = grows }, token);
        var appealBefore = _start.Rows[row].MayBreakBefore(item) ? BreakAppeal.Perfect : BreakAppeal.LastResort;
        return token is not null || place.Keeps(result, appealBefore)
            ? new(item, row, result, offset) { Resumed = token }
            : null;
    }

    private bool TryAdd(Row row)
    {
        _pass.Cancellation.ThrowIfCancellationRequested();
        var isFirst = Rows.Count == 0;
        var consumed = isFirst ? _start.Consumed : null;
        var between = isFirst ? BreakBetween.Auto : BreakValue(_start.Rows[_nextRow - 1], row);
        if (_place.Container!.Forces(between))
        {
            var first = row.StartsBoxes.Count > 0 ? row.StartsBoxes[0] : row.Items.Count > 0 ? row.Items[0].Node : null;
            _outcome = _outcome with { ForcedBy = between, NextPage = first?.StartPage };
            return false;
        }

        var top = BlockEnd + (!isFirst ? row.GapBefore
            : _nextRow > 0 || consumed is not null ? 0
            : row.GapBefore - Math.Min(_start.ConsumedGap, Math.Max(0, row.GapBefore)));
        var isPushed = false;
        foreach (var item in consumed is null ? row.Items : [])
        {
            if (LayOut(item, _nextRow, top + item.Offset.Block, token: null) is { } fragment)
            {
                _open.Add(fragment);
                continue;
            }

            _rest.Add((item, _nextRow, null));
            isPushed |= !row.MayBreakBefore(item);
        }

        var place = _place.At(top);
        var (boxesEnd, marginsEnd) = ItemsEnd();

        // A row grows with what breaks have pushed on, but not into another fragmentainer for the sake of margins.
        var itemsEnd = Math.Min(marginsEnd, Math.Max(boxesEnd, _place.SpaceLeft));
        var size = Math.Max(Math.Max(0, row.BlockSize - (consumed ?? 0)), itemsEnd - top);
        var isSpanned = false;
        var continues = _rest.Count > 0;
        foreach (var item in _open)
        {
            isSpanned |= item.Row < _nextRow && _start.Rows[item.Row].AvoidsBreakInside;
            continues |= item.LastRow == _nextRow && item.Result.BreaksInFlow && OverflowOf(item) == 0;
        }

        var appealBefore = isFirst ? BreakAppeal.LastResort : _place.AppealBetween(isSpanned ? BreakBetween.Avoid : between);
        if (row.AvoidsBreakInside)
            _place.Container.NoteUnbreakable(size);
        if (continues || !place.Fits(size))
        {
            _place.Container.NoteShortage(size - place.SpaceLeft);
            isPushed |= place.SpaceLeft <= 0;
            var inside = AppealInside(row, isPushed);
            var rival = _best is { } best && best.Appeal > appealBefore ? best : (Row: _nextRow, Appeal: appealBefore);
            if (consumed is null && !place.IsAtStart && (inside < rival.Appeal || isPushed))
                return BreakBefore(rival.Row, rival.Appeal);

            // A monolithic item may reach past the end. If the row ends with it, the row does not break.
            var taken = Math.Min(size, (row.IsFlex ? marginsEnd : boxesEnd) - top);
            var filled = Math.Max(float.IsFinite(place.SpaceLeft) ? place.SpaceLeft : 0, taken);
            var gainsNothing = filled <= 0 && place.IsAtStart;
            if (continues || (filled < size - Pixels.Epsilon && !gainsNothing))
            {
                _breaksInMargins = !continues;
                return BreakInside(new(_nextRow, top, filled, consumed is not null) { Continues = true }, consumed, inside);
            }
        }

        if (!isFirst && !place.IsAtStart && !(_best?.Appeal > appealBefore))
            _best = (_nextRow, appealBefore);
        Rows.Add(new(_nextRow, top, size, consumed is not null));
        BlockEnd = top + size;
        CloseItems();
        return true;
    }

    /// <summary>Moves the items whose last row is the next one out of those that are open.</summary>
    private void CloseItems()
    {
        var stillOpen = 0;
        for (var index = 0; index < _open.Count; index++)
        {
            if (_open[index].LastRow == _nextRow)
                Items.Add(_open[index]);
            else
                _open[stillOpen++] = _open[index];
        }

        _open.RemoveRange(stillOpen, _open.Count - stillOpen);
    }

    /// <summary>Where the items end whose last row is the next one, without and with the margins that add to them.</summary>
    private (float Boxes, float Margins) ItemsEnd()
    {
        float boxes = float.NegativeInfinity, margins = float.NegativeInfinity;
        foreach (var open in _open)
        {
            var (_, _, result, offset) = open;
            if (open.LastRow != _nextRow || (result.BreaksInFlow && OverflowOf(open) > 0))
                continue;
            var after = result.BreaksInFlow ? 0 : result.Margin.BlockEnd - OverflowOf(open);
            boxes = Math.Max(boxes, offset + result.Size.Block + Math.Min(0, after));
            margins = Math.Max(margins, offset + result.Size.Block + after);
        }

        return (boxes, margins);
    }

    /// <summary>
    /// How far an item in one piece reaches past a row that is too small for it. That makes the row neither grow nor break.
    /// </summary>
    private float OverflowOf(ItemFragment fragment)
    {
        var item = fragment.Item;
        var end = item.Offset.Block + item.Whole.Size.Block + item.Whole.Margin.BlockEnd;
        var overflow = item.RowSpan == 1 ? end - _start.Rows[fragment.Row].BlockSize : 0;
        return overflow > Pixels.Epsilon ? overflow : 0;
    }

    private BreakAppeal AppealInside(Row row, bool isPushed)
    {
        var appeal = isPushed ? BreakAppeal.LastResort : row.AvoidsBreakInside ? BreakAppeal.ViolatesAvoid : BreakAppeal.Perfect;
        foreach (var item in _open.Where(item => item.Row == _nextRow || item.LastRow == _nextRow))
        {
            if (item.Result.Break is { IsForced: true })
                return BreakAppeal.Perfect;
            var own = _place.AppealInside(item.Result);
            appeal = own < appeal ? own : appeal;
        }

        return appeal;
    }

    /// <summary>Takes back a row and all after it. Items that reach into them from above are open again.</summary>
    private bool BreakBefore(int row, BreakAppeal appeal)
    {
        _rest.RemoveAll(item => item.Row >= row);
        _open.AddRange(Items.Where(item => item.LastRow >= row && item.Resumed is not { IsAtBlockEnd: true }));
        Items.RemoveAll(_open.Contains);
        _open.RemoveAll(item => item.Row >= row);
        Rows.RemoveAll(fragment => fragment.Index >= row);
        if (Rows is [.., var last])
            BlockEnd = last.BlockOffset + last.BlockSize;
        _nextRow = row;
        _outcome = _outcome with { Appeal = appeal };
        return false;
    }

    private bool BreakInside(RowFragment row, float? consumed, BreakAppeal appeal)
    {
        var forced = _open.Find(item => item.Result.Break is { IsForced: true })?.Result.Break;
        Rows.Add(row);
        BlockEnd = row.BlockOffset + row.BlockSize;
        _consumed = (consumed ?? 0) + row.BlockSize;
        _outcome = new(null, appeal) { ForcedBy = forced?.ForcedBy ?? default, NextPage = forced?.NextPage };
        return false;
    }

    /// <summary>Makes stretched items fill their rows as those have come out, and notes which items go on.</summary>
    private void FinishItems()
    {
        Items.AddRange(_open);
        for (var index = 0; index < Items.Count; index++)
        {
            var item = Items[index];
            if (item is { Item.IsStretched: true, Resumed: not { IsAtBlockEnd: true }, Node.Replaced: null }
                && OverflowOf(item) == 0)
            {
                Items[index] = item = item with { Result = Stretched(item) };
            }
            if (item.Result.Token is { } token)
                _rest.Add((item.Item, item.Row, token));
        }
    }

    private LayoutResult Stretched(ItemFragment item)
    {
        var result = item.Result;
        var continues = item.LastRow >= _nextRow;
        if (_breaksInMargins && item.LastRow == _nextRow)
            return result;
        var rowsEnd = continues || Rows.Count == 0 ? BlockEnd : EndOf(Rows[Math.Max(0, item.LastRow - Rows[0].Index)]);
        var size = Math.Max(result.Size.Block, rowsEnd - item.BlockOffset - (continues ? 0 : result.Margin.BlockEnd));
        if (continues && !result.BreaksInFlow)
            size = Math.Max(Math.Min(result.ContentBlockSize, result.Size.Block), rowsEnd - item.BlockOffset);
        if (size <= result.Size.Block + Pixels.Epsilon && continues == result.BreaksInFlow)
            return result;
        if (WritingDirection.Of(item.Node.Style).IsOrthogonalTo(item.Item.Space.Axes))
            return result;

        var before = item.Resumed?.ConsumedBlockSize;
        var token = !continues ? result.Token : (result.Token ?? new()) with
        {
            ConsumedBlockSize = (before ?? 0) + size,
            WholeSize = result.Size with { Block = (before ?? 0) + size },
            IsAtBlockEnd = false,
        };
        var slice = BoxSlice.Of(WritingDirection.Of(item.Node.Style), before, continues ? 0 : null);
        var details = before is null && !continues
            ? result.Fragment.Details
            : (result.Fragment.Details ?? new()).Sliced(item.Node.Style, slice);
        return result with
        {
            Fragment = result.Fragment.WithBlockSize(size, 0, details),
            Size = result.Size with { Block = size },
            Break = new(token),
        };

        static float EndOf(RowFragment row) => row.BlockOffset + row.BlockSize;
    }
}
